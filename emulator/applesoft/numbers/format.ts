// A number is a sign, an exponent byte (0 means zero) and a 32-bit mantissa: 0.1mmm... x 2^(exponent - 128).
// The accumulator has a fifth mantissa byte, the rounding byte. A double holds all 40 bits exactly.
import { fail } from '../errors.ts';

/** The smallest magnitude that overflows. */
export const TOO_LARGE = 2 ** 127;
/** The smallest magnitude that is not zero. */
export const SMALLEST = 2 ** -128;
/** A double's exponent field, less this, is the exponent byte. */
export const EXPONENT_OFFSET = 894;

/** The high half of -0. */
const NEGATIVE_ZERO = 1 << 31;

/**
 * Where doubles' bits are looked at: `words[2n + 1]` is the high half of `doubles[n]`. The first is scratch. The second
 * carries a result from one step of a routine to the next, since engines box a double that is passed or returned.
 */
export const doubles = new Float64Array(2);
export const SO_FAR = 1;
export const words = new Int32Array(doubles.buffer);

/** By exponent byte: what the last of a number's 40 bits is worth, and its reciprocal. */
export const UNIT = Float64Array.from({ length: 256 }, (_, exponent) => powerOfTwo(exponent - 168));
export const PER_UNIT = UNIT.map((unit) => 1 / unit);

/** By exponent byte and sign bit: what the last of a stored number's 32 bits is worth. */
export const STORED_UNIT = Float64Array.from(
  { length: 512 },
  (_, index) => UNIT[index >> 1] * (index & 1 ? -256 : 256),
);

/** Built from its bits, since `**` need not be exact. */
export function powerOfTwo(exponent: number): number {
  words[0] = 0;
  words[1] = (exponent + 1023) << 20;
  return doubles[0];
}

export function exponentOf(x: number): number {
  doubles[0] = x;
  return x === 0 ? 0 : ((words[1] >> 20) & 0x7ff) - EXPONENT_OFFSET;
}

/** All 40 bits, as a positive integer. */
export function mantissaOf(x: number): number {
  return Math.abs(x) * PER_UNIT[exponentOf(x)];
}

/** Rounds to 32 bits, halves away from zero. */
export const nearestStored = (x: number): number => {
  // The nudge, far below the 40th bit, breaks ties; Veltkamp's split then keeps the nearest 32 bits.
  const nudged = x * (1 + 2 ** -44);
  const spread = nudged * (2 ** 21 + 1);
  return spread - (spread - nudged);
};

/** What the ROM does whenever it stores or stacks the accumulator. */
export function round(x: number): number {
  const rounded = nearestStored(x);
  if (Math.abs(rounded) >= TOO_LARGE) fail('OVERFLOW');
  return rounded;
}

/** The mantissa bytes of the latest zero to have any. */
const leftover = new Int32Array(1);

/**
 * The ROM makes a zero by clearing the exponent alone, so old mantissa bytes get stored with it. They change no result,
 * but they show where arrays lie under a graphics page. -0 stands for a zero that has them.
 */
export function zeroWith(mantissa: number): number {
  if (mantissa === 0) return 0;
  leftover[0] = mantissa;
  return -0;
}

/** Zero, made out of the accumulator `x`. */
export function zeroFrom(x: number): number {
  return x === 0 ? x : zeroWith((mantissaOf(x) / 256) & 0x7fffffff);
}

/** Reads the five bytes of a stored number. */
export function load(view: DataView, address: number): number {
  const exponent = view.getUint8(address);
  const mantissa = view.getInt32(address + 1);
  if (exponent === 0) return zeroWith(mantissa);
  return ((mantissa | 0x80000000) >>> 0) * STORED_UNIT[(exponent << 1) | (mantissa >>> 31)];
}

/** Rounds a number and writes its five bytes. Returns the rounded value. */
export function store(view: DataView, address: number, x: number): number {
  const rounded = round(x);
  doubles[0] = rounded;
  const high = words[1];
  const mantissa = (high & 0x80000000) | ((high & 0xfffff) << 11) | (words[0] >>> 21);
  view.setUint8(address, rounded === 0 ? 0 : (high >> 20) - EXPONENT_OFFSET);
  view.setInt32(address + 1, high === NEGATIVE_ZERO ? leftover[0] : mantissa);
  return rounded;
}

/** The number whose five stored bytes are given as ten hexadecimal digits. */
export function constant(bytes: string): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setUint8(0, Number.parseInt(bytes.slice(0, 2), 16));
  view.setUint32(1, Number.parseInt(bytes.slice(2), 16));
  return load(view, 0);
}
