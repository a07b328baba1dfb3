import { fail } from '../errors.ts';
import { doubles, EXPONENT_OFFSET, PER_UNIT, SMALLEST, TOO_LARGE, UNIT, words } from './format.ts';
import { meter } from './meter.ts';

const ZERO_OPERAND_CYCLES = 50;
const CANCELLED_CYCLES = 200;

/** By the difference of the exponents: the ROM lines operands up by whole bytes, then by bits. */
const ADD_CYCLES = Int32Array.from({ length: 256 }, (_, gap) => {
  if (gap === 0) return 120;
  return gap < 8 || gap >= 136 ? 125 + 46 * gap : 160 + 45 * (gap >> 3) + 46 * (gap & 7);
});

/** Both operands are cut off at the larger one's 40th bit, and so is the sum. */
export function add(left: number, right: number): number {
  doubles[0] = left;
  doubles[1] = right;
  const leftExponent = ((words[1] >> 20) & 0x7ff) - EXPONENT_OFFSET;
  const rightExponent = ((words[3] >> 20) & 0x7ff) - EXPONENT_OFFSET;
  if ((leftExponent | rightExponent) < 0) {
    meter[0] += ZERO_OPERAND_CYCLES;
    return left + right;
  }
  const exponent = Math.max(leftExponent, rightExponent);
  const scale = PER_UNIT[exponent];
  let sum = Math.trunc(left * scale) + Math.trunc(right * scale);
  let cycles = ADD_CYCLES[Math.abs(leftExponent - rightExponent)];
  const size = Math.abs(sum);
  if (size >= 2 ** 40) {
    // With equal exponents a stray carry adds one to the rounding byte.
    sum = Math.trunc((leftExponent === rightExponent ? sum + Math.sign(sum) : sum) / 2) * 2;
  } else if (size < 2 ** 39) {
    const places = Math.clz32(size / 256);
    // What is left in the rounding byte alone counts for nothing.
    if (places === 32) sum = 0;
    cycles += places === 32 ? CANCELLED_CYCLES : 38 * (places >> 3) + 30 * (places & 7) + 75;
  }
  meter[0] += cycles;
  sum *= UNIT[exponent];
  if (Math.abs(sum) >= TOO_LARGE) fail('OVERFLOW');
  return Math.abs(sum) < SMALLEST ? 0 : sum;
}

export function subtract(left: number, right: number): number {
  return add(left, -right);
}
