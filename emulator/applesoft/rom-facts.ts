// The plain facts that programs read from Applesoft's ROM, made from our own tables and put at Apple's addresses.
import { HIGH_BIT } from '../firmware/characters.ts';
import type { Bus } from '../hardware/bus.ts';
import { ERROR_CODES } from './errors.ts';
import { colorPattern } from './hires/page.ts';
import { cosine } from './hires/shapes.ts';
import { KEYWORDS } from './keywords.ts';
import { store } from './numbers/format.ts';
import { LOWEST_INTEGER } from './numbers/integers.ts';
import { EXP2_SERIES, LOG2_SERIES } from './numbers/powers.ts';
import { LOWER_BOUND, UPPER_BOUND } from './numbers/print.ts';
import { INCREMENT, MULTIPLIER } from './numbers/random.ts';
import { coefficientsOf } from './numbers/series.ts';
import { ARCTANGENT_SERIES, SINE_SERIES } from './numbers/trigonometry.ts';

const NUMBER_SIZE = 5;

const codesOf = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));

/** A table of words, in which each one's last letter has bit 7 set. */
export function wordTable(words: readonly string[]): number[] {
  return words.flatMap((word) => codesOf(word).map((code, at) => (at === word.length - 1 ? code | HIGH_BIT : code)));
}

function packed(...numbers: number[]): number[] {
  const bytes = new Uint8Array(numbers.length * NUMBER_SIZE);
  for (const [index, number] of numbers.entries()) store(new DataView(bytes.buffer), index * NUMBER_SIZE, number);
  return [...bytes];
}

/** A series begins with its degree. */
function series(terms: Float64Array): number[] {
  const coefficients = coefficientsOf(terms);
  return [coefficients.length - 1, ...packed(...coefficients)];
}

const tableOf = (length: number, entry: (index: number) => number): number[] =>
  Array.from({ length }, (_, at) => entry(at));

export function installRomFacts(bus: Bus): void {
  const facts: (readonly [address: number, bytes: readonly number[]])[] = [
    [0xd0d0, [...wordTable(KEYWORDS), 0, ...wordTable(Object.keys(ERROR_CODES))]],
    [0xd350, codesOf(' ERROR\x07\0 IN \0\rBREAK\x07\0')],
    [0xdcdf, codesOf('?EXTRA IGNORED\r\0?REENTER\r\0')],
    [0xe0fe, packed(LOWEST_INTEGER)],
    [0xe913, [...packed(1), ...series(LOG2_SERIES), ...packed(Math.SQRT1_2, Math.SQRT2, -0.5, Math.LN2)]],
    [0xea50, packed(10)],
    [0xed0a, packed(LOWER_BOUND, UPPER_BOUND, 1e9)],
    [0xee64, packed(0.5)],
    [0xeedb, [...packed(Math.LOG2E), ...series(EXP2_SERIES)]],
    // RND's two are a byte short, so the second overlaps the first.
    [0xefa6, packed(MULTIPLIER)],
    [0xefaa, packed(INCREMENT)],
    [0xf066, [...packed(Math.PI / 2, 2 * Math.PI, 0.25), ...series(SINE_SERIES)]],
    [0xf0ce, series(ARCTANGENT_SERIES)],
    // The mask of each hi-res dot, the cosines that turn shapes, and the pattern of each HCOLOR=.
    [0xf5b2, tableOf(7, (dot) => HIGH_BIT | (1 << dot))],
    [0xf5ba, tableOf(17, (step) => cosine(step) - 1)],
    [0xf6f6, tableOf(8, colorPattern)],
  ];
  for (const [address, bytes] of facts) bus.setRom(address, bytes);
}
