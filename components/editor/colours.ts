import { RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { asTyped } from '../../emulator/source/as-typed.ts';
import { withoutStandIns } from '../../emulator/source/characters.ts';
import { highlightLine, type Span } from '../grammar/highlight.ts';

/** Far more than a line can hold; the rest of such a row is left plain. */
const MOST_COLUMNS = 2000;

/** A row's tokens as the reader will see them, in the row's own columns. */
export function spansOf(row: string): Span[] {
  const text = row.slice(0, MOST_COLUMNS).replace(/^(\s*)\]/, '$1 ');
  const plain = withoutStandIns(text);
  return highlightLine(asTyped(plain.length === text.length ? plain : text));
}

function colour({ viewport, state: { doc } }: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (let row = doc.lineAt(viewport.from).number; row <= doc.lineAt(viewport.to).number; row++) {
    const { from, text } = doc.line(row);
    for (const { start, end, kind } of spansOf(text)) {
      marks.add(from + start, from + end, Decoration.mark({ class: `token-${kind}` }));
    }
  }
  return marks.finish();
}

export const colours = ViewPlugin.define(
  (view) => ({
    marks: colour(view),
    update(update: ViewUpdate): void {
      if (update.docChanged || update.viewportChanged) this.marks = colour(update.view);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);
