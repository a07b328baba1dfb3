import { describe, expect, test } from 'vitest';
import { AppleIIe } from '../../emulator/index.ts';
import { playOn } from '../conformance/player.ts';
import { OPERATIONS } from './pace-operations.ts';
import { Reference } from './settings.ts';

const TOLERANCE = 0.03;
/** What 16 passes through a line with nothing to do take, which the subtraction removes too. */
const EMPTY_LINES = 16 * 270;

/** The cycles that a program takes beyond those that it takes without the lines in question. */
function cyclesOn(Machine, lines: string[]) {
  const apple = new Machine({ dos: false });
  const withThem = playOn(apple, [...lines, 'RUN']).cycles;
  return withThem - playOn(apple, ['DEL 500,899', '500 :', 'RUN']).cycles;
}

describe.skipIf(!Reference)('an operation takes as long as on the reference, within 3%', () => {
  test.for(OPERATIONS)('%s', { timeout: 0 }, ([, lines]) => {
    const [expected, actual] = [Reference, AppleIIe].map((Machine) => cyclesOn(Machine, lines));
    expect(Math.abs(actual - expected)).toBeLessThanOrEqual(TOLERANCE * (expected + EMPTY_LINES));
  });
});
