// Whole numbers, and what the ROM's arithmetic costs on them. The tables know a number by its `zerosOf`.
import { COST } from '../costs.ts';
import { type Cell, NOT_WHOLE, toWhole } from '../memory/cells.ts';
import { alignmentCycles, CANCELLING_CYCLES, NORMALIZE_CYCLES, ZERO_OPERAND_CYCLES } from '../numbers/add.ts';
import { SHIFT_CYCLES } from '../numbers/integers.ts';
import { countOnes } from '../numbers/multiply.ts';

/** The leading zeros of its size, which is 32 for zero. */
export const zerosOf = (whole: number): number => Math.clz32((whole ^ (whole >> 31)) - (whole >> 31));

export const wholeIn = (cell: Cell): number => (cell.whole === NOT_WHOLE ? toWhole(cell.number) : cell.whole);

const byTwoNumbers = (cycles: (one: number, other: number) => number): Uint16Array =>
  Uint16Array.from({ length: 33 << 6 }, (_, index) => cycles(index >> 6, index & 63));

/** By `left << 6 | right`. */
export const WHOLE_ALIGN_CYCLES = byTwoNumbers((left, right) =>
  left === 32 || right === 32 ? ZERO_OPERAND_CYCLES : alignmentCycles(Math.abs(left - right)),
);

/** By `larger operand << 6 | sum`. Operands that cancel are not charged for being lined up. */
export const WHOLE_NORMALIZE_CYCLES = byTwoNumbers((operand, sum) => {
  if (sum <= operand) return 0;
  return sum === 32 ? CANCELLING_CYCLES - alignmentCycles(0) : NORMALIZE_CYCLES[sum - operand + 1];
});

/** For turning a whole number into an integer. */
export const WHOLE_SHIFT_CYCLES = Uint16Array.from(
  { length: 33 },
  (_, zeros) => SHIFT_CYCLES[zeros < 32 ? 160 - zeros : 0],
);

/** By subscript, for a list: turning it into an integer, and multiplying that by an element's size. */
export const SUBSCRIPT_CYCLES = new Uint16Array(0x8000).map(
  (_, index) => WHOLE_SHIFT_CYCLES[Math.clz32(index)] + COST.indexBit * countOnes(index),
);
