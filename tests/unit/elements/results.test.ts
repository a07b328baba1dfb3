import { expect, test } from 'vitest';
import { failedRange } from '../../../components/elements/listing/failed-range.ts';
import { needsWholeScreen, readsKeyboard } from '../../../components/elements/program-habits.ts';
import { rowsInUse, ScreenFit } from '../../../components/elements/terminal/screen-fit.ts';
import { explainError } from '../../../emulator/explain/index.ts';
import { AppleIIe } from '../../../emulator/index.ts';
import { Session } from '../../../emulator/session/index.ts';

function run(source: string) {
  const apple = new AppleIIe();
  const explanations = [];
  apple.onError = (report) => explanations.push(explainError(apple, report));
  new Session(apple, { source }).run(5_000_000);
  return { apple, explanation: explanations[0] };
}

test.each([
  ['10 A = 1: PRINT "A:B"; 1 / 0: END', 'PRINT "A:B"; 1 / 0'],
  ['10 goto 20\n\n  20 x=1:?a(11):rem why', '?a(11)'],
  [']10 PRINT “A”: NEXT', 'NEXT'],
  ['10 NEXT: REM\n10 PRINT: RETURN', 'RETURN'],
  ['PRINT 1\nA = 2: PRINT A / 0\nPRINT 3', 'PRINT A / 0'],
  ['10 PRINT 1\nRUN\nGOTO 99', 'GOTO 99'],
  ['10 PRINT 1\nLOAD NOTHING', 'LOAD NOTHING'],
])('in %j the statement that failed is %s', (source, statement) => {
  const { from, to } = failedRange(source, run(source).explanation);
  expect(source.slice(from, to)).toBe(statement);
});

test("another program's line of the same number is not marked", () => {
  expect(failedRange('10 PRINT 1', run('10 NEXT').explanation)).toBeUndefined();
  expect(failedRange('PRINT 1 / 2', run('PRINT 1 / 0').explanation)).toBeUndefined();
});

test.each([
  ['10 PRINT 1', 5],
  ['10 FOR I = 1 TO 8: PRINT I: NEXT', 12],
  ['10 VTAB 15: INVERSE: PRINT " ": NORMAL: VTAB 1', 15],
  ['PR#3\nPRINT 1', 5],
  ['10 GR', 24],
])('%j uses %i rows', (source, rows) => {
  expect(rowsInUse(run(source).apple)).toBe(rows);
});

test('a screen does not shrink during a run, nor at the start of the next', () => {
  const fit = new ScreenFit();
  const [short, tall] = [1, 8].map((count) => run(`10 FOR I = 1 TO ${count}: PRINT I: NEXT`).apple);
  for (const video of [tall, short]) fit.show(video);
  fit.restart();
  fit.show(short);
  expect(fit.rows).toBe(12);
  fit.rest();
  expect(fit.rows).toBe(5);
});

test.each([
  ['10 vtab 3', true, false],
  ['10 HGR2', true, false],
  ['10 POKE 34,2: GET K$', true, true],
  ['10 IF PEEK ( - 16384) < 128 THEN 10', false, true],
  ['10 HOME: PRINT "VTAB INPUT": POKE 345,1: REM GR GET', false, false],
  ['10 PRINT D$;"READ F": INPUT A', false, false],
])('%j: whole screen %s, keyboard %s', (source, whole, keyboard) => {
  expect([needsWholeScreen(source), readsKeyboard(source)]).toEqual([whole, keyboard]);
});
