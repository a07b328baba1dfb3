// The order of the operands matters throughout: the left is rounded, the right keeps its rounding byte.
import { add } from './add.ts';
import { constant, round } from './format.ts';
import { meter } from './meter.ts';
import { multiply } from './multiply.ts';

const SERIES_CYCLES = 130;
const TERM_CYCLES = 180;

/** Coefficients from their stored bytes, the highest power's first. */
export function coefficients(list: string): Float64Array {
  return Float64Array.from(list.split(' '), constant);
}

/** Horner's rule. */
export function polynomial(terms: Float64Array, argument: number): number {
  const x = round(argument);
  let sum = x;
  let factor = terms[0];
  for (let index = 1; index < terms.length; index++) {
    sum = add(terms[index], multiply(factor, sum));
    factor = x;
  }
  meter[0] += SERIES_CYCLES + TERM_CYCLES * (terms.length - 1);
  return sum;
}

/** A polynomial with odd powers only. */
export function oddPolynomial(terms: Float64Array, argument: number): number {
  const x = round(argument);
  meter[0] += SERIES_CYCLES + TERM_CYCLES;
  return multiply(x, polynomial(terms, multiply(x, x)));
}
