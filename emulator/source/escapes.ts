// Bytes that text cannot hold, as other tools spell them: `\x07` (a2kit) and `<CTRL-G>` (AppleCommander).

/** Only what such a tool would write. `\x41` is not one, and may be machine code packed into a string. */
const ESCAPE =
  /\\x(0[1-9A-Fa-f]|[189A-Fa-f][\dA-Fa-f]|7[Ff]|5[Cc]|3[Cc](?=CTRL-|ctrl-))|<(?:CTRL|ctrl)-([A-Za-z[-_])>/g;
/** Control-D, the bell, backspace, line feed and Return, which programs print. */
const PRINTED_CONTROLS = /[DGHJM]/i;
const ASKS_FOR_KEY = /\b(PRESS|HIT|TYPE|USE|ENTER|PUSH|WITH|OR|AND|A)(ING)? +$/i;
const EXPLAINS_KEY = /^( +(TO|FOR|WILL|KEY)\b| *= *\w| +- +\w)/i;
/** How much of the text on each side those two look at. */
const NEARBY = 16;
const CONTROL_BITS = 0x1f;

/** Programs also name keys in this way, as in "PRESS <CTRL-C> TO STOP". */
function namesKey(letter: string, before: string, after: string): boolean {
  if (ASKS_FOR_KEY.test(before) || EXPLAINS_KEY.test(after)) return true;
  return !PRINTED_CONTROLS.test(letter) && (/[ (]$/.test(before) || /^[ :)]/.test(after));
}

export function fromEscapes(text: string): string {
  return text.replace(ESCAPE, (found: string, hex: string | undefined, letter: string, at: number) => {
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    const end = at + found.length;
    const isName = namesKey(letter, text.slice(Math.max(0, at - NEARBY), at), text.slice(end, end + NEARBY));
    return isName ? found : String.fromCharCode(letter.charCodeAt(0) & CONTROL_BITS);
  });
}

export const escapeOf = (character: string): string => `\\x${character.charCodeAt(0).toString(16)}`;

/** Spells bytes above 127, and guards text that would otherwise be read as an escape. */
export function toEscapes(text: string): string {
  const spelled = (plain: string): string => plain.replace(/[\x80-\xff]/g, escapeOf);
  if (fromEscapes(spelled(text)) === text) return spelled(text);
  return spelled(text.replace(/\\(?=x[\da-fA-F]{2})|<(?=CTRL-|ctrl-)/g, escapeOf));
}
