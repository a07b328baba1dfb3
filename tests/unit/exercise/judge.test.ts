import { describe, expect, test } from 'vitest';
import { judge, judging, readExercise } from '../../../emulator/exercise/index.ts';

const verdict = (data, answer) => judge(readExercise({ solution: '10 END', ...data }), answer.replaceAll(' / ', '\n'));
const said = (data, answer) => {
  const { passed, message } = verdict(data, answer);
  return passed ? 'passes' : message;
};

const square = {
  solution: ['10 INPUT N', '20 PRINT N * N'],
  tries: [
    { replies: 7, number: 49 },
    { replies: -12, number: 144 },
  ],
  mistakes: [{ change: '20 PRINT N * 2', message: 'That doubles it.' }],
};

describe('a number', () => {
  test.each([
    '1 input "what number? ";x / 2 ?x;" squared is ";x^2;"."',
    '10 HOME: PRINT "SQUARES, FROM 1 TO 49": INPUT A$: A = VAL(A$) / 20 PRINT "IT IS": PRINT A * A',
    '10 INPUT N: PRINT N,N*N: GET K$',
    '10 INPUT N: PRINT SPC(39);N*N',
    '10 INPUT N: PRINT N*N / RUN',
  ])('passes %s', (answer) => expect(said(square, answer)).toBe('passes'));

  test.each([
    ['10 INPUT X: PRINT X + X', 'With the reply 7, I looked for 49 and saw 14. That doubles it.'],
    ['10 INPUT X: PRINT "TWICE "; X; " IS "; 2 * X', 'That doubles it.'],
    ['10 PRINT 49', 'I had the reply 7 ready, but the program ended without asking'],
    ['10 INPUT X: PRINT 49', 'With the reply -12, I looked for 144 and saw 49.'],
    ['10 INPUT X: PRINT 49, 144', 'as the one answer'],
    ['10 INPUT X: FOR I = 1 TO 200: PRINT I: NEXT', 'as the one answer'],
    ['10 INPUT X: PRINT X * X: GOTO 10', 'waited for a reply in line 10'],
    ['10 INPUT X, Y', 'I had no more to give it'],
    ['10 GOTO 10', 'still running after 30 seconds'],
    ['10 INPUT X: PRINT X * X / 20 GOTO 20', 'near line 20'],
    ['10 INPUT X: A(X + 4) = 1', '?BAD SUBSCRIPT ERROR in line 10. A(11)'],
    ['10 INPUT X / PRINT X * X', '“PRINT X * X” has no line number'],
    ['10 INPUT X / 10 PRINT X * X', 'Two lines are numbered 10'],
    ['10 PR#2: PRINT 1', 'the machine hung'],
    ['10 INPUT N: PRINT NUM * NUM', 'Nothing is ever put in the variable NUM'],
    ['10 INPUT WORD', 'WORD hides the keyword OR'],
    ['10 INPUT N: IF N = 1 OR 2 THEN END', 'Each side of OR'],
    ['10 INPUT N: FOR I = 1 TO N: IF I > 2 THEN NEXT', 'NEXT and all'],
    ['10 CALL 768', 'crashed into the Monitor'],
    ['', 'There is no program yet'],
    ['10 PRINT "日本"', 'I could not run this'],
    ['10 REM\n'.repeat(10_000), 'too long'],
  ])('fails %.60s', (answer, message) => expect(said(square, answer)).toContain(message));
});

test.each([
  '10 ONERR GOTO 10 / 20 X = 1/0',
  '10 RUN',
  '10 CALL -151',
  '10 CALL 2',
  '10 POKE 768,76: POKE 769,0: POKE 770,3: CALL 768',
  '10 PRINT CHR$(4);"INIT A": GOTO 10',
  '10 PRINT CHR$(4);"CATALOG": GOTO 10',
  '10 FOR I = 0 TO 2047: POKE I,255: NEXT',
  '10 PR#3 / 20 PRINT 1: GOTO 20',
  '10 PR#2: PRINT 1',
  '10 IN#2: INPUT A',
  '10 WAIT 49152,128: GOTO 10',
  '10 INPUT A / 20 PRINT "1 ";: GOTO 20',
  '10 GET A$: GOTO 10',
  'NEW',
  'CALL -151',
  'What is a square?',
])('fails %s in bounded work', (answer) => {
  const work = judging(readExercise(square), answer.replaceAll(' / ', '\n'));
  let [slices, result] = [0, work.next()];
  for (; !result.done; result = work.next()) slices++;
  expect(result.value.passed).toBe(false);
  expect(slices).toBeLessThan(800);
});

