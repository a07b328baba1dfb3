import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runProgram } from '../../../components/elements/figures/shared/run-program.ts';
import { lineBytes } from '../../../components/elements/figures/typed/line-bytes.ts';
import { reduce } from '../../../components/elements/figures/typed/reduction.ts';
import { numberIn, storeTyped } from '../../../components/elements/figures/typed/stored-number.ts';
import { InputProblem } from '../../../components/elements/figures/typed/typed-text.ts';
import { Inspector } from '../../../emulator/applesoft/inspect.ts';
import { KEYWORDS } from '../../../emulator/applesoft/keywords.ts';

const SEEDED = { seed: 1983, numRuns: 300 };

describe('a number', () => {
  test.each(['.1', '-10', '1000000001', '6.02E23', '1.7E38', '-3E-39'])('%s has the bytes of a variable', (text) => {
    const { ram } = runProgram(`10 A = ${text}`).apple;
    const [{ address, value }] = new Inspector(ram).variables();
    expect(storeTyped(text)).toMatchObject({ bytes: ram.slice(address, address + 5), printed: value });
  });

  test.each([
    ['.5', '.5', 'exact'],
    ['− 1 0 0', '-100', 'exact'],
    ['0e5', '0', 'exact'],
    ['.1', '.10000000000582076609134674072265625', 'above'],
    ['4294967297', '4294967298', 'above'],
    ['8589934593', '8589934592', 'below'],
    ['1E-39', '0', 'lost'],
    ['1E-99999999999', '0', 'lost'],
  ])('%s is held as %s', (text, exact, fit) => {
    expect(storeTyped(text)).toMatchObject({ exact, fit });
  });

  test('any five bytes have a value and every digit of it', () => {
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 5, maxLength: 5 }), (bytes) => {
        const { exact, value } = numberIn(bytes);
        return Number(exact) === value;
      }),
      SEEDED,
    );
  });
});

describe('a line', () => {
  test.each(['10 PRINT "HI"; 6 + 7', '300 ?A', '63999 REM TO', '20 SCORE = 1', '5 data a b: print'])(
    '%s has the bytes that the machine stores',
    (text) => {
      const { ram } = runProgram(`${text}\nHOME`).apple;
      const { cells, stored } = lineBytes(text);
      expect(cells.flatMap(({ bytes }) => bytes)).toEqual([...ram.subarray(stored.start, stored.next)]);
    },
  );

  test('shows a keyword inside a name', () => {
    expect(lineBytes('SCORE').cells.map(({ meaning }) => meaning)).toEqual(['S', 'C', 'OR', 'E', 'end']);
  });
});

describe('an expression', () => {
  function rows(text) {
    const { stages, rest } = reduce(text);
    return [...stages.map(({ before, part, after, name }) => `${before}[${part}]${after} ${name}`), rest];
  }

  test.each([
    ['2+3*(8-6)^2', ['2+3*[(8-6)]^2 subtract', '2+3*[2^2] power', '2+[3*4] multiply', '[2+12] add', '14']],
    ['print -3^2', ['[-3]^2 sign', '[-3^2] power', '9']],
    ['NOT 3 >= 5', ['[NOT 3] >= 5 NOT', '[0 >= 5] compare', '0']],
    ['1E-3*+2', ['[1E-3*+2] multiply', '2E-03']],
    ['SQR(((4+5)))', ['SQR([((4+5))]) add', '[SQR(9)] function', '3']],
    ['LEN("(a"+"-")', ['LEN(["(a"+"-"]) join', '[LEN("(a-")] function', '3']],
    ['(1)+A(2*2)', ['(1)+A([2*2]) multiply', '(1)+[A(4)] unset variable', '[(1)+0] add', '1']],
  ])('%s', (text, expected) => {
    expect(rows(text)).toEqual(expected);
  });

  test('keeps the steps before an error', () => {
    expect(reduce('1/(2-2)')).toMatchObject({ rest: '1/0', error: 'DIVISION BY ZERO' });
  });
});

describe('bad input', () => {
  test.each([
    [storeTyped, '1.2.3', 'not a number'],
    [storeTyped, '1E39', 'OVERFLOW'],
    [lineBytes, '64000 END', 'stop at 63999'],
    [lineBytes, '10', 'deletes line 10'],
    [lineBytes, '10 REM é', 'U+00E9'],
    [reduce, '1'.repeat(240), '239 at most'],
    [reduce, ' ', 'Type an expression'],
  ])('is named: %#', (read, text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });

  test('never breaks a figure', () => {
    const word = fc.oneof(fc.constantFrom(...KEYWORDS), fc.constantFrom(...'()()"$%,.E A0129+-*'), fc.string());
    const texts = fc.array(word, { maxLength: 8 }).map((words) => words.join(''));
    const survives = (read) => (text) => {
      try {
        read(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InputProblem);
      }
    };
    for (const read of [storeTyped, lineBytes, reduce]) fc.assert(fc.property(texts, survives(read)), SEEDED);
  });
});
