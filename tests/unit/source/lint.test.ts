import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lint } from '../../../emulator/source/index.ts';
import { CLEAN, listedOnScreen } from './programs.ts';

const marks = (text) =>
  lint(text).map(({ rule, row, from, to }) => `${rule} ${text.split('\n')[row - 1].slice(from, to)}`);

test.each([
  ['10 PRINT (1 + 2: END', ['syntax :']],
  ['  10 print 1 +', ['syntax +']],
  ['10 A = "X"', [expect.stringMatching(/^syntax/)]],
  ['10 IF X THEN 99', ['missing-line 99']],
  ['10 ON X GOSUB 10,25,10,35', ['missing-line 25', 'missing-line 35']],
  ['10 ONERR GOTO 5\nRUN 7', ['missing-line 5', 'missing-line 7']],
  ['10 SCORE = 1', ['hidden-keyword SCORE']],
  ['10 PRINT SCORE', ['hidden-keyword SCORE']],
  ['10 TOTAL = TOTAL + 1', ['hidden-keyword TOTAL']],
  ['10 REMAINDER = 7', ['hidden-keyword REMAINDER']],
  ['10 IF A > LE THEN 10', ['hidden-keyword LE THEN']],
  ['10 IF A THEN END', ['hidden-keyword A THEN']],
  ['10 SPEEDY = 1: SPELL = 2\n20 PRINT SPELL', ['same-variable SPELL']],
  [`10 REM ${'X'.repeat(235)}`, ['long-line XXX']],
  ['10 GOTO 20\n20 PRINT "É"', ['unreadable 20 PRINT "É"']],
  ['MY GAME\n10 END', ['reading MY GAME']],
])('marks %j', (text, expected) => expect(marks(text)).toEqual(expected));

test.each([
  CLEAN,
  listedOnScreen(CLEAN),
  '10 FORI=1TO9:IFIORJTHENPRINTNOTI\n20 NEXTI:GOTO10',
  '10 GO TO 10',
  '10 AB = 1E3: ABC$ = "GOTO 5": ABD% = 2: ABE(1) = 3: DEF FN ABF(X) = X: REM GOTO 6',
  '10 & SORT A$, TOTAL',
  '10 PRINT "UNCLOSED',
  '10 LIST 5,500: DATA SCORE, GOTO 7',
  '10 END\nSAVE TOTAL SCORE\nCALL -151\n300:A9 00',
])('passes %j', (text) => expect(lint(text)).toEqual([]));

test('passes the benchmark programs', () => {
  const folder = 'tests/bench/programs';
  expect(readdirSync(folder).flatMap((name) => lint(readFileSync(`${folder}/${name}`, 'utf8')))).toEqual([]);
});

test('says how the machine reads a name', () => {
  expect(lint('10 SCORE = 1')[0]).toMatchObject({
    severity: 'error',
    line: 10,
    message: expect.stringContaining('SC OR E'),
  });
});
