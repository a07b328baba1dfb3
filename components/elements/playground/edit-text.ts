import { toPictures } from '../../../emulator/source/characters.ts';
import { isNumbered, type NumberedLine } from '../../../emulator/source/listing.ts';
import { rowsOf } from '../../../emulator/source/positions.ts';
import { readLeniently } from '../../../emulator/source/read-text.ts';
import { spellLine } from '../../../emulator/source/write.ts';
import { applyEdits, editsBetween, type LineEdit, type Lines } from '../../runtime/line-edits.ts';

export interface EditedText {
  readonly text: string;
  /** Most of the program has gone, as after LOAD or NEW, and not just a line or two. */
  readonly isReplaced: boolean;
}

const spell = (line: LineEdit): string => toPictures(spellLine(line));

/** The program in a text, and the first reason why any of the text cannot be stored. */
export function readLines(text: string): { lines: Lines; fault: string | undefined } {
  const { lines, errors } = readLeniently(text);
  return { lines: applyEdits(new Map(), lines.filter(isNumbered)), fault: errors.at(0)?.message };
}

/** Rewrites only the rows of the lines that change. A new line goes after the one whose number comes before it. */
function editRows(text: string, written: readonly NumberedLine[], edits: readonly LineEdit[]): string {
  // One entry for each row of the text, so that rows keep their places while others come and go.
  const rows = rowsOf(text).map((row) => [row]);
  const added: [row: number, text: string][] = [];
  const inOrder = written.toSorted((first, second) => first.number - second.number);
  for (const edit of edits) {
    const same = written.filter(({ number }) => number === edit.number);
    for (const { row, lastRow } of same) rows.fill([], row - 1, lastRow);
    if (edit.tokens.length === 0) continue;
    const [replaced, before] = [same.at(-1), inOrder.findLast(({ number }) => number < edit.number)];
    added.push([replaced ? replaced.row - 1 : (before?.lastRow ?? (written.at(0)?.row ?? 1) - 1), spell(edit)]);
  }
  const addedAt = (at: number): string[] => added.filter(([row]) => row === at).map(([, line]) => line);
  return [...rows, []].flatMap((row, at) => [...addedAt(at), ...row]).join('\n');
}

/** The text with the edits that were made at the machine's prompt. */
export function editText(text: string, edits: readonly LineEdit[]): EditedText {
  const written = readLeniently(text).lines.filter(isNumbered);
  const before = applyEdits(new Map(), written);
  const lost = edits.filter(({ number }) => before.has(number)).length;
  const isReplaced = lost > 1 && lost * 2 > before.size;
  if (text.trim() && !(isReplaced && lost === before.size)) return { text: editRows(text, written, edits), isReplaced };
  return { text: editsBetween(new Map(), applyEdits(before, edits)).map(spell).join('\n'), isReplaced };
}
