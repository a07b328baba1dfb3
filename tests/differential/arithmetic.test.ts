import { describe, expect, test } from 'vitest';
import { AppleIIe } from '../../emulator/index.ts';
import { evaluate, MOST_ROWS } from './arithmetic.ts';
import { Dice } from './dice.ts';
import { fit, near, operand } from './operands.ts';
import { OPERATIONS, Reference, SEED } from './settings.ts';

/** Each expression's share of the operations, in hundredths. */
const SHARES = {
  '# + #': 14,
  '# - #': 14,
  '# * #': 18,
  '# / #': 12,
  '# ^ #': 3,
  '# = #': 5,
  '# < #': 5,
  'INT(#)': 4,
  'RND(#)': 4,
  'SQR(#)': 2,
  'LOG(#)': 3,
  'EXP(#)': 3,
  'SIN(#)': 2,
  'COS(#)': 2,
  'TAN(#)': 2,
  'ATN(#)': 2,
  'VAL(STR$(#))': 5,
};

function operands(dice, expression) {
  const first = operand(dice);
  if (!expression.startsWith('#')) return [first];
  return [fit(first, 32), dice.chance(30) ? near(dice, dice.pick([first, -first])) : operand(dice)];
}

describe.skipIf(!Reference)('arithmetic gives the same 40 bits as the reference', () => {
  for (const [index, [expression, share]] of Object.entries(SHARES).entries()) {
    const count = Math.ceil((OPERATIONS * share) / 100);
    test(`${expression}, ${count} times`, { timeout: 0 }, () => {
      const dice = new Dice(SEED * 100 + index);
      for (let left = count; left > 0; left -= MOST_ROWS) {
        const rows = Array.from({ length: Math.min(left, MOST_ROWS) }, () => operands(dice, expression));
        const [real, ours] = [Reference, AppleIIe].map((Machine) => evaluate(Machine, expression, rows));
        const results = rows.map((row, at) => ({ row, real: real[at], ours: ours[at] }));
        expect(results.filter((result) => result.real !== result.ours).slice(0, 5)).toEqual([]);
      }
    });
  }
});
