// Operands for the arithmetic comparison, crowded where the ROM has its edges.
import type { Dice } from './dice.ts';

const EDGE_BYTES = [0, 0, 0, 1, 0x20, 0x7f, 0x80, 0xb0, 0xfe, 0xff, 0xff];
const LANDMARKS = [1, 0.5, 0.25, 10, 0.01, 88.03, 32768, 65536, 1e8, 1e9, 2 ** 31, Math.PI / 2, Math.PI, Math.LN2];

/** Cuts a double down to the accumulator's range and to `bits` bits. */
export function fit(x: number, bits: 32 | 40): number {
  if (Math.abs(x) < 2 ** -128 || Math.abs(x) >= 2 ** 127) return 0;
  let unit = 2 ** (Math.floor(Math.log2(Math.abs(x))) - bits);
  while (Math.abs(x) / unit >= 2 ** bits) unit *= 2;
  return Math.trunc(x / unit) * unit;
}

function fromBytes(dice: Dice, exponent: number): number {
  const edgy = dice.chance(50);
  let mantissa = 0;
  for (let index = 0; index < 5; index++) {
    const byte = edgy && dice.chance(75) ? dice.pick(EDGE_BYTES) : dice.below(256);
    mantissa = mantissa * 256 + (index === 0 ? byte | 0x80 : byte);
  }
  return mantissa * 2 ** (exponent - 168);
}

/** A number that differs from `x` in its last bits only. */
export function near(dice: Dice, x: number): number {
  return fit(x * (1 + dice.between(-600, 600) * 2 ** -dice.pick([40, 40, 40, 32, 24])), 40);
}

export function operand(dice: Dice): number {
  const size = dice.weighted(
    [8, () => fromBytes(dice, dice.between(120, 140))],
    [3, () => fromBytes(dice, dice.between(90, 170))],
    [2, () => fromBytes(dice, dice.between(1, 255))],
    [2, () => fromBytes(dice, dice.pick([1, 2, 3, 64, 65, 127, 128, 129, 191, 192, 193, 254, 255]))],
    [4, () => dice.below(dice.pick([4, 20, 300, 70000, 2 ** 32]))],
    [2, () => dice.below(100000) / dice.pick([10, 100, 1000])],
    [2, () => near(dice, dice.pick(LANDMARKS) * dice.pick([1, 1, 1, 2, 3, 10]))],
  );
  return fit(dice.chance(30) ? -size : size, 40);
}

/** Text that is, or begins like, a number. */
export function numeral(dice: Dice): string {
  if (dice.chance(15)) return dice.several(0, 10, () => dice.pick('0123456789..EE+- X')).join('');
  const digits = (most: number) => dice.several(0, most, () => dice.pick('00123456789')).join('');
  const longest = dice.pick([3, 3, 6, 12, 45]);
  const fraction = dice.chance(60) ? `.${digits(longest)}` : '';
  const exponent = dice.chance(30) ? `E${dice.pick(['', '+', '-', '-'])}${dice.below(dice.pick([10, 45, 130]))}` : '';
  return dice.pick(['', '', '', '-', '+']) + digits(longest) + fraction + exponent;
}