const LORES = '10 GR: COLOR= 9: HLIN 5,20 AT 7';
const HIRES = '10 HGR: HCOLOR= 3: HPLOT 3,4 TO 200,97';
const BALL =
  '10 GR: D = 1 / 20 COLOR= 0: PLOT X,5: X = X + D: COLOR= 15: PLOT X,5: IF X = 0 OR X = 39 THEN D = -D / 30 GOTO 20';
const BOUNCES = {
  moves: {
    through: [
      [39, null],
      [0, null],
    ],
    most: 1,
  },
};
const BAT =
  '10 GR: B = 5 / 20 COLOR= 2: HLIN B,B + 2 AT 39: IF PEEK(-16384) < 128 THEN 20 / 30 POKE -16368,0: COLOR= 0: HLIN 0,39 AT 39: B = B + 1: GOTO 20';
const GAME =
  '10 S = INT(RND(1) * 100) + 1 / 20 INPUT G: N = N + 1: IF G < S THEN PRINT "LOW": GOTO 20 / 30 IF G > S THEN PRINT "HIGH": GOTO 20 / 40 PRINT N';
const GUESSING = { seed: 3, guessing: { between: [1, 100], low: 'LOW', high: 'HIGH' }, says: '#' };
const WRITE =
  '10 D$ = CHR$(4): PRINT D$"OPEN A": PRINT D$"READ A": INPUT N: PRINT D$"OPEN A": PRINT D$"WRITE A": PRINT N + 1: PRINT D$"CLOSE"';

