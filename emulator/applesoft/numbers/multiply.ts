import { CALL_DEPTH, fail } from '../errors.ts';
import {
  doubles,
  EXPONENT_OFFSET,
  mantissaOf,
  PER_UNIT,
  round,
  SMALLEST,
  SO_FAR,
  UNIT,
  words,
  zeroFrom,
} from './format.ts';
import { meter } from './meter.ts';

const MULTIPLY_CYCLES = 132;
export const EARLY_EXIT_CYCLES = 106;
const ZERO_BYTE_CYCLES = 136;
const DIVIDE_CYCLES = 1647;
const ZERO_QUOTIENT_CYCLES = 92;
const QUOTIENT_BIT_CYCLES = 48;

export function countOnes(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** By a byte of the multiplier: each one bit costs an addition, and a zero byte is skipped. */
const BYTE_CYCLES = Int32Array.from({ length: 256 }, (_, byte) =>
  byte === 0 ? ZERO_BYTE_CYCLES : 335 + 37 * countOnes(byte),
);

/** By the two halves of the multiplier's double. */
export const productCycles = (high: number, low: number): number => {
  const upper = MULTIPLY_CYCLES + BYTE_CYCLES[((high >> 13) & 255) | 128] + BYTE_CYCLES[(high >> 5) & 255];
  const middle = BYTE_CYCLES[((high & 31) << 3) | (low >>> 29)];
  return upper + middle + BYTE_CYCLES[(low >> 21) & 255] + BYTE_CYCLES[(low >> 13) & 255];
};

/** Whether the multiplier, given as the halves of its double, may set off the ROM's bug: its middle byte is zero. */
export const maySlip = (high: number, low: number): boolean => ((high & 31) | (low >>> 29)) === 0;

/** Multiplies the result so far. The product of the mantissas is cut off at 40 bits before it is normalized. */
export const times = (left: number): void => {
  doubles[0] = left;
  const low = words[2];
  const high = words[3];
  const exponent = ((words[1] >> 20) & 0x7ff) + ((high >> 20) & 0x7ff) - (2 * EXPONENT_OFFSET + 128);
  if (exponent < 2 || exponent > 255) {
    doubles[SO_FAR] = multiplyAtTheLimits(doubles[0], doubles[SO_FAR], exponent);
    return;
  }
  const product = doubles[0] * doubles[SO_FAR] * PER_UNIT[exponent];
  const mantissa = Math.trunc(product);
  meter[0] += productCycles(high, low);
  // A multiplier of 21 bits or fewer leaves the double product exact, as does a left side of 13. Otherwise that may
  // have been rounded up to a whole number.
  const doubtful = low !== 0 && ((mantissa === product && (words[0] | (words[1] & 255)) !== 0) || maySlip(high, low));
  doubles[SO_FAR] = (doubtful ? multiplyByBytes(doubles[0], doubles[SO_FAR]) : mantissa) * UNIT[exponent];
};

export function multiply(left: number, right: number): number {
  doubles[SO_FAR] = right;
  times(left);
  return doubles[SO_FAR];
}

/** The exponent is checked before normalizing, so some products that would fit overflow. */
function multiplyAtTheLimits(left: number, right: number, exponent: number): number {
  if (exponent > 255) fail('OVERFLOW', CALL_DEPTH);
  meter[0] += EARLY_EXIT_CYCLES;
  if (exponent < 1) return zeroFrom(right);
  const product = multiplyByBytes(left, right) * UNIT[exponent];
  return Math.abs(product) < SMALLEST ? 0 : product;
}

/** The signed 40-bit product of the mantissas, a byte of the multiplier at a time. */
function multiplyByBytes(left: number, right: number): number {
  const multiplicand = mantissaOf(left) / 256;
  let multiplier = mantissaOf(right);
  let product = 0;
  let previous = 0;
  for (let count = 0; count < 5; count++) {
    const rest = Math.floor(multiplier / 256);
    const byte = multiplier - rest * 256;
    product = Math.floor(product / 256) + multiplicand * byte;
    // The ROM's bug: a second zero byte in a row shifts all but the rounding byte one place too far.
    if (byte === 0 && previous === 0) product = Math.floor(product / 512) * 256 + (product & 255);
    previous = byte;
    multiplier = rest;
  }
  return left < 0 === right < 0 ? product : -product;
}

/** Divides by the result so far, rounded. The quotient is cut off at 34 bits before it is normalized. */
export const divideInto = (left: number): void => {
  const divisor = round(doubles[SO_FAR]);
  if (divisor === 0) fail('DIVISION BY ZERO');
  doubles[0] = left;
  doubles[SO_FAR] = divisor;
  const exponent = ((words[1] >> 20) & 0x7ff) - ((words[3] >> 20) & 0x7ff) + 129;
  if (left === 0 || exponent < 1) {
    meter[0] += ZERO_QUOTIENT_CYCLES;
    doubles[SO_FAR] = zeroFrom(divisor);
    return;
  }
  if (exponent > 255) fail('OVERFLOW', exponent > 256 ? CALL_DEPTH : 0);
  const quotient = (left / divisor) * PER_UNIT[exponent] * 2 ** -6;
  let mantissa = Math.trunc(quotient);
  if (mantissa === quotient && exceeds(mantissa * 64 * UNIT[exponent], divisor, left)) mantissa -= Math.sign(mantissa);
  meter[0] += DIVIDE_CYCLES + QUOTIENT_BIT_CYCLES * countOnes(Math.abs(mantissa) * 0.25);
  const result = mantissa * 64 * UNIT[exponent];
  // At the smallest exponent the ROM loses the sign.
  doubles[SO_FAR] = exponent > 1 ? result : Math.abs(result) < SMALLEST ? 0 : Math.abs(result);
};

export function divide(left: number, right: number): number {
  doubles[SO_FAR] = right;
  divideInto(left);
  return doubles[SO_FAR];
}

/** Whether quotient x divisor is larger in size than the dividend: in two halves, so that each product is exact. */
function exceeds(quotient: number, divisor: number, dividend: number): boolean {
  const spread = quotient * (2 ** 36 + 1);
  const top = spread - (spread - quotient);
  return (top * divisor - dividend + (quotient - top) * divisor) * dividend > 0;
}
