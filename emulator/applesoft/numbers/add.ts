import { fail } from '../errors.ts';
import { doubles, EXPONENT_OFFSET, PER_UNIT, SMALLEST, SO_FAR, TOO_LARGE, UNIT, words } from './format.ts';
import { meter } from './meter.ts';

export const ZERO_OPERAND_CYCLES = 36;
export const CANCELLING_CYCLES = 245;

/** For an addition whose exponents are `gap` apart: the ROM lines operands up by whole bytes, then by bits. */
export function alignmentCycles(gap: number): number {
  if (gap > 255) return ZERO_OPERAND_CYCLES;
  return gap < 8 || gap >= 136 ? 122 + 46 * gap : 160 + 45 * (gap >> 3) + 46 * (gap & 7);
}

/** By the difference of the exponents, in 11 bits. */
export const ALIGN_CYCLES = Uint16Array.from({ length: 2048 }, (_, gap) => alignmentCycles(Math.min(gap, 2048 - gap)));

/** By the leading zeros of a 41-bit sum: it is normalized by whole bytes, then by bits. */
export const NORMALIZE_CYCLES = Uint16Array.from({ length: 33 }, (_, zeros) =>
  zeros < 2 ? 0 : 75 + 38 * ((zeros - 1) >> 3) + 30 * ((zeros - 1) & 7),
);

/** Adds to the result so far. Both operands are cut off at the larger one's 40th bit, and so is the sum. */
export const plus = (left: number): void => {
  doubles[0] = left;
  const leftField = (words[1] >> 20) & 0x7ff;
  const gap = leftField - ((words[3] >> 20) & 0x7ff);
  const exponent = (gap < 0 ? leftField - gap : leftField) - EXPONENT_OFFSET;
  if (exponent < 0) {
    meter[0] += ZERO_OPERAND_CYCLES;
    doubles[SO_FAR] = doubles[0];
    return;
  }
  const scale = PER_UNIT[exponent];
  let sum = Math.trunc(doubles[0] * scale) + Math.trunc(doubles[SO_FAR] * scale);
  const zeros = Math.clz32(Math.abs(sum) * 2 ** -9);
  let cycles = ALIGN_CYCLES[gap & 0x7ff] + NORMALIZE_CYCLES[zeros];
  // With equal exponents a stray carry adds one to the rounding byte.
  if (zeros === 0) sum = Math.trunc((gap === 0 ? sum + (sum < 0 ? -1 : 1) : sum) * 0.5) * 2;
  // What is left in the rounding byte alone counts for nothing.
  if (zeros === 32 && Math.abs(sum) < 256) {
    sum = 0;
    cycles = CANCELLING_CYCLES;
  }
  meter[0] += cycles;
  doubles[SO_FAR] = sum * UNIT[exponent];
  if (exponent <= 32 || exponent === 255) checkRange();
};

function checkRange(): void {
  if (Math.abs(doubles[SO_FAR]) >= TOO_LARGE) fail('OVERFLOW');
  if (Math.abs(doubles[SO_FAR]) < SMALLEST) doubles[SO_FAR] = 0;
}

export function add(left: number, right: number): number {
  doubles[SO_FAR] = right;
  plus(left);
  return doubles[SO_FAR];
}

export function subtract(left: number, right: number): number {
  return add(left, -right);
}
