import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  formatNumber,
  load,
  readAccumulator,
  readNumber,
  round,
  store,
  writeAccumulator,
} from '../../../emulator/applesoft/numbers/index.ts';
import { bytesOf, outcome, read } from './helpers.ts';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1983, numRuns: 1000 });

const accumulators = fc
  .tuple(fc.constantFrom(1, -1), fc.integer({ min: 2 ** 39, max: 2 ** 40 - 1 }), fc.integer({ min: 3, max: 253 }))
  .map(([sign, mantissa, exponent]) => sign * mantissa * 2 ** (exponent - 168));
const numberLikeText = fc.string({ unit: fc.constantFrom(...'0123456789.E+- X'), maxLength: 60 });

test('whole numbers of up to nine digits print and read exactly', () => {
  holds(fc.integer({ min: -999_999_999, max: 999_999_999 }), (whole) => {
    expect(formatNumber(whole)).toBe(String(whole));
    expect(read(String(whole))).toBe(whole);
  });
});

test('a number prints in one of two forms, with nine digits at most', () => {
  holds(accumulators, (x) => {
    const text = formatNumber(x);
    const size = Math.abs(Number(text));
    expect(text).toMatch(
      size >= 0.01 && size < 1e9 ? /^-?([1-9]\d*)?(\.\d*[1-9])?$/ : /^-?[1-9](\.\d*[1-9])?E[+-]\d\d$/,
    );
    expect(text.replace(/E.*|\D/g, '').replace(/^0/, '').length).toBeLessThanOrEqual(9);
  });
});

// The multiplication bug can cost 3 parts in 10^8.
test('what is printed reads back as nearly the same number', () => {
  holds(accumulators, (x) => {
    expect(Math.abs(Number(formatNumber(x)) / x - 1)).toBeLessThan(1e-7);
    expect(Math.abs(read(formatNumber(x)) / x - 1)).toBeLessThan(1e-7);
  });
});

test('the reader ignores spaces', () => {
  holds(numberLikeText, (text) => {
    expect(outcome(() => read(text))).toBe(outcome(() => read(text.replaceAll(' ', ''))));
  });
});

test('the reader overflows, or stops where the rest of the text no longer matters', () => {
  holds(numberLikeText, (text) => {
    const result = outcome(() => readNumber(bytesOf(text), 0));
    if (result === 'OVERFLOW') return;
    expect(text.slice(result.end)).not.toMatch(/^[\d ]/);
    expect(read(text.slice(0, result.end))).toBe(result.value);
  });
});

test('storing rounds to the nearest 32 bits, and loading gives that back', () => {
  const view = new DataView(new ArrayBuffer(5));
  holds(accumulators, (x) => {
    store(view, 0, x);
    expect(load(view, 0)).toBe(round(x));
    expect(Math.abs(round(x) / x - 1)).toBeLessThanOrEqual(2 ** -32);
  });
});

test('the accumulator in the zero page keeps all 40 bits', () => {
  const ram = new Uint8Array(256);
  holds(accumulators, (x) => {
    writeAccumulator(ram, 0x9d, x);
    expect(readAccumulator(ram, 0x9d)).toBe(x);
  });
});
