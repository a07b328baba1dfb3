import { storageRows } from '../../../emulator/source/as-stored.ts';
import { toPictures } from '../../../emulator/source/characters.ts';
import { isNumbered, type Listing, type NumberedLine } from '../../../emulator/source/listing.ts';
import { rowsOf } from '../../../emulator/source/positions.ts';
import { programOf } from '../../../emulator/source/program.ts';
import { readLeniently } from '../../../emulator/source/read-text.ts';
import { spellLine } from '../../../emulator/source/write.ts';
import { applyEdits, editsBetween, type LineEdit, type Lines, type ProgramChange } from '../../runtime/line-edits.ts';

export interface EditedText {
  readonly text: string;
  /** Most of the program has gone, as after LOAD or NEW, and not just a line or two. */
  readonly isReplaced: boolean;
}

const spell = (line: LineEdit): string => toPictures(spellLine(line));

/** The program in a text or a file, and the first reason why any of a text cannot be stored. */
export function readLines(source: string | Listing): { lines: Lines; fault?: string } & Pick<ProgramChange, 'whole'> {
  const { lines, errors } = typeof source === 'string' ? readLeniently(source) : { ...source, errors: [] };
  const program = programOf(lines);
  const whole = storageRows(program).length > 0 ? program : undefined;
  return { lines: applyEdits(new Map(), program), whole, fault: errors.at(0)?.message };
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
export function editText(text: string, { edits, whole }: ProgramChange): EditedText {
  const written = readLeniently(text).lines.filter(isNumbered);
  const before = applyEdits(new Map(), written);
  const lost = edits.filter(({ number }) => before.has(number)).length;
  const isReplaced = lost > 1 && lost * 2 > before.size;
  const storage = storageRows(whole ?? []);
  const isStoredAlike = `${storage}` === `${storageRows(programOf(written))}`;
  const hasRowsToKeep = text.trim() !== '' && !(isReplaced && lost === before.size);
  if (hasRowsToKeep && isStoredAlike) return { text: editRows(text, written, edits), isReplaced };
  const program = whole ?? editsBetween(new Map(), applyEdits(before, edits));
  return { text: [...program.map(spell), ...storage].join('\n'), isReplaced };
}
