import { COLON, endsStatement, isDigit, QUOTE, SPACE, ZERO } from './characters.ts';
import { CALL_DEPTH, fail } from './errors.ts';
import { HIGHEST_LINE_NUMBER } from './tokenizer.ts';

/** The ROM scans with an 8-bit index, so it never finds an end that is further away than this. */
export const LONGEST_SCAN = 255;

export function endOfLine(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] && at - from < LONGEST_SCAN) at++;
  return at;
}

/** The next colon outside quotes, or the end of the line. */
export function endOfStatement(bytes: Uint8Array, from: number): number {
  let at = from;
  for (let quoted = false; bytes[at] && (quoted || bytes[at] !== COLON) && at - from < LONGEST_SCAN; at++) {
    if (bytes[at] === QUOTE) quoted = !quoted;
  }
  return at;
}

/** Steps through tokenized text as CHRGET does, blind to spaces. */
export class TextReader {
  readonly bytes: Uint8Array;
  at: number;

  constructor(bytes: Uint8Array, at: number) {
    this.bytes = bytes;
    this.at = at;
  }

  get current(): number {
    while (this.bytes[this.at] === SPACE) this.at++;
    return this.bytes[this.at] ?? 0;
  }

  get atEnd(): boolean {
    return endsStatement(this.current);
  }

  advance(): number {
    this.at++;
    return this.current;
  }

  accept(byte: number): boolean {
    if (this.current !== byte) return false;
    this.advance();
    return true;
  }

  expect(byte: number): void {
    if (!this.accept(byte)) fail('SYNTAX', CALL_DEPTH);
  }

  /** With no digits, the number is 0. */
  lineNumber(): number {
    let number = 0;
    for (let byte = this.current; isDigit(byte); byte = this.advance()) {
      number = number * 10 + byte - ZERO;
      if (number > HIGHEST_LINE_NUMBER) fail('SYNTAX');
    }
    return number;
  }
}
