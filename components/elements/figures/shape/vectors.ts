import type { Point } from '../shared/controls.ts';

/** Three bits: PLOT or not, plus a direction. */
export type Vector = number;

export const [UP, RIGHT, DOWN, LEFT] = [0, 1, 2, 3];
export const PLOT = 4;
export const DIRECTIONS = [
  { name: 'up', x: 0, y: -1 },
  { name: 'right', x: 1, y: 0 },
  { name: 'down', x: 0, y: 1 },
  { name: 'left', x: -1, y: 0 },
] as const;

export const plots = (vector: Vector): boolean => vector >= PLOT;
export const directionOf = (vector: Vector): number => vector % PLOT;
export const nameOf = (vector: Vector): string =>
  `${plots(vector) ? 'plot' : 'move'} ${DIRECTIONS[directionOf(vector)].name}`;

/** Where the pen is before each vector, and after the last. */
export function trace(vectors: readonly Vector[], start: Point): Point[] {
  const points = [start];
  for (const [index, vector] of vectors.entries()) {
    const { x, y } = DIRECTIONS[directionOf(vector)];
    points.push({ x: points[index].x + x, y: points[index].y + y });
  }
  return points;
}

/** The directions that lead from one square to another, always closing the wider gap. */
export function route(from: Point, to: Point): number[] {
  const [across, down] = [to.x - from.x, to.y - from.y];
  if (across === 0 && down === 0) return [];
  const direction = Math.abs(across) >= Math.abs(down) ? (across > 0 ? RIGHT : LEFT) : down > 0 ? DOWN : UP;
  return [direction, ...route(trace([direction], from)[1], to)];
}
