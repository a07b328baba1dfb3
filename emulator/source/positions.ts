import { withoutStandIns } from './characters.ts';
import { fromEscapes } from './escapes.ts';
import type { ListingLine } from './listing.ts';
import { LINE_BREAK, withoutColours } from './rows.ts';

/** Where something is in the text. The columns count from 0, and `to` is not included. */
export interface Place {
  readonly row: number;
  readonly from: number;
  readonly to: number;
}

export const rowsOf = (source: string): string[] => source.split(LINE_BREAK).filter((_, at) => at % 2 === 0);

/** The column at which a line's text starts, if it lies on its row character for character. */
export function columnOf(rows: readonly string[], line: ListingLine): number | undefined {
  const row = rows[line.row - 1];
  const isWrapped = line.kind === 'numbered' && line.lastRow > line.row;
  const column = row.search(/[^\s\]]/);
  const isRespelled = fromEscapes(row) !== row || withoutStandIns(withoutColours(row)).length !== row.length;
  return isWrapped || isRespelled || /[<>]/.test(row[column]) ? undefined : column;
}

export function wholeRow(rows: readonly string[], row: number): Place {
  const text = rows[row - 1] ?? '';
  return { row, from: Math.max(0, text.search(/\S/)), to: text.trimEnd().length };
}

/** The place of a stretch of a line's text; failing that, of the line's first row. */
export function placeOf(rows: readonly string[], line: ListingLine, start: number, end: number): Place {
  const column = columnOf(rows, line);
  return column === undefined ? wholeRow(rows, line.row) : { row: line.row, from: column + start, to: column + end };
}
