import { isListOutput } from './recognize.ts';
import type { Row } from './rows.ts';

/** LIST starts the later rows of a line in this column. */
export const LIST_INDENT = 5;
/** A keyword is printed whole, so a row can run this far past the column at which LIST breaks it. */
export const LIST_OVERRUN = 8;

const LIST_BREAK_40 = 33;
const LIST_BREAK_80 = 73;
/** The screen's widths, and the window that people set to stop LIST from indenting. */
const SCREEN_WIDTHS = [33, 40, 80];

/** What a whole text shows about how it was printed. */
export interface Layout {
  /** LIST printed it. */
  readonly listed: boolean;
  /** The indentation that is not part of what was on the screen. */
  readonly margin: number;
  /** The column at which LIST would have broken its rows. */
  readonly listBreak: number;
  /** The width of the screen that it was copied from, if its rows suggest one. */
  readonly screenWidth: number | undefined;
  readonly doubleSpaced: boolean;
}

const startsWithNumber = (row: Row): boolean => /^\d/.test(row.body);

export function layoutOf(rows: readonly Row[]): Layout {
  const first = rows.findIndex(startsWithNumber);
  const program = first < 0 ? [] : rows.slice(first);
  const indent = program.reduce((least, row) => Math.min(least, row.indent), Infinity);
  // The enhanced IIe puts a space before each line number, but indents the later rows no further.
  const spacesNumbers = program[0]?.indent === indent && program.some((row) => row.indent === indent + LIST_INDENT - 1);
  const listed = isListOutput(program.map((row) => row.body));
  const margin = listed && spacesNumbers && indent > 0 ? indent - 1 : indent;
  const widest = program.reduce((most, row) => Math.max(most, row.raw.trimEnd().length - margin), 0);
  return {
    listed,
    margin,
    listBreak: widest > LIST_BREAK_40 + LIST_OVERRUN ? LIST_BREAK_80 : LIST_BREAK_40,
    screenWidth: SCREEN_WIDTHS.find((width) => width === widest),
    doubleSpaced: program.length > 2 && program.slice(1).every((row) => row.blanksAbove > 0),
  };
}
