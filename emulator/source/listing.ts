export { LARGEST_SOURCE } from '../largest-files.ts';

interface Placed {
  /** What to type for this line: 7-bit characters, with no prompt and no indentation. */
  readonly text: string;
  /** The line of the text on which it starts, from 1. */
  readonly row: number;
}

/** A program line, which is stored. With no tokens it deletes the line of that number. */
export interface NumberedLine extends Placed {
  readonly kind: 'numbered';
  readonly number: number;
  readonly tokens: Uint8Array;
  /** The line of the text on which it ends, if it was wrapped. */
  readonly lastRow: number;
  /** It stays where it is in the listing whatever its number, as in a tokenized program that has been patched. */
  readonly keepsPlace?: boolean;
  /** On a program's last line: the bytes that follow its end marker in memory, such as machine code. */
  readonly trailer?: Uint8Array;
}

/** A line that is typed: at the `]` prompt, or at the Monitor's `*`. */
export interface TypedLine extends Placed {
  readonly kind: 'command' | 'monitor';
}

export type ListingLine = NumberedLine | TypedLine;

/** Something that was left out or had to be decided, which the user should hear about. */
export interface SourceNote {
  readonly row: number;
  readonly message: string;
}

/** What a text or a file is read as. Plain data, so it can be posted to a worker. */
export interface Listing {
  readonly lines: readonly ListingLine[];
  readonly notes: readonly SourceNote[];
}

/** The only error that this folder throws. Its message names the cause and, if there is one, the line. */
export class SourceError extends Error {
  override readonly name = 'SourceError';
  /** The line of the text at fault, from 1. */
  readonly row: number | undefined;

  constructor(message: string, row?: number) {
    super(message);
    this.row = row;
  }
}

/** Names a place by its line in the text and, since "line" is ambiguous in BASIC, its program line too. */
export function describePlace(row: number, number?: number): string {
  return number === undefined ? `Line ${row} of the text` : `Program line ${number} (line ${row} of the text)`;
}

export const isNumbered = (line: ListingLine): line is NumberedLine => line.kind === 'numbered';
