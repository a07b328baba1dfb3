import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KEYWORDS } from '../../../emulator/index.ts';
import { lint } from '../../../emulator/source/index.ts';
import { HABITS } from '../../../emulator/words/habits.ts';

/** A statement becomes line 10; anything else is taken as it is, with ` | ` between its rows. */
const programOf = (text) => (/^[\d\n]/.test(text) ? text.trimStart() : `10 ${text}`).replaceAll(' | ', '\n');

function fixed(source, { fix }) {
  const rows = source.split('\n');
  for (const { row, from, to, text } of fix.edits.toReversed()) {
    rows[row - 1] = rows[row - 1].slice(0, from) + text + rows[row - 1].slice(to);
  }
  return rows.join('\n');
}

// biome-ignore format: a case to a row
const MENDED = [
  ['PRNT "HI"', 'Did you mean PRINT?', 'PRINT "HI"'],
  ['pirnt "hi"', 'Did you mean PRINT?', 'PRINT "hi"'],
  ['PRINTT "HI"', 'Did you mean PRINT?', 'PRINT "HI"'],
  ['FORR I = 1 TO 3', 'Did you mean FOR?', 'FOR I = 1 TO 3'],
  ['G0T0 10', 'Did you mean GOTO?', 'GOTO 10'],
  ['IF X = 1 THAN 10', 'Did you mean THEN?', 'IF X = 1 THEN 10'],
  ['X = RDN(1)', 'Did you mean RND?', 'X = RND(1)'],
  ['HCOLOUR = 3', 'Did you mean HCOLOR?', 'HCOLOR = 3'],
  ['CLS', 'HOME clears the screen', 'HOME'],
  ['X = SQRT(4)', 'SQR gives', 'X = SQR(4)'],
  ['console.log("hi")', 'PRINT puts text', 'PRINT("hi")'],
  ['VAR X = 5', 'not declared', 'X = 5'],
  ['IF X > 1 && B < 2 THEN 10', 'AND joins', 'IF X > 1 AND B < 2 THEN 10'],
  ['IF X != 1 THEN 10', '<> means', 'IF X <> 1 THEN 10'],
  ['// Set up', 'REM starts a remark', 'REM Set up'],
  ["X = 5 ' set x", 'REM starts a remark', 'X = 5: REM set x'],
  ["print('Hello')", 'double quotation marks', 'print("Hello")'],
  ['X -= A + B', 'X = X + 1', 'X = X - (A + B)'],
  ['DIM A[10]', 'parentheses', 'DIM A(10)'],
  ['n$ = input("Name? ")', 'INPUT is a statement', 'INPUT "Name? "; n$'],
  ['IF X > Y X = Y', 'needs THEN', 'IF X > Y THEN X = Y'],
  ['IF X = 1, PRINT "A"', 'needs THEN', 'IF X = 1 THEN PRINT "A"'],
  ['IF A$ = "Y THEN 10', 'no closing quotation mark', 'IF A$ = "Y" THEN 10'],
  ['INPUT HOW OLD IS HE? "; N', 'no opening quotation mark', 'INPUT "HOW OLD IS HE? "; N'],
  ['PRINT HELLO, WORLD!', 'between quotation marks', 'PRINT "HELLO, WORLD!"'],
  ['IF LEFT$(A$, 1 = "Y" THEN 10', 'closing parenthesis', 'IF LEFT$(A$, 1) = "Y" THEN 10'],
  ['X = SQR 4', 'needs parentheses', 'X = SQR(4)'],
  ['NAME = "BOB"', 'ends in $', 'NAME$ = "BOB"'],
  ['A$ = CHR(65)', 'needs its $', 'A$ = CHR$(65)'],
  ['10 INPUT N$ | 20 PRINT "HI "; N', 'N is never set, but N$ is', '10 INPUT N$ | 20 PRINT "HI "; N$'],
  ['10 N = 1 | 20 A$ = "NO. " + N', 'STR$', '10 N = 1 | 20 A$ = "NO. " + STR$(N)'],
  ['INPUT "N", N', 'semicolon', 'INPUT "N"; N'],
  ['POKE 768;0', 'comma', 'POKE 768,0'],
  ['HOME PRINT "A"', 'colon', 'HOME: PRINT "A"'],
  ['X = 5;', 'no other punctuation', 'X = 5'],
  ['X = 2(3 + Y)', '* is needed', 'X = 2 * (3 + Y)'],
  ['HLIN 0,39,5', 'AT', 'HLIN 0,39 AT 5'],
  ['CATALOG', 'Control-D', 'PRINT CHR$(4); "CATALOG"'],
  ['X = 5 × 3 ÷ 2', 'Write * instead', 'X = 5 * 3 / 2'],
  ['10 HOME | PRINT "B" | 20 END', 'no line number', '10 HOME | 15 PRINT "B" | 20 END'],
  ['10 INPUT A | PRINT A', 'no line number', '10 INPUT A | 20 PRINT A'],
  ['\nINPUT A | PRINT A', 'no line number', '10 INPUT A | 20 PRINT A'],
];

