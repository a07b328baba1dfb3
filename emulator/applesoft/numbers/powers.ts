import { CALL_DEPTH, fail } from '../errors.ts';
import { add, subtract } from './add.ts';
import { constant, exponentOf, PER_UNIT, powerOfTwo, round, SMALLEST, UNIT, zeroFrom } from './format.ts';
import { floatCycles, floor } from './integers.ts';
import { meter } from './meter.ts';
import { divide, multiply } from './multiply.ts';
import { oddPolynomial, polynomial, series } from './series.ts';

const ROOT_HALF = constant('803504f334');
const ROOT_TWO = constant('813504f334');
const LOG_OF_TWO = constant('80317217f8');
const LOG2_OF_E = constant('8138aa3b29');
const LOG2_SERIES = series('7f5e56cb79 80139b0b64 8076389316 8238aa3b20');
const EXP2_SERIES = series('7134583e56 74167eb31b 772feee385 7a1d841c2a 7c6359580a 7e75fde7c6 8031721810 8100000000');

const LOG_CYCLES = 260;
const EXP_CYCLES = 290;
const POWER_CYCLES = 300;
const SQR_CYCLES = 180;

/** Powers keep the result's sign on the stack while they call LOG and EXP. */
const CALL_FROM_POWER = CALL_DEPTH + 1;

export function log(x: number): number {
  if (x <= 0) fail('ILLEGAL QUANTITY');
  const twos = exponentOf(x) - 128;
  const fraction = x * powerOfTwo(-twos);
  const ratio = subtract(1, divide(ROOT_TWO, add(ROOT_HALF, fraction)));
  const log2 = add(round(add(-0.5, oddPolynomial(LOG2_SERIES, ratio))), twos);
  meter[0] += LOG_CYCLES + floatCycles(twos, 8);
  return multiply(LOG_OF_TWO, log2);
}

export function exp(x: number): number {
  return exponential(x, 0);
}

function exponential(x: number, stackUsed: number): number {
  const twos = multiply(LOG2_OF_E, x);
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
  const result = polynomial(EXP2_SERIES, -subtract(whole, nudged)) * powerOfTwo(whole);
  meter[0] += EXP_CYCLES;
  return whole === -128 || result < SMALLEST ? 0 : result;
}

/** EXP(LOG(base) * exponent), even for whole exponents: hence 7^2 = 49.0000001. */
export function power(base: number, exponent: number): number {
  if (exponent === 0) return exp(0);
  if (base === 0) return zeroFrom(exponent);
  const times = round(exponent);
  if (base < 0 && floor(times) !== times) fail('ILLEGAL QUANTITY', CALL_FROM_POWER);
  const size = exponential(multiply(times, log(Math.abs(base))), CALL_FROM_POWER);
  meter[0] += POWER_CYCLES;
  const odd = base < 0 && Math.abs(times) < 2 ** 31 && (times & 1) === 1;
  return odd ? 0 - size : size;
}

export function sqr(x: number): number {
  meter[0] += SQR_CYCLES;
  return power(round(x), 0.5);
}
