import { CALL_DEPTH, fail } from '../errors.ts';
import { compare } from './compare.ts';
import { constant, exponentOf, mantissaOf, round, UNIT } from './format.ts';
import { meter } from './meter.ts';

/** Meant as -32768, but the ROM's constant is a byte short. Only this value passes, and it wraps to 32767. */
export const LOWEST_INTEGER = constant('9080000020');

/** By exponent byte: shifting the fraction out, by whole bytes and then by bits. */
export const SHIFT_CYCLES = Int32Array.from({ length: 160 }, (_, exponent) => {
  const places = 160 - exponent;
  if (exponent === 0) return 25;
  return places < 8 || places >= 136 ? 45 + 46 * places : 65 + 45 * (places >> 3) + 46 * (places & 7);
});
const NEGATIVE_CYCLES = 88;
const ADDRESS_CYCLES = 31;
const FLOAT_CYCLES = 62;
const FLOAT_ZERO_CYCLES = 201;
const FLOAT_NEGATIVE_CYCLES = 97;

/** The next whole number down, for a size below 2^31. */
export function wholePart(x: number): number {
  meter[0] += SHIFT_CYCLES[exponentOf(x)] + (x < 0 ? NEGATIVE_CYCLES : 0);
  return Math.floor(x);
}

/** As `wholePart`, and quicker, for a number that is not negative. */
export function truncate(x: number): number {
  const whole = x | 0;
  meter[0] += SHIFT_CYCLES[x === 0 ? 0 : 160 - Math.clz32(whole)];
  return whole;
}

/** What it costs to turn a whole number of up to `bits` bits into floating point. */
export function floatCycles(whole: number, bits: number): number {
  const places = Math.clz32(Math.abs(whole)) - 32 + bits;
  if (whole === 0) return FLOAT_ZERO_CYCLES;
  return FLOAT_CYCLES + 38 * (places >> 3) + 30 * (places & 7) + (whole < 0 ? FLOAT_NEGATIVE_CYCLES : 0);
}

export const wordCycles = (whole: number): number => floatCycles(whole, 16);

/** A signed 16-bit integer as a number (GIVAYF). */
export function fromInteger(whole: number): number {
  meter[0] += wordCycles(whole);
  return whole;
}

/** INT. From 2^31 up it changes nothing, not even the rounding byte. */
export function floor(x: number): number {
  if (Math.abs(x) >= 2 ** 31) return x;
  const whole = wholePart(x) | 0;
  meter[0] += floatCycles(whole, 32);
  return whole;
}

/** A signed 16-bit integer, as for integer variables and subscripts (AYINT). */
export function toInteger(x: number): number {
  if (Math.abs(x) >= 32768 && compare(LOWEST_INTEGER, x) !== 0) fail('ILLEGAL QUANTITY');
  return (wholePart(x) << 16) >> 16;
}

/** What an integer variable stores. Rounding first leaves the rounding byte's lower bits behind, and they still count. */
export function toStoredInteger(x: number): number {
  const rounded = round(x);
  if (x >= 0 || rounded === x) return toInteger(rounded);
  return toInteger(rounded - ((mantissaOf(x) * 2) & 255) * UNIT[exponentOf(rounded)]);
}

/** Whether making a byte of `x` leaves the top bit of the rounding byte set, from the last whole byte shifted out. */
export function leavesRoundingBit(x: number): boolean {
  return x >= 1 ? ((mantissaOf(x) / 2 ** 31) & 1) === 1 : x >= 2 ** -8;
}

/** An address, 0 to 65535; negative ones count down from the top (GETADR). */
export function toAddress(x: number): number {
  if (Math.abs(x) >= 65536) fail('ILLEGAL QUANTITY', CALL_DEPTH);
  meter[0] += ADDRESS_CYCLES;
  return wholePart(x) & 0xffff;
}
