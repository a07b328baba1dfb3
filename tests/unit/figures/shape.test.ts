import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encode, MOST_VECTORS, shapeProgram } from '../../../components/elements/figures/shape/encode.ts';
import { plots, route, trace } from '../../../components/elements/figures/shape/vectors.ts';
import { runProgram } from '../../../components/elements/figures/shared/run-program.ts';
import { litDots } from './screen.ts';

const START = { x: 140, y: 80 };
/** Capitals plot and move; small letters only move. */
const path = (letters) => Array.from(letters, (letter) => 'urdlURDL'.indexOf(letter));
const bytesOf = (letters) => encode(path(letters)).map(({ value }) => value);

test.each([
  ['the flag', 'UUUURRDDLL', [36, 36, 45, 54, 63, 0]],
  ['a move in section C', 'RRr', [109, 0]],
  ['a plot, which cannot go in C', 'RRR', [45, 5, 0]],
  ['a move up, which cannot go in C', 'RRuR', [45, 40, 0]],
  ['a move up in B with nothing in C', 'UuUU', [4, 32, 4, 0]],
  ['two moves up before a move', 'uur', [64, 0]],
  ['a byte that would be zero', 'uuU', [200, 32, 0]],
  ['the packing program’s example', 'DRRRUuULDRllULDR', [46, 45, 4, 32, 55, 221, 60, 46, 0]],
])('packs %s', (_, letters, bytes) => {
  expect(bytesOf(letters)).toEqual(bytes);
});

describe('drawn by the machine', () => {
  /** A last plot shows where the pen has ended. */
  function expectDrawn(vectors) {
    const marked = [...vectors, ...path('U')];
    const dots = trace(marked, START).filter((_, index) => index < marked.length && plots(marked[index]));
    const { apple, error } = runProgram(shapeProgram(marked, 0, 1));
    expect(error).toBeUndefined();
    expect(litDots(apple)).toEqual(new Set(dots.map(({ x, y }) => `${x},${y}`)));
  }

  test('any path lights just the squares that it plots', () => {
    const vector = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 7 }));
    fc.assert(fc.property(fc.array(vector, { maxLength: 40, size: 'max' }), expectDrawn), { seed: 1983, numRuns: 150 });
  }, 60_000);

  test('a padded byte comes back to its place at any turn and scale', () => {
    const drawn = (source) => litDots(runProgram(source).apple);
    const padded = shapeProgram(path('uuRR'), 5, 9);
    // The same path, with its moves up packed before a move right that the next vector takes back.
    const plain = shapeProgram(path('uurlRR'), 5, 9);
    expect(padded).toContain('DATA 200,');
    expect(drawn(padded)).toEqual(drawn(plain));
  });

  test('no path draws nothing', () => {
    expect(litDots(runProgram(shapeProgram([], 0, 9)).apple).size).toBe(0);
  });
});

test('the longest table ends before DOS’s jumps', () => {
  const last = /TO (\d+)/.exec(shapeProgram(Array(MOST_VECTORS).fill(0), 0, 1))[1];
  expect(Number(last)).toBeLessThan(976);
});

test('a route reaches its square by the fewest steps', () => {
  const steps = route({ x: 2, y: 1 }, { x: -1, y: 3 });
  expect(steps).toHaveLength(5);
  expect(trace(steps, { x: 2, y: 1 }).at(-1)).toEqual({ x: -1, y: 3 });
});
