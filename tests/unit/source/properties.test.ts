import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KEYWORDS } from '../../../emulator/applesoft/keywords.ts';
import {
  lint,
  readFile,
  readText,
  renumber,
  SourceError,
  writeList,
  writeText,
  writeTokenized,
} from '../../../emulator/source/index.ts';
import { CLEAN, listedOnScreen, programs, runText, SEEDED, stored, storedFrom } from './programs.ts';

const holds = (arbitrary, check, numRuns = SEEDED.numRuns) =>
  fc.assert(fc.property(arbitrary, check), { ...SEEDED, numRuns });

const scrap = fc.constantFrom(...KEYWORDS, ...'AENOT$%(),;:" ?.019\x04\x07'.split(''), 'x');
const soup = fc.array(scrap, { minLength: 1, maxLength: 20 }).map((scraps) => scraps.join(''));

describe('round trips', () => {
  test.each([
    ['text', (listing) => readText(writeText(listing))],
    ["LIST's spacing", (listing) => readText(writeList(listing))],
    ['a tokenized file', (listing) => readFile(writeTokenized(listing)).listing],
    ['a DOS file', (listing) => readFile(writeTokenized(listing, { lengthHeader: true })).listing],
  ])('through %s', (_, trip) => {
    holds(programs, (text) => void expect(stored(trip(readText(text)))).toEqual(storedFrom(text)));
  });

  test('of any tokens, sound or not, through text', () => {
    const lines = soup
      .map((text) => `10 :${text}`)
      .filter((text) => !lint(text).some(({ rule }) => rule === 'unreadable'));
    holds(lines, (text) => void expect(storedFrom(writeText(readText(text)))).toEqual(storedFrom(text)), 2000);
  });

  test.each([
    ['40 columns', []],
    ['80 columns', ['PR#3']],
  ])("through the machine's LIST in %s", (_, setup) => {
    holds(programs, (text) => void expect(storedFrom(listedOnScreen(text, setup))).toEqual(storedFrom(text)));
  });
});

test('round trips through LIST in a narrow window, given one row to show that it was narrow', () => {
  // A row such as `200  RUN`, in its right place, cannot be told from a line.
  const shown = programs
    .filter((text) => !/0 {2}RUN/.test(text))
    .map((text) => `5 PRINT "${'X'.repeat(200)}"\n${text}`);
  holds(shown, (text) => void expect(storedFrom(listedOnScreen(text, ['POKE 33,33']))).toEqual(storedFrom(text)));
});

test('renumbering keeps behaviour', () => {
  const target = fc.nat(45);
  const statement = fc.oneof(
    target.map((to) => `GOTO ${to}`),
    target.map((to) => `GOSUB${to}`),
    target.map((to) => `IF N < 9 THEN ${to}`),
    target.map((to) => `ONERR GOTO ${to}`),
    fc.array(target, { minLength: 1, maxLength: 3 }).map((list) => `ON N - INT(N / 3) * 3 GOTO ${list}`),
    fc.constantFrom('RETURN', 'X = 1 / 0', 'PRINT "GOTO 3"', 'REM'),
  );
  const lines = fc.uniqueArray(fc.tuple(fc.nat(40), statement), {
    minLength: 15,
    maxLength: 35,
    selector: ([number]) => number,
  });
  const behaviour = (text) =>
    runText(text)
      .output.replace(/ IN \d+/, '')
      .slice(0, 400);
  holds(
    fc.tuple(lines, fc.integer({ min: 1, max: 12 })),
    ([program, step]) => {
      const text = program
        .map(([number, code], at) => `${number} PRINT ${at}: N = N + 1: ON N > 30 GOTO 50: ${code}`)
        .join('\n');
      const whole = `${text}\n50 END`;
      expect(behaviour(renumber(whole, { start: step, step }))).toBe(behaviour(whole));
    },
    60,
  );
});

describe('the readers throw nothing but their own error', () => {
  const survives = (read) => (input) => {
    try {
      read(input);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      expect(error.message).not.toMatch(/undefined|NaN/);
    }
  };
  const noise = fc.constantFrom(
    '\n',
    '\n10 ',
    '\r20  ',
    '\n     ',
    '\n]',
    '\nCALL -151\n',
    '\t',
    '“',
    '”',
    '\ufeff',
    '…',
    '\0',
    '99999',
  );
  const texts = fc
    .array(fc.oneof(soup, noise, noise, fc.string({ unit: 'binary', maxLength: 3 })), { size: 'medium' })
    .map((parts) => parts.join(''));

  test('on any text', () => {
    holds(
      texts,
      survives((text) => renumber(text)),
      1000,
    );
    holds(
      texts,
      (text) => void expect(lint(text).filter(({ from, to }) => !(from >= 0 && to >= from))).toEqual([]),
      1000,
    );
  });

  test('on any bytes', () => holds(fc.uint8Array({ size: 'medium' }), survives(readFile), 2000));

  test('on damaged tokenized files', () => {
    const whole = writeTokenized(readText(CLEAN), { lengthHeader: true });
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.oneof(fc.constant(0), fc.nat(255))), {
      maxLength: 4,
    });
    const files = fc
      .tuple(damage, fc.nat(2 * whole.length))
      .map(([pokes, length]) => pokes.reduce((bytes, [at, byte]) => bytes.with(at, byte), whole).slice(0, length));
    holds(files, survives(readFile), 2000);
  });
});
