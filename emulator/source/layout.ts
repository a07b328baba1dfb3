import { LIST_INDENT } from '../applesoft/listing.ts';
import { isListOutput } from './recognize.ts';
import type { Row } from './rows.ts';

/** A keyword is printed whole, so a row can run this far past the column at which LIST breaks it. */
export const LIST_OVERRUN = 8;

const LIST_BREAK_40 = 33;
const LIST_BREAK_80 = 73;
/** `POKE 33,33` makes a window in which LIST's rows wrap by themselves, with no indentation. */
const NARROW_WINDOW = 33;
const SCREEN_WIDTHS = [NARROW_WINDOW, 40, 80];

/** What a whole text shows about how it was printed. */
export interface Layout {
  /** LIST printed it. */
  readonly listed: boolean;
  /** The indentation that is not part of what was on the screen. */
  readonly margin: number;
  /** The column at which LIST would have broken its rows. */
  readonly listBreak: number;
  /** LIST's later rows are indented, as on the screen. A printer gets the Return but not the indentation. */
  readonly indented: boolean;
  /** The width of the window whose edge wrapped its rows, if they suggest one. */
  readonly screenWidth: number | undefined;
  /** The row on which the last program line starts, or the prompt that follows it. */
  readonly lastLineRow: number;
  readonly doubleSpaced: boolean;
}

function marginOf(rows: readonly Row[], listed: boolean): number {
  const least = rows.reduce((indent, row) => Math.min(indent, row.indent), Infinity);
  // The enhanced IIe puts a space before each line number, but indents the later rows no further.
  const enhanced = listed && least > 0 && rows.some((row) => row.indent === least + LIST_INDENT - 1);
  return enhanced ? least - 1 : least;
}

export function layoutOf(all: readonly Row[]): Layout {
  const first = all.findIndex((row) => /^\d/.test(row.body));
  const rows = first < 0 ? [] : all.slice(first);
  const listed = isListOutput(rows.map((row) => row.raw));
  const margin = marginOf(rows, listed);
  const widths = rows.map((row) => row.raw.trimEnd().length - margin);
  const widest = widths.reduce((most, width) => Math.max(most, width), 0);

  const hangs = (row: Row): boolean => row.indent >= margin + LIST_INDENT;
  const runsOn = (row: Row): boolean => !hangs(row) && !/^\d+ /.test(row.body);
  /** How many rows of about this width are followed by such a row. */
  const count = (width: number, overrun: number, isNext: (row: Row, above: Row) => boolean): number =>
    rows.filter(
      (row, at) => widths[at - 1] >= width - 1 && widths[at - 1] <= width + overrun && isNext(row, rows[at - 1]),
    ).length;
  const breaksAt = (width: number): number => count(width, LIST_OVERRUN, (row) => hangs(row) || runsOn(row));

  const listBreak =
    widest <= LIST_BREAK_40 + LIST_OVERRUN || breaksAt(LIST_BREAK_40) >= Math.max(1, breaksAt(LIST_BREAK_80))
      ? LIST_BREAK_40
      : LIST_BREAK_80;
  const indented = count(listBreak, LIST_OVERRUN, hangs) >= count(listBreak, LIST_OVERRUN, runsOn);
  // Without their indentation, a printer's later rows are shorter than a narrow window's.
  const laterRows = (width: number): number => count(width, 0, (row, above) => runsOn(row) && runsOn(above));
  const inNarrowWindow =
    widest <= NARROW_WINDOW && !indented && laterRows(NARROW_WINDOW) >= laterRows(listBreak - LIST_INDENT);
  const listedWidth = inNarrowWindow ? NARROW_WINDOW : undefined;
  return {
    listed,
    margin,
    listBreak,
    indented,
    screenWidth: listed ? listedWidth : SCREEN_WIDTHS.find((width) => width === widest),
    lastLineRow: rows.findLast((row) => row.prompted || !(hangs(row) || runsOn(row)))?.index ?? 0,
    doubleSpaced: rows.length > 2 && rows.slice(1).every((row) => row.blanksAbove > 0),
  };
}
