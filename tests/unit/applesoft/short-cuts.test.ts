import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { OTHER } from '../../../emulator/applesoft/code/kinds.ts';
import { given } from './machines.ts';

const shortCuts = vi.hoisted(() => ({ on: true }));
vi.mock('../../../emulator/applesoft/code/classify.ts', async (original) => {
  const { classify } = await original();
  return { classify: (run) => (shortCuts.on ? classify(run) : OTHER) };
});

function outcome(lines, on) {
  shortCuts.on = on;
  const player = given(lines);
  player.settle();
  return {
    printed: player.printed,
    cycles: player.apple.cycles,
    ram: Buffer.from(player.apple.ram.subarray(0, 0x1000)).toString('hex'),
  };
}

const constant = fc.oneof(
  fc.integer({ min: -9, max: 300 }).map(String),
  fc
    .tuple(fc.integer({ min: -999999999, max: 999999999 }), fc.integer({ min: -45, max: 25 }))
    .map((parts) => parts.join('E')),
);
const leaf = fc.oneof(constant, fc.constantFrom('A', 'B', 'I', 'R(I)', 'N%(I/2)'));
const operator = fc.constantFrom('+', '-', '*', '/', '<', '>=', '=');
const expression = fc.tuple(leaf, operator, leaf, operator, leaf).map((parts) => parts.join(''));
const statement = fc.oneof(
  fc.tuple(fc.constantFrom('A=', 'B=', 'R(I)=', 'N%(I)='), expression).map((parts) => parts.join('')),
  expression.map((condition) => `IF ${condition} THEN 90`),
);

test("the inner loop's short cuts change neither memory nor time", () => {
  const same = (statements, step) => {
    const lines = [
      `1 A=1/3: B=7: DIM R(9),N%(9): ONERR GOTO 99`,
      `2 FOR I=${step > 0 ? '0 TO 9' : '9 TO 0'} STEP ${step}`,
      ...statements.map((text, index) => `${10 + index} ${text}`),
      '90 NEXT I: END',
      '99 CALL -3288: GOTO 90',
      'RUN',
    ];
    expect(outcome(lines, true)).toEqual(outcome(lines, false));
  };
  fc.assert(fc.property(fc.array(statement, { minLength: 3 }), fc.constantFrom(1, 2, 0.7, -1, -3), same), {
    seed: 1982,
    numRuns: 150,
  });
});
