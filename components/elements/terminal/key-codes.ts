import { RUB_OUT } from '../../../emulator/session/type-ahead.ts';

export const NAMED_KEYS: Readonly<Record<string, number | undefined>> = {
  Enter: 13,
  Escape: 27,
  ArrowLeft: 8,
  ArrowRight: 21,
  ArrowUp: 11,
  ArrowDown: 10,
  Delete: 127,
  Backspace: RUB_OUT,
};

export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'altKey' | 'metaKey'>;

/** Control with a letter or one of `@[\]^_`; other keys ignore it, as on the IIe. */
export function withControl(code: number): number {
  return code >= 0x40 && code <= 0x7a ? code & 0x1f : code;
}

/** The IIe's code for a key, or undefined for one that the browser should have, or turn into text first. */
export function codeForKey({ key, code, ctrlKey, altKey, metaKey }: KeyPress): number | undefined {
  if (metaKey) return undefined;
  if (key.length > 1) return NAMED_KEYS[key];
  const isAscii = key >= ' ' && key <= '~';
  // Windows reports AltGr as Control and Alt.
  if (!ctrlKey || altKey) return isAscii ? key.charCodeAt(0) : undefined;
  // Layouts with no Latin letters have them on the keycaps, in their American places.
  const letter = isAscii ? key : /^Key(.)$/.exec(code)?.[1];
  return letter && /[@-_a-uw-z]/.test(letter) && letter !== 'V' ? withControl(letter.charCodeAt(0)) : undefined;
}
