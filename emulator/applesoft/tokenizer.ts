import type { Model } from '../hardware/model.ts';
import { FIRST_TOKEN, KEYWORDS, TOKEN } from './keywords.ts';

export const LONGEST_TYPED_LINE = 239;
export const HIGHEST_LINE_NUMBER = 63999;

const INITIALS = KEYWORDS.map((keyword) => keyword[0]).join('');

/** One stored byte, and the stretch of the text that it came from. */
export interface Token {
  readonly byte: number;
  readonly start: number;
  readonly end: number;
  readonly context: 'code' | 'string' | 'data' | 'remark';
}

/** Where `keyword` ends if the text spells it from `start`, spaces ignored; otherwise -1. */
function endOfKeyword(text: string, start: number, keyword: string): number {
  let at = start;
  for (const letter of keyword) {
    while (text[at] === ' ') at++;
    if (text[at++] !== letter) return -1;
  }
  // AT gives way to ATN and to A TO, but only when the N or O follows with no space.
  return keyword === 'AT' && (text[at] === 'N' || text[at] === 'O') ? -1 : at;
}

function readCode(text: string, start: number): Token {
  const character = text[start];
  if (character === '?') return { byte: TOKEN.PRINT, start, end: start + 1, context: 'code' };
  for (let index = INITIALS.indexOf(character); index >= 0; index = INITIALS.indexOf(character, index + 1)) {
    const end = endOfKeyword(text, start, KEYWORDS[index]);
    if (end >= 0) return { byte: FIRST_TOKEN + index, start, end, context: 'code' };
  }
  return { byte: text.charCodeAt(start), start, end: start + 1, context: 'code' };
}

/** How the enhanced IIe reads what is not a string, a remark or data. The signs after z change too. */
function inCapitals(text: string): string {
  return text.replace(/[a-\x7f]/g, (character) => String.fromCharCode(character.charCodeAt(0) - 0x20));
}

/** Splits 7-bit text, from `from` on, into the bytes that the machine stores for it. */
export function scanTokens(text: string, from = 0, model: Model = 'original'): Token[] {
  const code = model === 'enhanced' ? inCapitals(text) : text;
  const tokens: Token[] = [];
  let context: Token['context'] = 'code';
  let quoted = false;
  for (let at = from; at < text.length && text[at] !== '\0'; ) {
    const character = text[at];
    const isQuote: boolean = character === '"' && context !== 'remark';
    if (context === 'data' && character === ':' && !quoted) context = 'code';
    if (quoted || isQuote || context !== 'code') {
      const kind = quoted || isQuote ? 'string' : context;
      tokens.push({ byte: text.charCodeAt(at), start: at, end: ++at, context: kind });
      if (isQuote) quoted = !quoted;
    } else if (character === ' ') at++;
    else {
      const token = readCode(code, at);
      tokens.push(token);
      at = token.end;
      if (token.byte === TOKEN.DATA) context = 'data';
      if (token.byte === TOKEN.REM) context = 'remark';
    }
  }
  return tokens;
}

export function tokenize(text: string, from = 0, model?: Model): Uint8Array {
  return Uint8Array.from(scanTokens(text, from, model), (token) => token.byte);
}

/** The number that starts a line (spaces ignored, perhaps too high), and where the rest begins. */
export function splitLineNumber(text: string): { number: number; rest: number } | undefined {
  const digits = /^ *\d[\d ]*/.exec(text)?.[0];
  return digits === undefined ? undefined : { number: Number(digits.replaceAll(' ', '')), rest: digits.length };
}
