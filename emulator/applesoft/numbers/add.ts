import { fail } from '../errors.ts';
import { doubles, EXPONENT_OFFSET, PER_UNIT, SMALLEST, TOO_LARGE, UNIT, words } from './format.ts';
import { meter } from './meter.ts';

// Short names keep `add` under the size up to which V8 inlines a function.
const { abs, clz32, max, sign, trunc } = Math;

const ZERO_OPERAND_CYCLES = 50;
const CANCELLING_CYCLES = 310;

/** For an addition whose exponents are `gap` apart: the ROM lines operands up by whole bytes, then by bits. */
export function alignmentCycles(gap: number): number {
  if (gap > 255) return ZERO_OPERAND_CYCLES;
  return gap < 8 || gap >= 136 ? 122 + 46 * gap : 160 + 45 * (gap >> 3) + 46 * (gap & 7);
}

const ALIGN_CYCLES = Uint16Array.from({ length: 2048 }, (_, gap) => alignmentCycles(gap));

/** By the leading zeros of a 41-bit sum: it is normalized by whole bytes, then by bits. */
const NORMALIZE_CYCLES = Uint16Array.from({ length: 33 }, (_, zeros) =>
  zeros < 2 ? 0 : 75 + 38 * ((zeros - 1) >> 3) + 30 * ((zeros - 1) & 7),
);

/** Both operands are cut off at the larger one's 40th bit, and so is the sum. */
export function add(left: number, right: number): number {
  doubles[0] = left;
  doubles[1] = right;
  const leftField = (words[1] << 1) >>> 21;
  const rightField = (words[3] << 1) >>> 21;
  const exponent = max(leftField, rightField, EXPONENT_OFFSET) - EXPONENT_OFFSET;
  const scale = PER_UNIT[exponent];
  let sum = trunc(left * scale) + trunc(right * scale);
  const size = abs(sum);
  if (size < 256) return vanishingSum(left, right);
  meter[0] += ALIGN_CYCLES[abs(leftField - rightField)] + NORMALIZE_CYCLES[clz32(size / 512)];
  // With equal exponents a stray carry adds one to the rounding byte.
  if (size >= 2 ** 40) sum = trunc((leftField === rightField ? sum + sign(sum) : sum) / 2) * 2;
  sum *= UNIT[exponent];
  return exponent > 32 && exponent < 255 ? sum : withinRange(sum);
}

/** What is left in the rounding byte alone counts for nothing. */
function vanishingSum(left: number, right: number): number {
  meter[0] += right === 0 ? ZERO_OPERAND_CYCLES : CANCELLING_CYCLES;
  return right === 0 ? left : 0;
}

function withinRange(x: number): number {
  if (abs(x) >= TOO_LARGE) fail('OVERFLOW');
  return abs(x) < SMALLEST ? 0 : x;
}

export function subtract(left: number, right: number): number {
  return add(left, -right);
}
