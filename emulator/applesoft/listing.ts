import { ERROR_CODES } from './errors.ts';
import { FIRST_TOKEN, KEYWORDS } from './keywords.ts';

/** The column at which LIST carries on a line that it has broken. */
export const LIST_INDENT = 5;

/** LIST reads on from the keywords into the error messages that follow them in the ROM. */
const WORDS: readonly string[] = [...KEYWORDS, ...Object.keys(ERROR_CODES)];

/** What LIST prints for one stored byte. */
export function listByte(byte: number): string {
  return byte < FIRST_TOKEN ? String.fromCharCode(byte) : ` ${WORDS[byte - FIRST_TOKEN] ?? '?'} `;
}

/** A line's tokens with LIST's spacing, unwrapped. */
export function listTokens(tokens: Uint8Array): string {
  return Array.from(tokens, listByte).join('');
}
