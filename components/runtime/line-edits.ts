import type { ProgramLine } from '../../emulator/applesoft/program.ts';
import { sameBytes } from '../../emulator/same-bytes.ts';

/** A program's tokens, by line number. */
export type Lines = Map<number, Uint8Array>;

/** A line to store or, if it has no tokens, to delete: just as at the prompt. */
export type LineEdit = ProgramLine;

export interface ProgramChange {
  readonly edits: readonly LineEdit[];
  /** All the lines, if edits cannot give them: they are out of order, or machine code follows the last. */
  readonly whole?: readonly ProgramLine[];
}

/** What an editor tells the machine that holds its program. `fault` is why some of the text is not among the lines. */
export type EditorRequest =
  /** All of the program, once for each run. With `follow`, what that run does to it counts as typed. */
  | ({ readonly kind: 'open'; readonly fault?: string; readonly follow: boolean } & ProgramChange)
  | ({ readonly kind: 'change'; readonly fault?: string } & ProgramChange)
  /** Finish what has been typed, and answer with a report that is marked `settled`. */
  | { readonly kind: 'settle' };

const NO_TOKENS = new Uint8Array();

export function applyEdits(lines: Lines, edits: readonly LineEdit[]): Lines {
  for (const { number, tokens } of edits) {
    if (tokens.length > 0) lines.set(number, tokens);
    else lines.delete(number);
  }
  return lines;
}

/** The edits that turn one program into another, in order of their numbers. */
export function editsBetween(before: Lines, after: Lines): LineEdit[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort((first, second) => first - second)
    .map((number) => ({ number, tokens: after.get(number) ?? NO_TOKENS }))
    .filter(({ number, tokens }) => !sameBytes(before.get(number) ?? NO_TOKENS, tokens));
}
