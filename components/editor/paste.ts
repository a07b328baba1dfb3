import type { EditorState, Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { hasAsides } from '../../emulator/source/asides.ts';
import { toPictures, withoutStandIns } from '../../emulator/source/characters.ts';
import { isNumbered } from '../../emulator/source/listing.ts';
import { rowsOf } from '../../emulator/source/positions.ts';
import { readLeniently } from '../../emulator/source/read-text.ts';
import { isListOutput } from '../../emulator/source/recognize.ts';
import { writeText } from '../../emulator/source/write.ts';

/** What the reader makes of whole lines. A title stays, and so does text that it refuses: lint marks both. */
export function cleanLines(text: string): string {
  const listing = readLeniently(text);
  const { lines, errors } = listing;
  if (errors.length > 0) return text;
  if (!lines.some(isNumbered) || hasAsides(text, listing)) return withoutStandIns(text);
  const rows = rowsOf(text);
  const listed = isListOutput(lines.map((line) => line.text));
  const written = rows.map((row) => row.trim()).filter(Boolean);
  if (written.length === lines.length && lines.every((line, at) => line.text === written[at]) && !listed) return text;
  const title = rows.slice(0, lines[0].row - 1).filter((row) => !/^\s*(\]|LIST\b|```|$)/.test(row));
  const body = listed ? writeText(listing) : lines.map((line) => `${toPictures(line.text)}\n`).join('');
  return [...title, /[\r\n]$/.test(text) ? body : body.slice(0, -1)].join('\n');
}

function clean(text: string, { doc, selection }: EditorState): string {
  const { from, to } = selection.main;
  const startsRow = doc.sliceString(doc.lineAt(from).from, from).trim() === '';
  const endsRow = to === doc.lineAt(to).to || /[\r\n]$/.test(text);
  return startsRow && endsRow ? cleanLines(text) : withoutStandIns(text);
}

export const paste: Extension = [
  EditorView.clipboardInputFilter.of(clean),
  // CodeMirror would read a dropped file as UTF-8. The event goes on to whoever can tell what the file is.
  EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
];
