import { history, historyKeymap, isolateHistory, standardKeymap } from '@codemirror/commands';
import { Annotation, Compartment, EditorState, type Extension, Prec } from '@codemirror/state';
import {
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  highlightSpecialChars,
  placeholder as hint,
  keymap,
} from '@codemirror/view';
import type { ProgramLine } from '../../emulator/applesoft/program.ts';
import { SourceError } from '../../emulator/source/listing.ts';
import { renumber } from '../../emulator/source/renumber.ts';
import { breakpointGutter, breakpoints } from './breakpoints.ts';
import { changesTo } from './changes.ts';
import { colours } from './colours.ts';
import { completion } from './completion.ts';
import { help } from './help.ts';
import { type LineTime, lineTimes, showTimes } from './line-times.ts';
import { diskSystem, lintMarks } from './lint-marks.ts';
import { paste } from './paste.ts';
import { Reference } from './reference.ts';
import { type ErrorPlace, markError, markStatement, runMarks } from './run-marks.ts';
import { theme } from './theme.ts';

export interface EditorOptions {
  /** Inside a shadow root, where CodeMirror uses constructed style sheets, which strict hosts allow. */
  readonly parent: Element;
  readonly text: string;
  /** An offset into the text; its end if absent. */
  readonly caret?: number;
  /** The root of the manual, which help comes from and links to. */
  readonly siteUrl: string | undefined;
  /** Called for every change but those made by `setText`. */
  readonly onChange: (text: string) => void;
  readonly onRun: () => void;
  /** Called when the caret has moved or the text has been typed in, once the editor is laid out. */
  readonly onCaret?: () => void;
  /** The disk system, for lint: `prodos`, or anything else for DOS 3.3. */
  readonly dos?: () => string | undefined;
  /** Shown while there is no text. */
  readonly placeholder?: string;
  readonly readOnly?: boolean;
}

export interface Editor {
  readonly text: string;
  /** Undo takes it back. */
  setText(text: string): void;
  /** With `caret`, puts the caret there. */
  focus(caret?: number): void;
  /** Where the caret is in the window, unless it is far out of view. */
  caretBox(): DOMRect | undefined;
  /** Marks the statement at which a run failed, until the text changes. With no place, removes the mark. */
  markError(place?: ErrorPlace, name?: string): void;
  /** Lights a line's tokens from offset `start` up to `end`, if the text has that very line. With none, nothing. */
  markStatement(line?: ProgramLine, start?: number, end?: number): void;
  /** Shows the gutter, and reports the breakpoints' line numbers now and as they change. Undefined hides it. */
  showBreakpoints(report: ((lines: number[]) => void) | undefined): void;
  /** Shows each line's count and share of the time in the margin, and dims those not reached. None hides it. */
  showTimes(lines: readonly LineTime[]): void;
  /** Returns the reason, if the program cannot be renumbered. */
  renumber(): string | undefined;
  destroy(): void;
}

const fromHost = Annotation.define<boolean>();

function closeHelp(view: EditorView): boolean {
  const isOpen = hasHoverTooltips(view.state);
  if (isOpen) view.dispatch({ effects: closeHoverTooltips });
  return isOpen;
}

/** Tab is bound to nothing, so it always moves on to the next control. */
function keys(onRun: () => void): Extension {
  const run = (): boolean => {
    onRun();
    return true;
  };
  return [
    Prec.highest(
      keymap.of([
        { key: 'Ctrl-Enter', run },
        { key: 'Meta-Enter', run },
      ]),
    ),
    keymap.of([...standardKeymap, ...historyKeymap, { key: 'Escape', run: closeHelp }]),
  ];
}

export function createEditor({
  parent,
  text,
  caret,
  siteUrl,
  onChange,
  onRun,
  onCaret,
  dos = () => undefined,
  placeholder,
  readOnly = false,
}: EditorOptions): Editor {
  const reference = new Reference(siteUrl);
  const gutter = new Compartment();
  let breakpointLines: number[] = [];
  let onBreakpoints: ((lines: number[]) => void) | undefined;
  const reportBreakpoints = (lines: number[]): void => {
    breakpointLines = lines;
    onBreakpoints?.(lines);
  };
  const doc = EditorState.create().toText(text);
  const view = new EditorView({
    parent,
    doc,
    selection: { anchor: Math.min(caret ?? Infinity, doc.length) },
    extensions: [
      [theme, colours, highlightSpecialChars(), EditorView.lineWrapping, history(), keys(onRun), paste],
      [
        completion(reference),
        help(reference),
        lintMarks,
        diskSystem.of(dos),
        runMarks,
        placeholder ? hint(placeholder) : [],
      ],
      [breakpoints(reportBreakpoints), gutter.of([]), lineTimes, EditorState.readOnly.of(readOnly)],
      EditorView.contentAttributes.of({
        'aria-label': 'Applesoft program',
        'aria-keyshortcuts': 'Control+Enter Meta+Enter',
        autocapitalize: 'characters',
        // Accessibility checkers do not count editable text as a way to reach a box that scrolls.
        tabindex: '0',
      }),
      EditorView.updateListener.of(({ transactions, state, selectionSet }) => {
        if (selectionSet && onCaret) requestAnimationFrame(onCaret);
        if (transactions.some((change) => change.docChanged && !change.annotation(fromHost)))
          onChange(state.doc.toString());
      }),
    ],
  });
  const replace = (next: string, byHost: boolean): void =>
    view.dispatch({
      changes: changesTo(view.state.doc, next),
      annotations: [isolateHistory.of('full'), fromHost.of(byHost)],
    });

  return {
    get text() {
      return view.state.doc.toString();
    },
    setText: (next) => replace(next, true),
    focus(at) {
      if (at !== undefined)
        view.dispatch({ selection: { anchor: at }, effects: EditorView.scrollIntoView(at, { y: 'center' }) });
      view.focus();
    },
    caretBox() {
      const { head } = view.state.selection.main;
      const box = view.coordsAtPos(head);
      return box ? new DOMRect(box.left, box.top, 0, box.bottom - box.top) : undefined;
    },
    markError: (place, name = '') => markError(view, reference, place, name),
    markStatement: (line, start = 0, end = Infinity) => markStatement(view, line, start, end),
    showBreakpoints(report) {
      onBreakpoints = report;
      report?.(breakpointLines);
      view.dispatch({ effects: gutter.reconfigure(report ? breakpointGutter : []) });
    },
    showTimes: (lines) => showTimes(view, lines),
    renumber() {
      try {
        replace(renumber(this.text), false);
        return undefined;
      } catch (error) {
        if (error instanceof SourceError) return error.message;
        throw error;
      }
    },
    destroy: () => view.destroy(),
  };
}
