import type { NamedColor } from '../../../../emulator/video/index.ts';
import type { Point } from '../shared/controls.ts';
import type { Mark } from './programs.ts';

/** What sets one kind of graphics apart from the other. */
export interface GraphicsMode {
  readonly name: string;
  readonly colorStatement: string;
  readonly colors: readonly NamedColor[];
  readonly columns: number;
  readonly rows: number;
  /** Columns and rows between the faint lines on the screen, and in one step of Shift and an arrow key. */
  readonly ruling: number;
  /** Whether a line joins each mark to the next. If not, dragging paints. */
  readonly joins: boolean;
  readonly mostMarks: number;
  readonly program: (marks: readonly Mark[]) => string;
  /** What to tell the reader about the mark just made. */
  readonly describe: (mark: Mark) => string;
  readonly firstMarks: readonly Mark[];
  readonly firstCursor: Point;
}

export const howTo = ({ joins }: GraphicsMode): string =>
  `${joins ? 'Click or tap' : 'Tap or drag on'} the screen, or use the arrow keys (with Shift to go faster) and Return.`;

export function rulings({ columns, rows, ruling }: GraphicsMode): string {
  const stops = (count: number): number[] => Array.from({ length: count / ruling - 1 }, (_, at) => (at + 1) * ruling);
  return [...stops(columns).map((x) => `M${x} 0V${rows}`), ...stops(rows).map((y) => `M0 ${y}H${columns}`)].join('');
}

/** Adds every block on the way from one to another, since a quick pointer skips some, unless it has that colour. */
export function withStroke(marks: readonly Mark[], from: Point, to: Point, color: number): Mark[] {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const along = (name: keyof Point, step: number): number =>
    Math.round(from[name] + ((to[name] - from[name]) * step) / steps);
  const stroke = Array.from({ length: steps }, (_, at) => ({ x: along('x', at + 1), y: along('y', at + 1), color }));
  const colorAt = ({ x, y }: Point): number => marks.findLast((mark) => mark.x === x && mark.y === y)?.color ?? 0;
  return [...marks, ...stroke.filter((mark) => colorAt(mark) !== color)];
}
