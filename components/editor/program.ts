import type { Text } from '@codemirror/state';
import { isNumbered, type NumberedLine } from '../../emulator/source/listing.ts';
import { placeOf, rowsOf } from '../../emulator/source/positions.ts';
import { readLeniently } from '../../emulator/source/read-text.ts';
import { tokensOf } from '../../emulator/source/targets.ts';

const programs = new WeakMap<Text, readonly NumberedLine[]>();

/** The program lines of a document, as the machine will be given them. */
export function linesOf(doc: Text): readonly NumberedLine[] {
  const lines = programs.get(doc) ?? readLeniently(doc.toString()).lines.filter(isNumbered);
  programs.set(doc, lines);
  return lines;
}

/** Of two lines with one number, the later is the one that runs. */
export const lineNumbered = (doc: Text, number: number): NumberedLine | undefined =>
  linesOf(doc).findLast((line) => line.number === number);

export const lineOnRow = (doc: Text, row: number): NumberedLine | undefined =>
  linesOf(doc).find((line) => line.row <= row && row <= line.lastRow);

/** Where a line's tokens from `start` up to `end` are in the document. */
export function rangeOfTokens(doc: Text, line: NumberedLine, start: number, end: number): { from: number; to: number } {
  const tokens = tokensOf(line).slice(start, Math.max(end, start + 1));
  const place = placeOf(rowsOf(doc.toString()), line, tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? line.text.length);
  const row = doc.line(place.row);
  return { from: row.from + place.from, to: Math.min(row.to, row.from + place.to) };
}
