import { ZERO } from '../characters.ts';
import { add } from './add.ts';
import { compare } from './compare.ts';
import { tenth, timesTen } from './decimal.ts';
import { constant } from './format.ts';
import { wholePart } from './integers.ts';
import { meter } from './meter.ts';
import { multiply } from './multiply.ts';

const DIGITS = 9;
/** Scaling brings a number between these: about 99,999,999.9 and 999,999,999.25. */
export const LOWER_BOUND = constant('9b3ebc1ffd');
export const UPPER_BOUND = constant('9e6e6b27fd');

const FORMAT_CYCLES = 1576;
const SCALING_STEP_CYCLES = 75;
const SUBTRACTION_CYCLES = 43;

/** A number as PRINT and STR$ give it (FOUT): nine digits at most, with an exponent below .01 and from 1E+09. */
export function formatNumber(x: number): string {
  if (x === 0) return '0';
  const { digits, exponent } = toDecimal(Math.abs(x));
  chargeForDigits(digits);
  return (x < 0 ? '-' : '') + layOut(digits.replace(/0+$/, ''), exponent);
}

/** Nine digits, and the power of ten that the first is worth. Every step rounds, as the ROM's do. */
function toDecimal(size: number): { digits: string; exponent: number } {
  let scaled = size < 1 ? multiply(1e9, size) : size;
  let exponent = size < 1 ? DIGITS - 10 : DIGITS - 1;
  for (; compare(UPPER_BOUND, scaled) < 0; exponent++) {
    scaled = tenth(scaled);
    meter[0] += SCALING_STEP_CYCLES;
  }
  if (compare(UPPER_BOUND, scaled) !== 0) {
    for (; compare(LOWER_BOUND, scaled) >= 0; exponent--) {
      scaled = timesTen(scaled);
      meter[0] += SCALING_STEP_CYCLES;
    }
    scaled = add(0.5, scaled);
  }
  return { digits: String(wholePart(scaled) | 0), exponent };
}

/** The ROM finds digits by subtracting a power of ten until it overshoots, then adding the next until it is back. */
function chargeForDigits(digits: string): void {
  let steps = 0;
  for (let index = 0; index < DIGITS; index++) {
    const digit = digits.charCodeAt(index) - ZERO;
    steps += index % 2 === 0 ? digit : 9 - digit;
  }
  meter[0] += FORMAT_CYCLES + SUBTRACTION_CYCLES * steps;
}

function layOut(digits: string, exponent: number): string {
  if (exponent < -2 || exponent >= DIGITS) {
    return `${layOut(digits, 0)}E${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  }
  if (exponent < 0) return `.${'0'.repeat(-exponent - 1)}${digits}`;
  const whole = exponent + 1;
  return digits.length > whole ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : digits.padEnd(whole, '0');
}
