import { expect, test } from 'vitest';
import { renumber } from '../../../emulator/source/index.ts';
import { CLEAN, listedOnScreen, storedFrom } from './programs.ts';

test.each([
  [
    '1 GOTO 3\n2 GOSUB3:IF X THEN 1\n3 ON X GOTO 1, 2,3: ONERR GOTO 2: RUN 3',
    '10 GOTO 30\n20 GOSUB30:IF X THEN 10\n30 ON X GOTO 10, 20,30: ONERR GOTO 20: RUN 30',
  ],
  ['1 PRINT "GOTO 1";1: DATA GOTO 1: REM GOTO 1', '10 PRINT "GOTO 1";1: DATA GOTO 1: REM GOTO 1'],
  ['Title\n\n  7 goto 5\n]5 end\nGOTO 7\n', 'Title\n\n  20 goto 10\n]10 end\nGOTO 20\n'],
  ['0 GOTO\n1 ON X GOTO ,1', '10 GOTO10\n20 ON X GOTO10 ,20'],
  ['2 LIST 2-5: DEL 3,9\n4 END\n8 END', '10 LIST 10-21: DEL 11,31\n20 END\n30 END'],
  ['1 GOTO 99\n2 GOTO 10', '10 GOTO 99\n20 GOTO 21'],
])('%j', (before, after) => expect(renumber(before)).toBe(after));

test("takes a start and a step, and LIST's wrapped lines", () => {
  const numbering = { start: 100, step: 5 };
  expect(renumber(CLEAN, numbering)).toContain('GOTO 125\n120 PRINT');
  expect(storedFrom(renumber(listedOnScreen(CLEAN), numbering))).toEqual(storedFrom(renumber(CLEAN, numbering)));
});

test('refuses numbers that would be too high, and lines that would be too long', () => {
  expect(() => renumber(CLEAN, { start: 63990 })).toThrow(/63999/);
  expect(() => renumber(`1 ON X GOTO 1${',1'.repeat(100)}`)).toThrow(/too long/);
});
