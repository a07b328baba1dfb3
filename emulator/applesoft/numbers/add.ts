import { fail } from '../errors.ts';
import { doubles, EXPONENT_OFFSET, PER_UNIT, SMALLEST, TOO_LARGE, UNIT, words } from './format.ts';
import { meter } from './meter.ts';

const ZERO_OPERAND_CYCLES = 50;
const CANCELLING_CYCLES = 310;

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

/** Both operands are cut off at the larger one's 40th bit, and so is the sum. */
function addDoubles(): void {
  const leftField = (words[1] >> 20) & 0x7ff;
  const rightField = (words[3] >> 20) & 0x7ff;
  const exponent = Math.max(leftField, rightField) - EXPONENT_OFFSET;
  if (exponent < 0) {
    meter[0] += ZERO_OPERAND_CYCLES;
    return;
  }
  const scale = PER_UNIT[exponent];
  let sum = Math.trunc(doubles[0] * scale) + Math.trunc(doubles[1] * scale);
  const size = Math.abs(sum);
  let cycles = ALIGN_CYCLES[(leftField - rightField) & 0x7ff];
  // With equal exponents a stray carry adds one to the rounding byte.
  if (size >= 2 ** 40) sum = Math.trunc((leftField === rightField ? sum + (sum < 0 ? -1 : 1) : sum) * 0.5) * 2;
  else if (size < 2 ** 39) {
    // What is left in the rounding byte alone counts for nothing.
    if (size < 256) sum = 0;
    cycles = size < 256 ? CANCELLING_CYCLES : cycles + NORMALIZE_CYCLES[Math.clz32(size * 2 ** -9)];
  }
  meter[0] += cycles;
  doubles[0] = sum * UNIT[exponent];
  if (exponent <= 32 || exponent === 255) checkRange();
}

function checkRange(): void {
  if (Math.abs(doubles[0]) >= TOO_LARGE) fail('OVERFLOW');
  if (Math.abs(doubles[0]) < SMALLEST) doubles[0] = 0;
}

export function add(left: number, right: number): number {
  doubles[0] = left;
  doubles[1] = right;
  addDoubles();
  return doubles[0];
}

export function subtract(left: number, right: number): number {
  return add(left, -right);
}
