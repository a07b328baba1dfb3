import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from '@codemirror/state';
import { EditorView, GutterMarker, gutter, keymap } from '@codemirror/view';
import { element } from './dom.ts';
import { lineOnRow } from './program.ts';

class Dot extends GutterMarker {
  override toDOM(): Node {
    return element('span', 'cm-breakpoint');
  }
}

const DOT = new Dot();
const toggled = StateEffect.define<number>();

/** The starts of the rows that have a breakpoint. They move with their rows, so renumbering keeps them. */
const positions = StateField.define<readonly number[]>({
  create: () => [],
  update(before, { changes, effects, newDoc, docChanged, startState }) {
    const survives = (at: number): boolean => {
      const { from, to } = startState.doc.lineAt(at);
      return changes.mapPos(from, 1) < changes.mapPos(to, -1);
    };
    const moved = docChanged ? before.filter(survives).map((at) => newDoc.lineAt(changes.mapPos(at, 1)).from) : before;
    const at = effects.find((effect) => effect.is(toggled))?.value;
    if (at === undefined) return moved;
    return moved.includes(at) ? moved.filter((other) => other !== at) : [...moved, at];
  },
});

function lineNumbers(state: EditorState): number[] {
  const { doc } = state;
  const numbers = state.field(positions).flatMap((at) => lineOnRow(doc, doc.lineAt(at).number)?.number ?? []);
  return [...new Set(numbers)].sort((first, second) => first - second);
}

function toggleAt(view: EditorView, position: number): boolean {
  const { doc } = view.state;
  const line = lineOnRow(doc, doc.lineAt(position).number);
  if (!line) return false;
  const { from } = doc.line(line.row);
  const news = `Breakpoint ${view.state.field(positions).includes(from) ? 'removed' : 'set'} at line ${line.number}`;
  view.dispatch({ effects: [toggled.of(from), EditorView.announce.of(news)] });
  return true;
}

/** Keeps the breakpoints, and reports their line numbers whenever those change. */
export function breakpoints(report: (lines: number[]) => void): Extension {
  let reported = '';
  return [
    positions,
    EditorView.updateListener.of(({ state, startState }) => {
      if (state.field(positions) === startState.field(positions)) return;
      const lines = lineNumbers(state);
      if (String(lines) !== reported) report(lines);
      reported = String(lines);
    }),
  ];
}

/** A click in the gutter, or F9, sets or removes one. */
export const breakpointGutter: Extension = [
  gutter({
    class: 'cm-breakpoint-gutter',
    renderEmptyElements: true,
    markers: ({ state }) =>
      RangeSet.of(
        state.field(positions).map((at) => DOT.range(at)),
        true,
      ),
    domEventHandlers: { mousedown: (view, row) => toggleAt(view, row.from) },
  }),
  keymap.of([{ key: 'F9', run: (view) => toggleAt(view, view.state.selection.main.head) }]),
];