// biome-ignore format: a table of the step, a right answer, a wrong one, and what is said of that
test.each([
  [{ list: [3, 2, 1] }, '10 PRINT "FROM 3:": FOR I = 3 TO 1 STEP -1: PRINT I;"...";: NEXT', '10 FOR I = 3 TO 0 STEP -1: PRINT "T MINUS ";I: NEXT', 'I looked for 3, 2, 1'],
  [{ list: [7, 14] }, '10 FOR I = 1 TO 2: PRINT I;" X 7 = ";I * 7: NEXT', '10 FOR I = 0 TO 2: PRINT I;" X 7 = ";I * 7: NEXT', 'I looked for 7, 14'],
  [{ lines: ['*', '**'] }, '10 PRINT "LOOK": PRINT "*": PRINT "** "', '10 PRINT "*": PRINT "**": PRINT "***"', 'exactly'],
  [{ says: ['HELLO ADA', '1.50'] }, '10 PRINT "Hello, Ada! $1.50"', '10 PRINT "HELLO ADA 1.5"', 'HELLO ADA and then 1.50'],
  [{ says: 'ODD', never: 'EVEN' }, '10 PRINT "ODD, EVENTUALLY"', '10 PRINT "ODD EVEN"', 'did not expect EVEN'],
  [{ times: { HIP: 2 } }, '10 PRINT "HIP HIP"', '10 PRINT "HIP"', 'HIP exactly 2 times'],
  [{ spells: 'CBA' }, '10 PRINT "C": PRINT "BA"', '10 PRINT "ABC"', 'CBA'],
  [{ replies: 'ADA', says: 'ADA' }, '10 INPUT A$: PRINT A$', '10 INPUT A', '?REENTER'],
  [{ replies: 'ADA', says: 'ADA' }, '10 INPUT A$: PRINT A$', '10 INPUT A$', 'saw nothing'],
  [{ replies: 'Y', says: 'OK' }, '10 INPUT A$: IF A$ = "Y" THEN PRINT "ok"', '10 INPUT A$: IF A$ = "y" THEN PRINT "ok"', 'would work in capitals'],
  [{ keys: 'Y', says: 'Y' }, '10 GET A$: PRINT A$', '10 INPUT A$: PRINT A$', 'single key'],
  [{ data: '4,5', number: 9 }, '5 DATA 1: READ A / 10 DATA "2:": READ B: PRINT A + B', '10 PRINT 3', 'With the DATA 4,5'],
  [{ command: 'N = 4: GOSUB 100', variables: { 'ANSWER(1)': 8 } }, '10 STOP / 100 AN(1) = N * 2: RETURN', '100 AN(1) = N: RETURN', 'it was 4'],
  [{ rolls: [1, 6] }, '10 PRINT 6 - INT(RND(1) * 6)', '10 PRINT INT(RND(1) * 6)', 'saw 0, 1, 2, 3, 4 and 5'],
  [{ screen: { text: 'HI', row: 24, column: 5, style: 'inverse' } }, '10 VTAB 24: HTAB 5: INVERSE: PRINT "HI";', '10 VTAB 3: PRINT "HI"', 'saw it at row 3'],
  [{ picture: 'colours' }, LORES, '10 GR: COLOR= 8: HLIN 5,20 AT 7', 'orange at 5,7 and saw brown'],
  [{ picture: 'colours' }, HIRES, '10 HGR: HCOLOR= 3: HPLOT 3,4 TO 190,97', 'I looked for a dot'],
  [BOUNCES, BALL, BALL.replace('COLOR= 0', 'COLOR= 1'), 'lit at once'],
  [{ keys: 'AB', seconds: 0.2, blocks: { colour: 2, fill: [7, 39, 9, 39] } }, BAT, BAT.replace('B + 1', 'B + 2'), 'from 9,39 to 11,39'],
  [BOUNCES, BALL, BALL.replace('X = X + D', 'FOR T = 1 TO 200: NEXT: X = X + D'), 'dark nearly all the time'],
  [{ moves: { through: [[30, null]], stride: 2 } }, BALL.replace('D = 1', 'D = 2'), BALL, 'saw moves of 1'],
  [{ replies: 1, spare: 5, number: 6 }, '10 INPUT A, B: PRINT A + B', '10 INPUT A: PRINT A', 'saw 1'],
  [{ paddles: 200, number: 200 }, '10 PRINT PDL(0)', '10 PRINT PDL(1)', 'With paddle 0 at 200'],
  [{ tune: true }, '10 PRINT CHR$(7);CHR$(7)', '10 CALL -198', '2 sounds and heard 1'],
  [{ clicks: 1 }, '10 X = PEEK(-16336)', '10 END', 'heard none'],
  [GUESSING, GAME, GAME.replace('N = N + 1', 'N = 1'), 'With the guesses 50'],
  [{ files: { A: 4 }, holds: { A: 5 } }, WRITE, WRITE.replace('+ 1', '+ 2'), 'saw 6'],
])('judges %j', (step, right, wrong, message) => {
  const data = { solution: right.split(' / '), tries: step };
  expect(said(data, right)).toBe('passes');
  expect(said(data, wrong)).toContain(message);
});

test('a line may be drawn from either end and on either page, and a wrong picture comes with the wanted one', () => {
  const data = { solution: HIRES, tries: { picture: 'colours' } };
  expect(said(data, '10 HGR2: HCOLOR= 7: HPLOT 200,97 TO 3,4')).toBe('passes');
  const { pictures } = verdict(data, LORES);
  expect([pictures.wanted.display.hires, pictures.actual.display.hires]).toEqual([true, false]);
});

test('a prediction is judged without giving the answer away', () => {
  const data = { program: '10 PRINT "A": PRINT 6 * 7', solution: ['A', 42] };
  for (const right of [' a  42 ', 'A, 42']) expect(said(data, right)).toBe('passes');
  expect(said(data, 'A / 67')).toBe('You predicted 67 for line 2 of 2, and the program prints something else.');
});

test.each([
  [{ tries: [{ reply: 7 }] }, 'tries[0] has no field "reply"'],
  [{ tries: [{ number: 'seven' }] }, 'tries[0].number must be a number'],
  [{}, 'needs "tries"'],
])('refuses the data %j', (data, message) => {
  expect(() => readExercise({ solution: '10 END', ...data })).toThrow(message);
});
