import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { errorAnchor } from '../../../components/site/book/anchors.ts';
import { ERROR_CODES } from '../../../emulator/applesoft/errors.ts';
import { explainError } from '../../../emulator/explain/index.ts';
import { AppleIIe, KEYWORDS, Session } from '../../../emulator/index.ts';

/** Runs lines that are written with ` | ` between them. */
function run(lines, { explaining = true, dos = true } = {}) {
  const apple = new AppleIIe({ dos });
  const errors = [];
  if (explaining) apple.onError = (report) => errors.push({ ...report, ...explainError(apple, report) });
  new Session(apple, { source: lines.replaceAll(' | ', '\n'), replies: ['Q'] }).run(10_000_000);
  return { apple, error: errors.at(-1) };
}

// biome-ignore format: a case to a row
const CASES = [
  ['10 A(11) = 1', 'A(11): A goes up to 10, since it has no DIM.'],
  ['10 DIM B(3,4): Y = 5: B(2,Y) = 1', 'B(2, 5): B goes up to B(3, 4), by DIM B(3, 4) in line 10. Y was 5.'],
  ['10 GOTO 30 | 20 DIM A(50) | 30 PRINT A(20)', 'its DIM in line 20 has not run'],
  ['10 DIM B(3,4): B(1) = 1', 'B has 2 subscripts, not 1'],
  ['CONT', 'CONT has nowhere to go'],
  ['10 PRINT 5 / N', 'N was 0, since nothing has been stored in it'],
  ['10 A = 3: B = 3: PRINT 5 / (A - B) + 1', '(A - B) was 0 (A was 3, B was 3)'],
  ['10 DEF FN R(X) = 1 / X | 20 PRINT FN R(0)', 'In the DEF in line 10: X was 0'],
  ['10 PRINT TAN(ATN(1) * 2)', 'right angle'],
  ['10 PRINT "A" + ("B" + ("C" + "D"))', '"C" + "D" needed a fourth'],
  ['INPUT A', 'INPUT works only in a program'],
  ['10 HGR: FOR X = 270 TO 300: HPLOT X, 10: NEXT', 'X was 280; HPLOT goes up to 279.'],
  ['10 HGR: D = 200: HPLOT 0, 0 TO 5, D + 5', 'D + 5 was 205 (D was 200); HPLOT goes up to 191 for a row.'],
  ['10 GR: PLOT 40 + RND(1) * 5, 5', '40 + RND(1) * 5 was out of range; PLOT goes from 0 to 39.'],
  ['10 N = -1: VTAB SQR(N)', 'N was -1; SQR goes no lower than 0.'],
  ['10 N = 900: VTAB SQR(N)', 'SQR(N) was 30 (N was 900); VTAB goes up to 24.'],
  ['10 A$ = "AB": PRINT MID$(A$, 0, 1)', 'MID$ goes no lower than 1'],
  ['10 A$ = "": IF 1 THEN X = ASC(A$)', 'A$ was the empty string'],
  ['10 X = -8: PRINT X ^ .5', 'raises -8 to .5'],
  ['10 N = 40000: A% = N', 'N was 40000; the integer A% goes up to 32767.'],
  ['10 POKE 768, 1: POKE 232, 0: POKE 233, 3: HGR: DRAW 5 AT 9, 9', 'There is no shape 5'],
  ['10 FOR I = 1 TO 3: NEXT J', 'NEXT J has no FOR J. The open loop counts with I'],
  ['10 FOR I = 1 TO 3: GOSUB 20 | 20 NEXT I', 'inside a subroutine'],
  ['10 READ A, B, C | 20 DATA 1, 2', 'READ C wanted item 3, but the DATA has only 2 items'],
  ['10 DIM M(99, 99)', 'M(99, 99) needs 50000 bytes'],
  ['10 GOSUB 20 | 20 GOTO 10', 'GOSUBs have not reached a RETURN, the latest from line 10'],
  ['10 DEF FN R(X) = FN R(X) | 20 PRINT FN R(0)', 'cannot call itself'],
  ['10 CALL 54288', 'The machine code that CALL 54288 runs'],
  ['10 F = 1E30: F = F * F', 'F * F (F was 1E+30) went beyond 1.7E+38'],
  ['10 A(1) = 1: DIM A(20)', 'it was used before this DIM'],
  ['10 DIM CARD(5), CAB(4)', 'line 10 has DIM CARD(5), and only the first two characters'],
  ['10 GOTO 100 | 100 RETURN', 'should that be GOSUB 100?'],
  ['10 GOSUB 100 | 100 RETURN', 'subroutine at line 100, put END before it'],
  ['10 S$ = S$ + "ABC": GOTO 10', 'S$ had 255 characters'],
  ['10 IF 1 THEN PRNT X', 'PRNT is not a keyword. Did you mean PRINT?'],
  ['10 FRO I = 1 TO 5', 'FRO is not a keyword. Did you mean FOR?'],
  ['10 RESTORE 100', 'understood RESTORE, but not 100'],
  ['10 SCORE = 5', 'SCORE cannot be a name, because it hides the keyword OR.'],
  ['10 IF 1 THEN A = 1 ELSE A = 2', 'Applesoft has no ELSE.'],
  ['10 IF X = 0 PRINT', 'has no THEN'],
  ['10 PRINT (1 + 2', 'missing a closing parenthesis'],
  ['10 READ N$, AGE | 20 DATA 36, ADA', 'READ AGE, in line 10, wanted a number, but the next item is ADA.'],
  ['10 GET A', 'GET A wanted a digit'],
  ['10 A = "HI"', '"HI" is a string, but A holds a number'],
  ['10 PRINT "AGENT" + N', '"AGENT" is a string and N is a number'],
  ['10 PRINT LEN(5)', '5 is a number; LEN needs a string'],
  ['10 PRINT FN C(3) | 20 DEF FN C(X) = X', 'DEF FN C, in line 20, has not run yet'],
  ['10 GOTO 45 | 40 END | 50 END', 'There is no line 45. The nearest are 40 and 50.'],
  ['10 GOTO MENU', 'not MENU'],
  ['10 PRINT CHR$(4); "LOAD NOPE"', 'LOAD NOPE: NOPE is not on the disk.'],
  ['10 D$ = CHR$(4): PRINT D$; "OPEN F": PRINT D$; "READ F": INPUT A$', 'There is nothing more to read in F.'],
];

