import { CALL_DEPTH, fail } from '../errors.ts';
import { doubles, EXPONENT_OFFSET, mantissaOf, PER_UNIT, round, SMALLEST, UNIT, words, zeroFrom } from './format.ts';
import { meter } from './meter.ts';

const MULTIPLY_CYCLES = 110;
const ZERO_BYTE_CYCLES = 110;
const AVERAGE_BYTE_CYCLES = 480;
const DIVIDE_CYCLES = 1666;
const QUOTIENT_BIT_CYCLES = 46;

function countOnes(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** By a byte of the multiplier: each one bit costs an addition, and a zero byte is skipped. */
const BYTE_CYCLES = Int32Array.from({ length: 256 }, (_, byte) =>
  byte === 0 ? ZERO_BYTE_CYCLES : 335 + 37 * countOnes(byte),
);

/** By the two halves of the multiplier's double. */
export function productCycles(high: number, low: number): number {
  const upper = MULTIPLY_CYCLES + BYTE_CYCLES[((high >> 13) & 255) | 128] + BYTE_CYCLES[(high >> 5) & 255];
  return upper + (low === 0 ? 3 * ZERO_BYTE_CYCLES : 2 * AVERAGE_BYTE_CYCLES + BYTE_CYCLES[(low >> 13) & 255]);
}

/** The product of the mantissas is cut off at 40 bits before it is normalized. */
function multiplyDoubles(): void {
  const low = words[2];
  const high = words[3];
  const exponent = ((words[1] >> 20) & 0x7ff) + ((high >> 20) & 0x7ff) - (2 * EXPONENT_OFFSET + 128);
  if (exponent < 2 || exponent > 255) {
    doubles[0] = multiplyAtTheLimits(doubles[0], doubles[1], exponent);
    return;
  }
  const product = doubles[0] * doubles[1] * PER_UNIT[exponent];
  const mantissa = Math.trunc(product);
  meter[0] += productCycles(high, low);
  // A multiplier of 21 bits or fewer leaves the double product exact. Otherwise that may have been rounded up to a
  // whole number, and a zero middle byte may set off the ROM's bug.
  const doubtful = low !== 0 && (mantissa === product || ((high & 31) | (low >>> 29)) === 0);
  if (doubtful) doubles[0] = multiplyByBytes(doubles[0], doubles[1]) * UNIT[exponent];
  else doubles[0] = mantissa * UNIT[exponent];
}

export function multiply(left: number, right: number): number {
  doubles[0] = left;
  doubles[1] = right;
  multiplyDoubles();
  return doubles[0];
}

/** The exponent is checked before normalizing, so some products that would fit overflow. */
function multiplyAtTheLimits(left: number, right: number, exponent: number): number {
  if (exponent > 255) fail('OVERFLOW', CALL_DEPTH);
  meter[0] += 30;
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

/** The divisor is rounded first, and the quotient is cut off at 34 bits before it is normalized. */
function divideDoubles(): void {
  const left = doubles[0];
  const divisor = round(doubles[1]);
  if (divisor === 0) fail('DIVISION BY ZERO');
  doubles[1] = divisor;
  const exponent = ((words[1] >> 20) & 0x7ff) - ((words[3] >> 20) & 0x7ff) + 129;
  if (left === 0 || exponent < 1) {
    meter[0] += 70;
    doubles[0] = zeroFrom(divisor);
    return;
  }
  if (exponent > 255) fail('OVERFLOW', exponent > 256 ? CALL_DEPTH : 0);
  const quotient = (left / divisor) * PER_UNIT[exponent] * 2 ** -6;
  let mantissa = Math.trunc(quotient);
  if (mantissa === quotient && exceeds(mantissa * 64 * UNIT[exponent], divisor, left)) mantissa -= Math.sign(mantissa);
  meter[0] += DIVIDE_CYCLES + QUOTIENT_BIT_CYCLES * countOnes(Math.abs(mantissa) * 0.25);
  const result = mantissa * 64 * UNIT[exponent];
  // At the smallest exponent the ROM loses the sign.
  doubles[0] = exponent > 1 ? result : Math.abs(result) < SMALLEST ? 0 : Math.abs(result);
}

export function divide(left: number, right: number): number {
  doubles[0] = left;
  doubles[1] = right;
  divideDoubles();
  return doubles[0];
}

/** Whether quotient x divisor is larger in size than the dividend: in two halves, so that each product is exact. */
function exceeds(quotient: number, divisor: number, dividend: number): boolean {
  const spread = quotient * (2 ** 36 + 1);
  const top = spread - (spread - quotient);
  return (top * divisor - dividend + (quotient - top) * divisor) * dividend > 0;
}
