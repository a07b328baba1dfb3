// Statements whose pace is compared with the reference, each over a range of operands.

/** Variables of every kind. I, the loop's, is made after them. */
const VARIABLES =
  'A = 1.2345: B = -6.789: C = 0: D = 3: H = 1234: Z = 0: K% = 7: L% = -300: M% = 0: ' +
  'A$ = "ABCDEFGHIJKLMNOP": B$ = "ABC": C$ = "": E$ = "": N$ = "-123.45": R = 0: S = 0: X = 0: Y = 0';
const ARRAYS = 'DIM P(40), Q%(40), T$(40), U(12,12), V%(3,3,3): DEF FN F(X) = X * X + 1: DEF FN G(X) = X';

const split = (text: string) => text.trim().split(/\s*(?:\n| \| )\s*/);

/** R is a fraction of either sign, and S is a positive whole number that grows quickly. */
const EXPRESSIONS = split(`
  A | Z | K% | L% | M% | W | 0 | 1 | 7 | 10 | 255 | 1000 | 49152 | -16384 | .5 | .001 | 3.14159 | 1E6 | 1.5E-7 | 123456789
  (A) | ((I)) | -A | -Z | +A | NOT A | NOT Z | I + 1 | I - 1 | A + B | A - B | R + S | S - R | I + Z | Z + I | I - I | H + I
  I + I + I + I | K% + L% | R + .5 | 1 - I | I - D | H - I | -I - I | I * I | A * B | R * S | S * R | I * Z | Z * I | I * 2
  R * R | I * .1 | K% * L% | A * A * A | I / 2 | A / B | R / S | I / D | Z / I | 1 / I | H / I | I / 10 | S / 256
  I ^ 2 | 2 ^ I | A ^ R | B ^ D | Z ^ I | I ^ Z | I ^ .5 | I = D | I < D | I > Z | I < > D | I < = H | A > B | R > = A | I = I | Z = Z
  B < R | A AND B | A AND Z | Z AND A | A OR B | Z OR Z | Z OR A | I > D AND I < H | I = 1 OR I = 2 OR I = 3
  INT(A) | INT(B) | INT(R) | INT(S) | INT(I) | INT(Z) | INT(I / 7) | INT(R / 100) | ABS(A) | ABS(B) | ABS(Z) | SGN(A) | SGN(B) | SGN(Z)
  INT(R) + ABS(R) + SGN(R) | SGN(ABS(INT(R))) | I - INT(I / D) * D | SQR(I) | SQR(Z) | SQR(S) | SIN(R) | SIN(Z) | SIN(I / 50)
  COS(R) | COS(Z) | TAN(R) | TAN(Z) | ATN(R) | ATN(Z) | ATN(1) | ATN(I / 50) | LOG(I) | LOG(1) | LOG(S) | EXP(R / 9) | EXP(Z) | EXP(I) | EXP(-I)
  RND(1) | RND(Z) | RND(-I) | INT(RND(1) * 6) + 1 | PEEK(I) | PEEK(H) | PEEK(-16384) | PEEK(49200) | PEEK(768) | PDL(0) | POS(0) | FRE(0) | FRE("")
  SCRN(I,I) | P(I) | P(0) | P(I + 1) | Q%(I) | U(D,D) | U(I / 3,I / 4) | U(0,0) | V%(1,2,3) | P(Q%(I)) | FN F(I) | FN G(Z) | FN F(FN G(R))
  LEN(A$) | LEN(C$) | LEN("ABC") | ASC(A$) | ASC("A") | VAL(N$) | VAL(C$) | VAL(B$) | VAL("7") | LEN(T$(I))
  A$ = B$ | A$ = A$ | A$ < "B" | C$ = "" | B$ = "Y" | MID$(A$,I,1) = "E"
`);

const STRINGS = split(`
  "" | "X" | "A LONGER LITERAL OF SOME THIRTY" | A$ | C$ | T$(I) | A$ + B$ | B$ + "X" | C$ + C$ | A$ + A$ + A$ + A$
  LEFT$(A$,I) | RIGHT$(A$,I) | MID$(A$,I) | MID$(A$,I,1) | MID$(A$,D,I) | LEFT$(C$,1) | CHR$(65) | CHR$(I)
  STR$(I) | STR$(Z) | STR$(R) | STR$(S) | STR$(1 / S) | STR$(-H) | STR$(1E20 * I)
`);

