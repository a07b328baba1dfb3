import type { Point } from '../shared/controls.ts';
import { inGroups, numbered } from '../shared/program-lines.ts';

/** Keeps the longest program well below high-resolution page 1. */
export const MOST_MARKS = 150;
const STATEMENTS_IN_LINE = 3;
const POINTS_IN_LINE = 4;

export interface Mark extends Point {
  readonly color: number;
  /** A line leads to it from the mark before. */
  readonly joined?: boolean;
}

const pair = ({ x, y }: Point): string => `${x},${y}`;

/** Cuts the marks into runs, each starting at a mark that `starts` picks out. */
function runsOf(marks: readonly Mark[], starts: (mark: Mark, previous: Mark) => boolean): Mark[][] {
  const runs: Mark[][] = [];
  for (const [index, mark] of marks.entries()) {
    if (index === 0 || starts(mark, marks[index - 1])) runs.push([]);
    runs[runs.length - 1].push(mark);
  }
  return runs;
}

const byColor = (marks: readonly Mark[]): Mark[][] => runsOf(marks, (mark, previous) => mark.color !== previous.color);

export function loresProgram(marks: readonly Mark[]): string {
  const lines = byColor(marks).flatMap((run) =>
    inGroups([`COLOR= ${run[0].color}`, ...run.map((mark) => `PLOT ${pair(mark)}`)], STATEMENTS_IN_LINE),
  );
  return numbered(['GR', ...lines.map((statements) => statements.join(': '))]);
}

function plotStatements(stroke: readonly Mark[]): string[] {
  return inGroups(stroke, POINTS_IN_LINE).map(
    (points) => `HPLOT ${points[0].joined ? 'TO ' : ''}${points.map(pair).join(' TO ')}`,
  );
}

/** HCOLOR= has no effect on HPLOT TO, so a line that goes on in a new colour starts afresh from its last point. */
export function hiresProgram(marks: readonly Mark[]): string {
  const restarted = marks.flatMap((mark, index) => {
    const previous = marks[index - 1];
    return mark.joined && mark.color !== previous.color
      ? [{ ...previous, color: mark.color, joined: false }, mark]
      : mark;
  });
  const lines = byColor(restarted).flatMap((run) => [
    `HCOLOR= ${run[0].color}`,
    ...runsOf(run, ({ joined }) => !joined).flatMap(plotStatements),
  ]);
  return numbered(['HGR', ...lines]);
}
