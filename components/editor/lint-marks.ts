import { type Diagnostic, linter, lintKeymap } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { type EditorView, keymap } from '@codemirror/view';
import { lint } from '../../emulator/source/lint/index.ts';

const PAUSE_IN_TYPING_MS = 500;
const MOST_MARKS = 500;

function diagnose({ state: { doc } }: EditorView): Diagnostic[] {
  return lint(doc.toString())
    .slice(0, MOST_MARKS)
    .map(({ row, from, to, severity, message }) => {
      const line = doc.line(Math.min(row, doc.lines));
      const within = (column: number): number => Math.min(line.to, line.from + column);
      return { from: within(from), to: within(to), severity: severity === 'note' ? 'info' : severity, message };
    });
}

export const lintMarks: Extension = [linter(diagnose, { delay: PAUSE_IN_TYPING_MS }), keymap.of(lintKeymap)];