const STATEMENTS = split(`
  REM | REM A REMARK OF ABOUT THIRTY LETTERS | DATA 1,2,3 | : | LET C = A | NUMBER = NUMBER | A1 = A2 | AB% = A1% | K% = I | M% = Z | K% = R | K% = L% | K% = K% + 1
  P(I) = A | Q%(I) = I | U(D,D) = A | V%(1,2,3) = I | T$(I) = A$ | T$(I) = B$ + B$ | E$ = E$ + "X" | E$ = A$ + "": C$ = E$
  IF Z THEN 900 | IF H THEN 900 | IF A GOTO 900 | IF I = D THEN C = A | IF H THEN C = A | IF Z THEN PRINT "NEVER PRINTED AT ALL"
  IF H THEN IF B THEN C = A | IF A$ = B$ THEN 900 | GOTO 900 | GOSUB 5 | GOSUB 2000 | GOSUB 3000 | ON 1 GOTO 900 | ON D GOTO 1,2,900 | ON Z GOTO 1,2,3
  ON D GOSUB 5,5,5,5 | ON 9 GOSUB 5,5 | FOR J = 1 TO 1: NEXT | FOR J = 1 TO 9: NEXT | FOR J = 1 TO 9: NEXT J | FOR J = H TO H + 9: NEXT
  FOR J = 9 TO 0 STEP -1: NEXT | FOR J = 0 TO 1 STEP .1: NEXT | FOR J = -9 TO 0: NEXT | FOR J = Z TO D: FOR K = Z TO D: NEXT K,J | FOR J = 1 TO 2
  RESTORE | RESTORE: READ C | RESTORE: READ C,C,K% | RESTORE: READ C$,C$,C$,C$,C$ | DEF FN H(X) = X + 1 | ONERR GOTO 900
  ONERR GOTO 502\\C = 1 / Z\\CALL -3288 | POKE 768,I | POKE H,160 | POKE -16368,0 | CALL 769 | CALL -868 | WAIT 769,96 | NOTRACE | SPEED= 255
  NORMAL | INVERSE | FLASH | TEXT | HOME | HTAB I | VTAB I | PRINT | VTAB 1: PRINT | VTAB 1: PRINT I | VTAB 1: PRINT R | VTAB 1: PRINT Z
  VTAB 1: PRINT A$ | VTAB 1: PRINT "X"; | VTAB 1: PRINT I;B$;I | VTAB 1: PRINT I,I | VTAB 1: PRINT TAB(I);"X" | VTAB 1: PRINT SPC(I) | PRINT C$; | PRINT ;
  GR | COLOR= I | PLOT I,I | PLOT Z,Z | HLIN Z,I AT I | HLIN 0,39 AT I | VLIN Z,I AT I | VLIN 0,39 AT I | HCOLOR= D | ROT= I | SCALE= I
  HPLOT I,I | HPLOT 279,191 | HPLOT I * 9,Z | HPLOT Z,I TO 279,I | HPLOT I,Z TO I,191 | HPLOT Z,Z TO I * 9,I * 7 | HPLOT 200,150 TO I,I * 9
  HPLOT I,I TO I + 1,I | HPLOT TO I,D | DRAW 1 AT 99,99 | XDRAW 1 AT 99,99 | ROT= I: SCALE= 9: DRAW 1 AT 99,99 | ROT= I: SCALE= 9: XDRAW 1 AT 99,99
`);

const filler = (count: number, text: string, first = 100) =>
  Array.from({ length: count }, (_, at) => `${first + at} ${text}`);

/** The lines 500 to 899 are the ones to time. A backslash starts a new one. */
export function programFor(body: string, fillers: string[] = []): string[] {
  return [
    '1 GOTO 10',
    '5 RETURN',
    `10 ${VARIABLES}`,
    `20 ${ARRAYS}`,
    '30 POKE 769,96: POKE 230,64: HCOLOR= 3: SCALE= 1: ROT= 0: HPLOT 0,0',
    '40 FOR X = 0 TO 8: READ Y: POKE 776 + X,Y: NEXT: POKE 232,8: POKE 233,3: GOTO 399',
    '50 DATA 1,0,4,0,36,44,53,63,0',
    ...fillers,
    ...(fillers.at(-1)?.startsWith('399') ? [] : ['399 REM']),
    '400 FOR I = 1 TO 16: R = (I - 8.3) * 3.7: S = I * I * I * I + 5',
    ...body.split('\\').map((line, at) => `${500 + at} ${line}`),
    '900 NEXT I: END',
    '2000 RETURN',
    '3000 POP: GOTO 900',
  ];
}

export const OPERATIONS: [name: string, lines: string[]][] = [
  ...[...EXPRESSIONS.map((text) => `C = ${text}`), ...STRINGS.map((text) => `E$ = ${text}`), ...STATEMENTS].map(
    (body): [string, string[]] => [body, programFor(body)],
  ),
  ['a GOTO past 60 short lines', programFor('GOTO 501\\REM', filler(60, 'REM'))],
  ['a GOTO past 200 lines', programFor('GOTO 501\\REM', filler(200, 'PRINT "A LINE OF MIDDLING LENGTH"'))],
  ['a GOTO past 140 near lines', programFor('GOTO 501\\REM', filler(140, 'REM', 256))],
  ['a READ past 100 lines', programFor('RESTORE: READ C,C,C,C,C,C,C,C,C,C\\DATA 1', filler(100, 'C = 1: PRINT C'))],
  [
    'names with one first letter',
    programFor('C = FZ + FY', ['399 DIM FA,FB,FC,FD,FE,FF,FG,FH,FI,FJ,FK,FL,FM,FP,FQ,FS,FY,FZ']),
  ],
  ['a collection of 40 strings', programFor('C = FRE(0)', ['399 FOR X = 0 TO 40: T$(X) = A$ + B$: NEXT'])],
  [
    'a collection of 40 letters',
    programFor('T$(I) = CHR$(65): C = FRE(0)', ['399 FOR X = 0 TO 40: T$(X) = CHR$(65): NEXT']),
  ],
  ['a collection among empty strings', programFor('T$(I) = A$ + B$: C = FRE(0)', ['399 DIM W$(200)'])],
  ['a collection of simple strings', programFor('A$ = B$ + B$: C$ = A$: E$ = A$: N$ = A$: C = FRE(0)')],
  ...split(`
    CLEAR | CLEAR: DIM A(10) | CLEAR: DIM A(500) | CLEAR: DIM A%(20,20), B$(99) | CLEAR: A = 1: B = 2: C$ = "" | CLEAR: A(1) = 1
    CLEAR: DIM A(200): B = 1: C = 1 | HIMEM: 30000 | LOMEM: 16384 | LIST 500 | HGR2 | PR# 0 | IN# 0
  `).map((body): [string, string[]] => [
    body,
    [`500 ${body}`, '900 POKE 768,PEEK(768) + 1: IF PEEK(768) < 4 THEN 500', '910 END'],
  ]),
];