describe('lint names the cause', () => {
  test.each(MENDED)('and mends %j', (mistake, cause, mended) => {
    const source = programOf(mistake);
    const [finding] = lint(source);
    expect(finding.message).toContain(cause);
    expect(fixed(source, finding)).toBe(programOf(mended));
    expect(lint(programOf(mended))).toEqual([]);
  });

  test.each([
    ['IF X THEN PRINT "A" ELSE PRINT "B"', 'no ELSE'],
    ['IF X THEN 10 ELSE 10', 'no ELSE'],
    ['IF X THEN X = 0: ELSE X = 1', 'no ELSE'],
    ['WHILE X = 1', 'IF and GOTO'],
    ['X = INSTR(A$, "A")', 'MID$'],
    ['X = A MOD B', 'INT(A / B)'],
    ['X = ROUND(Y)', 'INT(X + .5)'],
    ['A$ = INKEY$', 'GET K$'],
    ['for (i = 0; i < 9; i++)', 'FOR I = first TO last'],
    ['GOTO START', 'no labels'],
    ['WAIT 1000', 'does not pause'],
    ['END = 5', 'END is a keyword'],
    ['PLOT 5', 'PLOT X,Y'],
    ['X = 5 +', 'missing after +'],
  ])('of %j, which has no one mend', (mistake, cause) => {
    const findings = lint(programOf(mistake));
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
    expect(findings[0].fix).toBeUndefined();
  });

  test('of every foreign word in the table', () => {
    const uses = { statement: '% 1, 2', anywhere: '% 1', between: 'X = 1 % 2', function: 'X = %(1)', value: 'PRINT %' };
    const missed = HABITS.filter(({ place }) => typeof place === 'string').flatMap(({ words, place, advice }) =>
      words.filter((word) => !lint(`10 ${uses[place].replace('%', () => word)}`)[0]?.message.includes(advice)),
    );
    expect(missed).toEqual([]);
  });
});

test.each([
  '10 MOD = 3: PI = 3.14: PRINT "A" MOD "B"; PI',
  '10 DIM MAX(5): PRINT MAX(1)',
  '10 DEF FN DIV(X) = INT(X / 2): PRINT FN DIV(5)',
  '10 LINE = 1: CASE$ = "A": COLOUR = 2: PRINT COLOUR',
  '10 F = 1: PRINTF"A"',
  '10 GO SUB 20: GO TO 10 | 20 RETURN',
  '10 PRINT "ELSE && // WHILE": REM IF X THEN Y ELSE Z | 20 DATA CLS, A MOD B',
  '10 & WHILE X = 1',
  '10 PRINT "A" | RUN | PRINT 2 + 2 | 20 END | LIST',
  '10 END | 20 PRINT "B" | GOTO 20',
  '10 PRINT CHR$(4); "CATALOG": PRINT "CAT"',
])('finds nothing in %j', (program) => expect(lint(programOf(program))).toEqual([]));

test.each([
  '10 PRINT CHR$(4); "CAT"',
  '10 D$ = CHR$(4) | 20 PRINT D$; "PREFIX /GAMES"',
  '10 PRINT CHR$(4)"-"; F$',
  '10 END | RUN | CREATE GAMES',
])('%j is a fault under DOS 3.3 alone', (program) => {
  expect(lint(programOf(program)).map(({ rule }) => rule)).toEqual(['prodos-command']);
  expect(lint(programOf(program), { dos: 'prodos' })).toEqual([]);
});

test('marks and fixes stay inside their rows, whatever the text', () => {
  const word = fc.constantFrom(...KEYWORDS, ...HABITS.flatMap(({ words }) => words), ...'"\'(),;:$ X15');
  fc.assert(
    fc.property(fc.array(word, { minLength: 1, maxLength: 8 }), fc.constantFrom('', ' '), (words, gap) => {
      const source = `10 ${words.join(gap)}`;
      for (const finding of lint(source)) {
        expect(finding.message).not.toContain('undefined');
        for (const { from, to } of [finding, ...(finding.fix?.edits ?? [])]) {
          expect(0 <= from && from <= to && to <= source.length).toBe(true);
        }
      }
    }),
    { seed: 11, numRuns: 500 },
  );
});
