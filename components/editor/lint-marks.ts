import { type Diagnostic, linter, lintKeymap } from '@codemirror/lint';
import { type Extension, Facet, type Text } from '@codemirror/state';
import { activateHover, EditorView, keymap } from '@codemirror/view';
import { type Finding, lint } from '../../emulator/source/lint/index.ts';
import type { Place } from '../../emulator/source/positions.ts';

const PAUSE_IN_TYPING_MS = 500;
const MOST_MARKS = 500;

/** Gives the disk system that the program is for. */
export const diskSystem = Facet.define<() => string | undefined>();

const checkedFor = new WeakMap<EditorView, boolean>();
const isForProdos = ({ state }: EditorView): boolean => state.facet(diskSystem).some((dos) => dos() === 'prodos');

function check(view: EditorView): Finding[] {
  checkedFor.set(view, isForProdos(view));
  return lint(view.state.doc.toString(), isForProdos(view) ? { dos: 'prodos' } : {});
}

function rangeOf(doc: Text, { row, from, to }: Place): { from: number; to: number } {
  const line = doc.line(Math.min(row, doc.lines));
  return { from: Math.min(line.to, line.from + from), to: Math.min(line.to, line.from + to) };
}

/** Checks afresh, since the text may have changed since it was marked. Prefers the finding that starts at `at`. */
function fixAt(view: EditorView, at: number): boolean {
  const { doc, readOnly } = view.state;
  const inRow = check(view).filter(({ row, fix }) => fix && row === doc.lineAt(at).number);
  const { fix } = inRow.find((finding) => rangeOf(doc, finding).from === at) ?? inRow[0] ?? {};
  if (!fix || readOnly) return false;
  const changes = fix.edits.map((edit) => ({ ...rangeOf(doc, edit), insert: edit.text }));
  view.dispatch({ changes, userEvent: 'fix' });
  view.focus();
  return true;
}

function diagnose(view: EditorView): Diagnostic[] {
  const { doc, readOnly } = view.state;
  return check(view)
    .slice(0, MOST_MARKS)
    .map((finding) => {
      const { severity, message, fix } = finding;
      return {
        ...rangeOf(doc, finding),
        severity: severity === 'note' ? 'info' : severity,
        message,
        actions: fix && !readOnly ? [{ name: fix.label, apply: (_, from) => void fixAt(view, from) }] : [],
      };
    });
}

/** A finger cannot hover, so a tap on a mark shows its message. */
const showOnTap = EditorView.domEventHandlers({
  click(event, view) {
    const isOnMark = event.target instanceof Element && event.target.closest('.cm-lintRange') !== null;
    const at = isOnMark ? view.posAtCoords({ x: event.clientX, y: event.clientY }) : null;
    if (at !== null)
      activateHover(view, at, 1, { until: (change) => change.docChanged || change.isUserEvent('select') });
  },
});

const fixButton = EditorView.theme({
  '.cm-diagnosticAction': {
    display: 'block',
    margin: '7px 0 0',
    padding: '6px 12px',
    border: '1px solid',
    borderRadius: '6px',
    background: 'none',
    color: 'inherit',
    fontWeight: '600',
  },
});

export const lintMarks: Extension = [
  linter(diagnose, {
    delay: PAUSE_IN_TYPING_MS,
    needsRefresh: ({ view }) => isForProdos(view) !== checkedFor.get(view),
  }),
  keymap.of([...lintKeymap, { key: 'Mod-.', run: (view) => fixAt(view, view.state.selection.main.head) }]),
  showOnTap,
  fixButton,
];