describe('explainError', () => {
  test.each(CASES)('%s', (lines, message) => {
    const { error } = run(lines);
    expect(error.message).toContain(message);
    expect(error.url.split('#')[1]).toBe(errorAnchor(error.name, error.code));
  });

  test.each([
    ['LOAD NOPE', 'NOPE is not on the disk'],
    ['10 REM | SAVE A | LOCK A | DELETE A', 'A is locked'],
    ['10 D$ = CHR$(4): PRINT D$; "OPEN F": PRINT D$; "READ F": INPUT A$', 'nothing more to read in F.'],
    ['10 PRINT CHR$(4); "FOO"', 'FOO: that is not a disk command'],
  ])('under ProDOS, %s', (lines, message) => expect(run(lines, { dos: 'prodos' }).error.message).toContain(message));

  test('the cases meet every error of Applesoft', () => {
    const met = CASES.map(([lines]) => run(lines).error.name);
    expect(Object.keys(ERROR_CODES).filter((name) => !met.includes(name))).toEqual([]);
  });

  test('gives the random number that failed, not the next', () => {
    const { error } = run('10 X = RND(-1): VTAB 25 + RND(1) * 100');
    const same = run('10 X = RND(-1): Y = 25 + RND(1) * 100: VTAB Y').error;
    expect(/was ([\d.]{6})/.exec(error.message)[1]).toBe(/was ([\d.]{6})/.exec(same.message)[1]);
  });

  test.each([
    ['10 A$ = ":": HOME 5: END', { line: 10, statement: 1, start: 7, end: 9 }],
    ['10 DEF FN R(X) = 1 / X | 20 HOME: Y = FN R(0)', { line: 20, statement: 1, start: 2, end: 9 }],
    ['10 READ A: DATA X', { line: 10, statement: 1, start: 3, end: 6 }],
    ['10 HOME: GET A', { line: 10, statement: 1, start: 2, end: 4 }],
    ['10 END | 20 HOME: X = 1 / 0 | GOTO 20', { line: 20, statement: 1, start: 2, end: 7 }],
    ['10 END | PRINT 1 / 0', undefined],
  ])('places the error in %s', (lines, place) => expect(run(lines).error.place).toEqual(place));

  test('explains any failing line, and leaves memory and the clock as they would have been', () => {
    const safe = KEYWORDS.filter((keyword) => !/CALL|WAIT|#|LOAD|SAVE|STORE|RECALL|RUN|POKE|RESUME/.test(keyword));
    const word = fc.constantFrom(...safe, ...'((()),,;:XXN', 'A$', 'A(', '"S"', '300', '-1', '0', 'RND(1)', '1E38');
    fc.assert(
      fc.property(
        fc.constantFrom('', 'PRINT', 'X =', 'HPLOT'),
        fc.array(word, { minLength: 1, maxLength: 7 }),
        (first, words) => {
          const lines = `10 ${first} ${words.join(' ')}`;
          const [{ apple, error }, plain] = [run(lines), run(lines, { explaining: false })];
          expect(error?.message ?? 'none').not.toMatch(/undefined|NaN|^$/);
          expect(apple.cycles).toBe(plain.apple.cycles);
          expect(Buffer.compare(apple.ram, plain.apple.ram)).toBe(0);
        },
      ),
      { seed: 11, numRuns: 150 },
    );
  });
});
