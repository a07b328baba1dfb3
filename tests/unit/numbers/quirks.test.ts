// Every expected value was read from the reference machine.
import { expect, test } from 'vitest';
import {
  add,
  compare,
  divide,
  multiply,
  power,
  random,
  round,
  subtract,
  toInteger,
} from '../../../emulator/applesoft/numbers/index.ts';
import { outcome } from './helpers.ts';

test.each([
  ['an addend below the 40th bit is lost', () => add(1, 2 ** -40), 1],
  ['a difference in the rounding byte alone is zero', () => subtract(1, 1 + 2 ** -32), 0],
  ['a difference in the 32nd bit is kept', () => subtract(1, 1 + 2 ** -31), -(2 ** -31)],
  ['two zero bytes in the multiplier halve what is below them', () => multiply(1, 1 + 2 ** -24), 1 + 2 ** -25],
  ['the same bytes in the multiplicand do no harm', () => multiply(1 + 2 ** -24, 1), 1 + 2 ** -24],
  ['a product overflows before it is normalized', () => multiply(2 ** 126, 1), 'OVERFLOW'],
  ['the smallest product', () => multiply(2 ** -64, 2 ** -64), 2 ** -128],
  ['a smaller product is zero', () => multiply(2 ** -64, 2 ** -65), 0],
  ['a quotient has 34 bits at most', () => divide(1, 3), 0.3333333333139308],
  ['the smallest quotient loses its sign', () => divide(-(2 ** -128), 1), 2 ** -128],
  ['powers go through logarithms', () => power(7, 2), 49.00000003579771],
  ['an odd power keeps the sign', () => power(-2, 3), -8],
  ['a negative base needs a whole exponent', () => power(-2, 0.5), 'ILLEGAL QUANTITY'],
  ['zero to the zeroth is one', () => power(0, 0), 1],
  ['zero to a negative power is zero', () => power(0, -1), 0],
  ['comparing rounds a low rounding byte down', () => compare(1, 1 + 2 ** -33), 0],
  ['comparing rounds a high rounding byte up', () => compare(1, 1 + 2 ** -32), -1],
  ['comparing never carries out of the last byte', () => compare(1, 1 - 2 ** -40), 1],
  ['comparing wraps a last byte of $FF to 0', () => compare(1, 1 + 2 ** -23 - 2 ** -32), 0],
  ['-32768 is no integer', () => toInteger(-32768), 'ILLEGAL QUANTITY'],
  ['-32767.5 becomes -32768', () => toInteger(-32767.5), -32768],
  ['-32768.00049 slips through as 32767', () => toInteger(-32768 - 2 ** -11), 32767],
  ['a half rounds away from zero', () => round(-1 - 2 ** -32), -1 - 2 ** -31],
  ['just under a half rounds down', () => round(1 + 2 ** -32 - 2 ** -39), 1],
  ['rounding can overflow', () => round(2 ** 127 - 2 ** 87), 'OVERFLOW'],
])('%s', (_name, operation, expected) => {
  expect(outcome(operation)).toBe(expected);
});

test('RND seeds, steps and repeats', () => {
  const ram = new Uint8Array(256);
  expect([-7, 1, 1, 0].map((x) => random(ram, x))).toEqual([
    5.227320798439905e-8, 0.8084820283111185, 0.7755918249022216, 0.7755918249022216,
  ]);
});
