// The program's text, as it lies in memory. However damaged that is, nothing here throws.
import { QUOTE } from '../applesoft/characters.ts';
import { type Keyword, keywordOf, kindOf, TOKEN } from '../applesoft/keywords.ts';
import { LINE_HEADER } from '../applesoft/program.ts';
import { endOfLine, endOfStatement } from '../applesoft/text-reader.ts';
import { END_OF_RAM, PROGRAM_START } from '../applesoft/zero-page.ts';

/** A stretch of tokens. */
export class Text {
  readonly ram: Uint8Array;
  readonly start: number;
  readonly end: number;

  constructor(ram: Uint8Array, start: number, end: number) {
    this.ram = ram;
    this.start = start;
    this.end = end;
  }

  get bytes(): Uint8Array {
    return this.ram.subarray(this.start, this.end);
  }

  /** A keyword or character for each token. Every character of a string shows as a quotation mark. */
  get words(): string[] {
    let quoted = false;
    return Array.from(this.bytes, (byte) => {
      if (byte === QUOTE) quoted = !quoted;
      return quoted ? '"' : (keywordOf(byte) ?? String.fromCharCode(byte));
    });
  }

  /** The words with a space around each keyword, for patterns to match. */
  get code(): string {
    return this.words.map((word) => (word.length > 1 ? ` ${word} ` : word)).join('');
  }

  has(...keywords: Keyword[]): boolean {
    return keywords.some((keyword) => this.words.includes(keyword));
  }

  between(start: number, end: number): Text {
    return new Text(this.ram, start, end);
  }

  /** Spaced as a person would write it. */
  toString(): string {
    const { words } = this;
    const spaced = Array.from(this.bytes, (byte, at) => {
      const keyword = keywordOf(byte);
      if (!keyword) return /[,;]/.test(words[at]) ? `${words[at]} ` : String.fromCharCode(byte);
      const isSign = keyword === '-' && !/^[\w.)$%]$/.test(words[at - 1] ?? '');
      return isSign || kindOf(keyword) === 'function' || keyword.endsWith('(') ? keyword : ` ${keyword} `;
    });
    return spaced
      .reduce((text, word) => text + (text.endsWith(' ') && word.length > 1 ? word.trimStart() : word), '')
      .trim();
  }
}

export interface Statement {
  readonly text: Text;
  /** Absent in a typed command. */
  readonly line: number | undefined;
  readonly lineStart: number;
  /** How many statements come before it in its line. */
  readonly index: number;
}

export function statementsOfLine(ram: Uint8Array, lineStart: number, line?: number): Statement[] {
  const statements: Statement[] = [];
  const lineEnd = endOfLine(ram, lineStart);
  for (let start = lineStart, end = start; start <= lineEnd; start = end + 1) {
    end = ram[start] === TOKEN.REM ? lineEnd : endOfStatement(ram, start);
    statements.push({ text: new Text(ram, start, end), line, lineStart, index: statements.length });
  }
  return statements;
}

export const wordAt = (ram: Uint8Array, address: number): number => ram[address] | (ram[address + 1] << 8);

export function statementsOfProgram(ram: Uint8Array): Statement[] {
  const statements: Statement[] = [];
  for (let line = wordAt(ram, PROGRAM_START); line < END_OF_RAM && wordAt(ram, line) > line; line = wordAt(ram, line)) {
    statements.push(...statementsOfLine(ram, line + LINE_HEADER, wordAt(ram, line + 2)));
  }
  return statements;
}

/** A name as Applesoft knows it: two characters, and its `$` or `%`. */
export const shortName = (name: string): string => name.replace(/^(\w\w)\w+/, '$1');
