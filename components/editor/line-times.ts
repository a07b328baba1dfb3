import { Compartment, type EditorState, type Extension, RangeSet, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutter } from '@codemirror/view';
import type { ProgramLine } from '../../emulator/applesoft/program.ts';
import { sameBytes } from '../../emulator/same-bytes.ts';
import { element } from './dom.ts';
import { linesOf } from './program.ts';

/** What a run made of one line of the program in memory. */
export interface LineTime {
  readonly line: ProgramLine;
  readonly reached: boolean;
  /** Of the run's time, from 0 to 1. */
  readonly share: number;
  readonly count: string;
  readonly percentage: string;
}

/** The least share for each depth of colour. */
const HEAT = [0.05, 0.15, 0.35];
const UNREACHED = Decoration.line({ class: 'cm-unreached' });

class TimeMarker extends GutterMarker {
  private readonly count: string;
  private readonly percentage: string;

  constructor({ count, percentage, share }: LineTime) {
    super();
    this.count = count;
    this.percentage = percentage;
    this.elementClass = `cm-heat-${HEAT.filter((least) => share >= least).length}`;
  }

  override eq({ count, percentage, elementClass }: TimeMarker): boolean {
    return count === this.count && percentage === this.percentage && elementClass === this.elementClass;
  }

  override toDOM(): Node {
    const figures = element('span', 'cm-line-time', `${this.count} `);
    figures.append(element('span', 'cm-line-share', this.percentage));
    return figures;
  }
}

const timed = StateEffect.define<readonly LineTime[]>();
const times = StateField.define<readonly LineTime[]>({
  create: () => [],
  update: (before, { effects }) => effects.find((effect) => effect.is(timed))?.value ?? before,
});

/** A line that has been edited since the run has no figures. */
function timedRows(state: EditorState): { time: LineTime; starts: number[] }[] {
  const byNumber = new Map(state.field(times).map((time) => [time.line.number, time]));
  if (byNumber.size === 0) return [];
  return linesOf(state.doc).flatMap(({ number, tokens, row, lastRow }) => {
    const time = byNumber.get(number);
    if (!time || !sameBytes(time.line.tokens, tokens)) return [];
    return { time, starts: Array.from({ length: lastRow - row + 1 }, (_, down) => state.doc.line(row + down).from) };
  });
}

const markers = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(before, { state, effects, docChanged }) {
    if (!docChanged && !effects.some((effect) => effect.is(timed))) return before;
    return RangeSet.of(
      timedRows(state).map(({ time, starts }) => new TimeMarker(time).range(starts[0])),
      true,
    );
  },
});

const dimming = EditorView.decorations.compute([times, 'doc'], (state) =>
  Decoration.set(
    timedRows(state).flatMap(({ time, starts }) => (time.reached ? [] : starts.map((at) => UNREACHED.range(at)))),
    true,
  ),
);

const heat = (percent: number): Record<string, string> => ({
  background: `color-mix(in srgb,light-dark(#e8730c,#c4560a) ${percent}%,transparent)`,
  color: 'var(--text,CanvasText)',
});

const theme = EditorView.theme({
  '.cm-time-gutter': { marginRight: '8px', color: 'var(--muted,GrayText)', textAlign: 'right', whiteSpace: 'pre' },
  '.cm-line-time': { padding: '0 4px', fontSize: '11px', lineHeight: '1' },
  '.cm-line-share': { display: 'inline-block', minWidth: '4ch', fontWeight: '600' },
  '.cm-heat-1': heat(14),
  '.cm-heat-2': heat(30),
  '.cm-heat-3': heat(50),
  // As faint as still reads well.
  '.cm-unreached span, .cm-line.cm-unreached': {
    color: 'color-mix(in srgb,var(--muted,GrayText) 93%,transparent) !important',
    fontStyle: 'italic',
  },
});

const shown: Extension = [gutter({ class: 'cm-time-gutter', markers: ({ state }) => state.field(markers) }), dimming];
const margin = new Compartment();

export const lineTimes: Extension = [times, markers, theme, margin.of([])];

/** With no lines, the margin goes. */
export function showTimes(view: EditorView, lines: readonly LineTime[]): void {
  const [was, is] = [view.state.field(times).length > 0, lines.length > 0];
  if (was || is)
    view.dispatch({ effects: [timed.of(lines), ...(was === is ? [] : [margin.reconfigure(is ? shown : [])])] });
}
