import { toEscapes } from './escapes.ts';
import { describePlace, SourceError } from './listing.ts';

const CONTROL_PICTURES = 0x2400;
const SPACE_PICTURE = '␠';
const DELETE_PICTURE = '␡';

/** What word processors and web pages put in place of the characters that were typed. */
const STAND_INS: readonly (readonly [RegExp, string])[] = [
  [/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, ''],
  [/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' '],
  [/[“”„‟″]/g, '"'],
  [/[‘’‚‛′]/g, "'"],
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/…/g, '...'],
];

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

export function withoutStandIns(text: string): string {
  return isAscii(text) ? text : STAND_INS.reduce((plain, [pattern, typed]) => plain.replace(pattern, typed), text);
}

/** Text cannot hold every byte that a line can, so `␍` stands for a Return, `␄` for Control-D, and so on. */
export function fromPictures(text: string): string {
  return text.replace(/[␁-␡]/g, (picture) =>
    String.fromCharCode(picture === DELETE_PICTURE ? 127 : picture.charCodeAt(0) - CONTROL_PICTURES),
  );
}

/** A line as text that reads back the same, with the control characters and final space that editors would lose. */
export function toPictures(text: string): string {
  return toEscapes(text)
    .replace(/[^ -~\x80-\uffff]/g, (control) =>
      control === '\x7f' ? DELETE_PICTURE : String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)),
    )
    .replace(/ $/, SPACE_PICTURE);
}

/** Letters lose their accents, and any other character that the machine lacks becomes a question mark. */
export function nearestAscii(text: string): string {
  const unmarked = text.normalize('NFD').replace(/\p{M}/gu, '');
  return unmarked.replace(/[^\0-\x7f]/gu, '?');
}

/** Names the first character that the machine has no code for, if there is one. */
export function missingCharacter(text: string): string | undefined {
  const character = /[^\0-\x7f]/u.exec(text)?.[0];
  if (character === undefined) return undefined;
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `"${character}" (U+${code}), a character that the Apple IIe does not have`;
}

/** The keys that type `text`, with a Return for each line break. Throws for a character that has no key. */
export function keysFor(text: string, firstRow = 1): number[] {
  const rows = withoutStandIns(text).split(/\r\n?|\n/);
  for (const [index, row] of rows.entries()) {
    const missing = missingCharacter(row);
    if (missing) throw new SourceError(`${describePlace(firstRow + index)} has ${missing}.`, firstRow + index);
  }
  return Array.from(rows.join('\r'), (character) => character.charCodeAt(0));
}
