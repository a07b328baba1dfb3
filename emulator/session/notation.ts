import { missingCharacter } from '../source/characters.ts';
import { SourceError } from '../source/listing.ts';
import { RETURN } from './key-queue.ts';

/** Replies are written as the lines of a conformance case: `21`, `@keys Y`, `@press {^C}`, `@paddle 0 255`. */

const NAMED_KEYS: Readonly<Record<string, number>> = {
  ESC: 27,
  RETURN,
  LEFT: 8,
  RIGHT: 21,
  UP: 11,
  DOWN: 10,
  DELETE: 127,
  SPACE: 32,
};
const KEY = new RegExp(`\\{\\^(.)\\}|\\{(${Object.keys(NAMED_KEYS).join('|')})\\}|.`, 'gs');

/** Keys are typed when the program wants them; every other reply comes after half a second, wanted or not. */
export type Reply =
  | { readonly kind: 'keys' | 'press'; readonly codes: readonly number[] }
  | { readonly kind: 'paddle' | 'button'; readonly index: number; readonly value: number }
  | { readonly kind: 'reset' };

export interface ScriptedReply {
  readonly line: string;
  readonly reply: Reply;
}

function keyCodes(text: string): number[] {
  return Array.from(text.matchAll(KEY), ([key, control, name]) => {
    if (control) return control.charCodeAt(0) & 31;
    return name ? NAMED_KEYS[name] : key.charCodeAt(0);
  });
}

function parseReply(line: string): Reply {
  const [, kind, argument = ''] = /^@(keys|press|reset|paddle|button)(?: (.*))?$/s.exec(line) ?? [];
  if (kind === 'keys' || kind === 'press') return { kind, codes: keyCodes(argument) };
  if (kind === 'reset') return { kind };
  if (kind !== 'paddle' && kind !== 'button') return { kind: 'keys', codes: [...keyCodes(line), RETURN] };
  const [index, value] = argument.split(' ').map(Number);
  return { kind, index: index || 0, value: value || 0 };
}

/** Throws a `SourceError` for a reply that cannot be typed. */
export function readReplies(lines: readonly string[]): ScriptedReply[] {
  return lines.map((line) => {
    const missing = missingCharacter(line);
    if (missing) throw new SourceError(`The reply "${line}" has ${missing}.`);
    return { line, reply: parseReply(line) };
  });
}
