import { type Extension, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import type { ProgramLine } from '../../emulator/applesoft/program.ts';
import type { StatementPlace } from '../../emulator/explain/index.ts';
import { sameBytes } from '../../emulator/same-bytes.ts';
import { element } from './dom.ts';
import { lineNumbered, rangeOfTokens } from './program.ts';
import type { Reference } from './reference.ts';

/** Marks that come from a run, and so go as soon as the text is no longer what ran. */
class RunMark {
  readonly field: StateField<DecorationSet>;
  private readonly change = StateEffect.define<DecorationSet>();

  constructor() {
    this.field = StateField.define<DecorationSet>({
      create: () => Decoration.none,
      update: (marks, { effects, docChanged }) =>
        effects.find((effect) => effect.is(this.change))?.value ?? (docChanged ? Decoration.none : marks),
      provide: (field) => EditorView.decorations.from(field),
    });
  }

  show(view: EditorView, marks: DecorationSet): void {
    if (marks.size > 0 || view.state.field(this.field).size > 0) view.dispatch({ effects: this.change.of(marks) });
  }
}

class ErrorLabel extends WidgetType {
  private readonly name: string;
  private readonly reference: Reference;

  constructor(name: string, reference: Reference) {
    super();
    this.name = name;
    this.reference = reference;
  }

  override eq(other: ErrorLabel): boolean {
    return other.name === this.name;
  }

  toDOM(): HTMLElement {
    const { name, reference } = this;
    const text = /ERROR$/.test(name) ? name : `${name} ERROR`;
    const label = element('span', 'cm-run-error-label');
    // Out of the editable text, or Chromium leaves the words in the program when a selection is typed over.
    const words = label.attachShadow({ mode: 'open' });
    words.append(text);
    void reference.entries.then(({ errors }) => {
      const url = errors[name];
      if (!url) return;
      const link = reference.link(text, url);
      link.style.color = 'inherit';
      words.replaceChildren(link);
    });
    return label;
  }
}

const error = new RunMark();
const statement = new RunMark();

export const runMarks: Extension = [error.field, statement.field];

/** Scrolls the editor's own box, if it has one, but never the page. */
function reveal(view: EditorView, position: number): void {
  const { scrollDOM } = view;
  const { top, bottom } = view.lineBlockAt(position);
  if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight) {
    scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
  }
}

/** A line's number, a statement of a line, or offsets into the text. */
export type ErrorPlace = number | StatementPlace | { readonly from: number; readonly to: number };

function rangeOf(doc: Text, place: ErrorPlace): { from: number; to: number } | undefined {
  if (typeof place === 'object' && 'from' in place) return place.to <= doc.length ? place : undefined;
  const { line: number, start = 0, end = Infinity } = typeof place === 'number' ? { line: place } : place;
  const line = lineNumbered(doc, number);
  return line && rangeOfTokens(doc, line, start, end);
}

export function markError(view: EditorView, reference: Reference, place: ErrorPlace | undefined, name: string): void {
  const { doc } = view.state;
  const range = place === undefined ? undefined : rangeOf(doc, place);
  if (!range) {
    error.show(view, Decoration.none);
    return;
  }
  const row = doc.lineAt(range.from);
  const marks = [
    Decoration.line({ class: 'cm-run-error' }).range(row.from),
    Decoration.widget({ widget: new ErrorLabel(name, reference), side: 1 }).range(row.to),
  ];
  if (range.to > range.from) marks.push(Decoration.mark({ class: 'cm-failed-statement' }).range(range.from, range.to));
  error.show(view, Decoration.set(marks, true));
  reveal(view, row.from);
}

export function markStatement(view: EditorView, running: ProgramLine | undefined, start: number, end: number): void {
  const { doc } = view.state;
  const line = running && lineNumbered(doc, running.number);
  const range = line && sameBytes(line.tokens, running.tokens) ? rangeOfTokens(doc, line, start, end) : undefined;
  const lit = Decoration.mark({ class: 'cm-current-statement' });
  statement.show(view, Decoration.set(range && range.to > range.from ? lit.range(range.from, range.to) : []));
  if (range) reveal(view, range.from);
}
