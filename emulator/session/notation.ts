/** Replies are written as the lines of a conformance case: `21`, `@keys Y`, `@press {^C}`, `@paddle 0 255`. */

export const RETURN = 13;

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

function keyCodes(text: string): number[] {
  return Array.from(text.matchAll(KEY), ([key, control, name]) => {
    if (control) return control.charCodeAt(0) & 31;
    return name ? NAMED_KEYS[name] : key.charCodeAt(0);
  });
}

export function parseReply(line: string): Reply {
  const [, kind, argument = ''] = /^@(keys|press|reset|paddle|button)(?: (.*))?$/s.exec(line) ?? [];
  if (kind === 'keys' || kind === 'press') return { kind, codes: keyCodes(argument) };
  if (kind === 'reset') return { kind };
  if (kind !== 'paddle' && kind !== 'button') return { kind: 'keys', codes: [...keyCodes(line), RETURN] };
  const [index, value] = argument.split(' ').map(Number);
  return { kind, index: index || 0, value: value || 0 };
}

/** The line of a case that types `text` and then Return. */
export function caseLineFor(text: string): string {
  const keys = text.replace(/[^ -~]/g, (key) =>
    key === '\x7f' ? '{DELETE}' : `{^${String.fromCharCode(key.charCodeAt(0) + 64)}}`,
  );
  return /^([#@]| *$)/.test(keys) ? `@keys ${keys}{RETURN}` : keys;
}
