// The order of the operands matters throughout: the left is rounded, the right keeps its rounding byte.
import { alignmentCycles, plus } from './add.ts';
import { constant, doubles, exponentOf, PER_UNIT, round, SO_FAR, UNIT, words } from './format.ts';
import { meter } from './meter.ts';
import { maySlip, times } from './multiply.ts';

const SERIES_CYCLES = 76;
const TERM_CYCLES = 205;
const AVERAGE_PRODUCT_CYCLES = 2439;

/** By how many places the product lies below the coefficient: a term's multiplication and addition. */
const STEP_CYCLES = Uint16Array.from(
  { length: 33 },
  (_, gap) => TERM_CYCLES + AVERAGE_PRODUCT_CYCLES + alignmentCycles(gap),
);

/** For each coefficient, the highest power's first: its signed 40 bits, their unit's reciprocal, and their unit. */
export type Series = Float64Array;
const TERM_SIZE = 3;

export function series(storedBytes: string): Series {
  const values = storedBytes.split(' ').map(constant);
  return new Float64Array(
    values.flatMap((value) => [
      value * PER_UNIT[exponentOf(value)],
      PER_UNIT[exponentOf(value)],
      UNIT[exponentOf(value)],
    ]),
  );
}

/**
 * Of the result so far, by Horner's rule. A product is usually smaller than the coefficient that it is added to, so
 * that cutting it off once, at the coefficient's 40th bit, does for both operations. Any step with a doubt about it is
 * done the long way.
 */
export const polynomial = (terms: Series): void => {
  const x = round(doubles[SO_FAR]);
  let cycles = SERIES_CYCLES;
  let sum = x;
  let unit = 1;
  let factor = terms[0] * terms[2];
  for (let at = TERM_SIZE; at < terms.length; at += TERM_SIZE) {
    const product = factor * unit * terms[at + 1] * sum;
    const cut = Math.trunc(product);
    const size = Math.abs(cut);
    doubles[0] = sum;
    if (cut !== product && !maySlip(words[1], words[0]) && size < 2 ** 39 - 256) {
      sum = terms[at] + cut;
      if (Math.abs(sum) >= 2 ** 40) sum = Math.trunc(sum * 0.5) * 2;
      unit = terms[at + 2];
      cycles += STEP_CYCLES[Math.clz32(size * 2 ** -8)];
    } else {
      doubles[SO_FAR] = sum * unit;
      times(factor);
      plus(terms[at] * terms[at + 2]);
      sum = doubles[SO_FAR];
      unit = 1;
      cycles += TERM_CYCLES;
    }
    factor = x;
  }
  meter[0] += cycles;
  doubles[SO_FAR] = sum * unit;
};

/** A polynomial with odd powers only. */
export const oddPolynomial = (terms: Series): void => {
  const x = round(doubles[SO_FAR]);
  meter[0] += SERIES_CYCLES + TERM_CYCLES;
  doubles[SO_FAR] = x;
  times(x);
  polynomial(terms);
  times(x);
};

export function coefficientsOf(terms: Series): number[] {
  return Array.from({ length: terms.length / TERM_SIZE }, (_, at) => terms[at * TERM_SIZE] * terms[at * TERM_SIZE + 2]);
}
