import { add } from './add.ts';
import { constant, exponentOf, load, mantissaOf, store } from './format.ts';
import { meter } from './meter.ts';
import { multiply } from './multiply.ts';

/** RNDSEED: the last number that RND gave. */
const SEED = 0xc9;
// Both are a byte short in the ROM, and end with whatever follows them.
export const MULTIPLIER = constant('9835447a68');
export const INCREMENT = constant('6828b14620');

const FETCH_CYCLES = 90;
const STEP_CYCLES = 92;
const SHUFFLE_CYCLES = 177;

const seed = new DataView(new ArrayBuffer(5));

/** RND: the next number for a positive argument, the last one for zero, and a new sequence for a negative one. */
export function random(ram: Uint8Array, x: number): number {
  let source = x;
  if (x >= 0) {
    for (let index = 0; index < 5; index++) seed.setUint8(index, ram[SEED + index]);
    meter[0] += FETCH_CYCLES;
    if (x === 0) return load(seed, 0);
    source = add(INCREMENT, multiply(MULTIPLIER, load(seed, 0)));
    meter[0] += STEP_CYCLES;
  }
  const result = store(seed, 0, shuffle(source));
  for (let index = 0; index < 5; index++) ram[SEED + index] = seed.getUint8(index);
  return result;
}

/** Swaps the mantissa's first and last bytes, and puts the exponent in the rounding byte. */
function shuffle(x: number): number {
  const bits = (mantissaOf(x) / 256) | 0;
  const swapped = ((bits << 24) | (bits & 0xffff00) | (bits >>> 24)) >>> 0;
  const places = Math.clz32(swapped);
  meter[0] += SHUFFLE_CYCLES + 38 * (places >> 3) + 30 * (places & 7);
  return (swapped * 256 + exponentOf(x)) / 2 ** 40;
}
