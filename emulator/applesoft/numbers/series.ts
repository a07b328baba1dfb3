// The order of the operands matters throughout: the left is rounded, the right keeps its rounding byte.
import { add, alignmentCycles } from './add.ts';
import { constant, doubles, exponentOf, PER_UNIT, round, UNIT, words } from './format.ts';
import { meter } from './meter.ts';
import { multiply } from './multiply.ts';

const SERIES_CYCLES = 130;
const TERM_CYCLES = 180;
const AVERAGE_PRODUCT_CYCLES = 2485;

/** By how many places the product lies below the coefficient: a term's multiplication and addition. */
const STEP_CYCLES = Uint16Array.from({ length: 33 }, (_, gap) => AVERAGE_PRODUCT_CYCLES + alignmentCycles(gap));

/** Coefficients, the highest power's first, with their exponent bytes. */
export interface Series {
  readonly values: Float64Array;
  readonly exponents: Uint8Array;
}

export function series(storedBytes: string): Series {
  const values = Float64Array.from(storedBytes.split(' '), constant);
  return { values, exponents: Uint8Array.from(values, exponentOf) };
}

/**
 * Horner's rule. A product is usually smaller than the coefficient that it is added to, so that cutting it off once,
 * at the coefficient's 40th bit, does for both operations. Any step with a doubt about it is done the long way.
 */
function sumSeries({ values, exponents }: Series): void {
  const x = round(doubles[0]);
  let cycles = SERIES_CYCLES + TERM_CYCLES * (values.length - 1);
  let sum = x;
  let factor = values[0];
  for (let index = 1; index < values.length; index++) {
    const scale = PER_UNIT[exponents[index]];
    const product = factor * scale * sum;
    const cut = Math.trunc(product);
    const next = values[index] * scale + cut;
    doubles[0] = sum;
    const middleByte = (words[1] & 31) | (words[0] >>> 29);
    if (cut !== product && middleByte !== 0 && Math.abs(cut) < 2 ** 39 - 256 && Math.abs(next) < 2 ** 40) {
      sum = next * UNIT[exponents[index]];
      cycles += STEP_CYCLES[Math.clz32(Math.abs(cut) / 256)];
    } else {
      sum = add(values[index], multiply(factor, sum));
    }
    factor = x;
  }
  meter[0] += cycles;
  doubles[0] = sum;
}

export function polynomial(terms: Series, argument: number): number {
  doubles[0] = argument;
  sumSeries(terms);
  return doubles[0];
}

/** A polynomial with odd powers only. */
export function oddPolynomial(terms: Series, argument: number): number {
  const x = round(argument);
  meter[0] += SERIES_CYCLES + TERM_CYCLES;
  return multiply(x, polynomial(terms, multiply(x, x)));
}
