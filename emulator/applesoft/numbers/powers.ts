import { CALL_DEPTH, fail } from '../errors.ts';
import { plus } from './add.ts';
import {
  constant,
  doubles,
  exponentOf,
  PER_UNIT,
  powerOfTwo,
  round,
  SMALLEST,
  SO_FAR,
  UNIT,
  zeroFrom,
} from './format.ts';
import { floatCycles, floor } from './integers.ts';
import { meter } from './meter.ts';
import { divideInto, times } from './multiply.ts';
import { oddPolynomial, polynomial, series } from './series.ts';

const ROOT_HALF = constant('803504f334');
const ROOT_TWO = constant('813504f334');
const LOG_OF_TWO = constant('80317217f8');
const LOG2_OF_E = constant('8138aa3b29');
export const LOG2_SERIES = series('7f5e56cb79 80139b0b64 8076389316 8238aa3b20');
export const EXP2_SERIES = series(
  '7134583e56 74167eb31b 772feee385 7a1d841c2a 7c6359580a 7e75fde7c6 8031721810 8100000000',
);

const LOG_CYCLES = 195;
const EXP_CYCLES = 390;
const POWER_CYCLES = 257;
const SQR_CYCLES = 207;

/** Powers keep the result's sign on the stack while they call LOG and EXP. */
const CALL_FROM_POWER = CALL_DEPTH + 1;

function takeLogarithm(): void {
  const x = doubles[SO_FAR];
  if (x <= 0) fail('ILLEGAL QUANTITY');
  const twos = exponentOf(x) - 128;
  doubles[SO_FAR] = x * powerOfTwo(-twos);
  plus(ROOT_HALF);
  divideInto(ROOT_TWO);
  doubles[SO_FAR] = -doubles[SO_FAR];
  plus(1);
  oddPolynomial(LOG2_SERIES);
  plus(-0.5);
  const fraction = round(doubles[SO_FAR]);
  doubles[SO_FAR] = twos;
  plus(fraction);
  meter[0] += LOG_CYCLES + floatCycles(twos, 8);
  times(LOG_OF_TWO);
}

export function log(x: number): number {
  doubles[SO_FAR] = x;
  takeLogarithm();
  return doubles[SO_FAR];
}

export function exp(x: number): number {
  doubles[SO_FAR] = x;
  return exponential(0);
}

function exponential(stackUsed: number): number {
  times(LOG2_OF_E);
  const twos = doubles[SO_FAR];
  // The ROM adds $50 to the rounding byte, and takes the whole part without that byte.
  const exponent = exponentOf(twos);
  const mantissa = twos === 0 ? 0 : Math.abs(twos) * PER_UNIT[exponent] + 0x50;
  const unit = twos < 0 ? -UNIT[exponent] : UNIT[exponent];
  const roundingByte = mantissa & 255;
  const upper = (mantissa - roundingByte) * unit;
  if (upper >= 127) fail('OVERFLOW', stackUsed + CALL_DEPTH);
  if (upper <= -128) return zeroFrom(upper);
  const whole = floor(upper);
  // A carry out of the mantissa shifts it along, but not the rounding byte.
  const nudged = upper + roundingByte * (mantissa < 2 ** 40 ? unit : 2 * unit);
  doubles[SO_FAR] = -nudged;
  plus(whole);
  doubles[SO_FAR] = -doubles[SO_FAR];
  polynomial(EXP2_SERIES);
  const result = doubles[SO_FAR] * powerOfTwo(whole);
  meter[0] += EXP_CYCLES;
  return whole === -128 || result < SMALLEST ? 0 : result;
}

/** EXP(LOG(base) * exponent), even for whole exponents: hence 7^2 = 49.0000001. */
export function power(base: number, exponent: number): number {
  if (exponent === 0) return exp(0);
  if (base === 0) return zeroFrom(exponent);
  const count = round(exponent);
  if (base < 0 && floor(count) !== count) fail('ILLEGAL QUANTITY', CALL_FROM_POWER);
  doubles[SO_FAR] = Math.abs(base);
  takeLogarithm();
  times(count);
  const size = exponential(CALL_FROM_POWER);
  meter[0] += POWER_CYCLES;
  const odd = base < 0 && Math.abs(count) < 2 ** 31 && (count & 1) === 1;
  return odd ? 0 - size : size;
}

export function sqr(x: number): number {
  meter[0] += SQR_CYCLES;
  return power(round(x), 0.5);
}
