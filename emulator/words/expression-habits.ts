import { COMMON_HABITS } from './common-habits.ts';
import { type Habit, type HabitRow, habitsAt } from './habit.ts';

const POLLING = '5-input-output/5-1-3-get/#checking-without-waiting';

// biome-ignore format: a habit to a row
const STRING_FUNCTIONS: readonly HabitRow[] = [
  ['INSTR, INDEXOF, FIND, STRSTR, CONTAINS', COMMON_HABITS.INSTR, '4.2.4'],
  ['UCASE$, UCASE, UPPER$, UPPER, TOUPPER, TOUPPERCASE, LCASE$, LCASE, LOWER$, LOWER, TOLOWER, TOLOWERCASE', 'Change each letter in a loop: the code of a small letter is 32 more than its capital\'s.', 'ASC'],
  ['TRIM$, TRIM, LTRIM$, LTRIM, RTRIM$, RTRIM, STRIP', 'Cut spaces off in a loop, with MID$ and LEFT$.', '4.2.4'],
  ['STRING$, REPEAT$, RPT$', 'Build the string in a loop: FOR I = 1 TO N: S$ = S$ + "*": NEXT.', '4.2.3'],
  ['SPACE$, SPACE, SPACES', 'In PRINT, SPC(N) prints spaces.', 'SPC(', 'SPC'],
  ['LENGTH, STRLEN', 'LEN(A$) gives the length of a string.', 'LEN', 'LEN'],
  ['SUBSTR, SUBSTR$, SUBSTRING, SEG$, SLICE, CHARAT', 'MID$(A$, start, count) gives part of a string.', 'MID$', 'MID$'],
  ['REPLACE, REPLACE$, SPLIT, JOIN, CONCAT, REVERSE$, STRCAT, STRCMP', 'Cut strings with LEFT$, MID$ and RIGHT$, join them with +, and compare them with =.', '4.2.4'],
  ['ORD, CODE, CHARCODEAT', 'ASC gives the code of a character.', 'ASC', 'ASC'],
  ['CSTR, TOSTRING, NUM$', 'STR$ turns a number into a string.', 'STR$', 'STR$'],
  ['PARSEINT, PARSEFLOAT, NUMBER, FLOAT, ATOI, CDBL, CSNG, EVAL', 'VAL turns a string of digits into a number.', 'VAL', 'VAL'],
  ['HEX$, OCT$, BIN$', 'Divide by 16 in a loop, and take each digit with MID$("0123456789ABCDEF", D + 1, 1).', 'MID$'],
  ['FORMAT, FORMAT$, TOFIXED, SPRINTF', 'Round with INT(X * 100 + .5) / 100, and line up with TAB and LEN(STR$(X)).', 'I.4'],
  ['INPUT$', 'GET K$ waits for one key.', 'GET'],
  ['INPUTBOX, PROMPT, RAW_INPUT', 'INPUT is a statement: INPUT "QUESTION? "; A$.', 'INPUT'],
];

// biome-ignore format: a habit to a row
const NUMBER_FUNCTIONS: readonly HabitRow[] = [
  ['SQRT, MATH.SQRT, SQUARE ROOT', 'SQR gives the square root.', 'SQR', 'SQR'],
  ['FLOOR, MATH.FLOOR, FIX, TRUNC', 'INT rounds down to a whole number.', 'INT', 'INT'],
  ['ROUND, MATH.ROUND, CINT, CLNG', 'INT(X + .5) rounds to the nearest whole number.', 'INT'],
  ['CEIL, CEILING, MATH.CEIL', '-INT(-X) rounds up.', 'INT'],
  ['RANDOM, RAND, RANDINT, RANDRANGE, MATH.RANDOM, RANDOM.RANDOM, RANDOM.RANDINT, RAN', 'RND(1) is a random fraction, and INT(RND(1) * 6) + 1 is a whole number from 1 to 6.', 'RND'],
  ['POW, POWER, MATH.POW', 'X ^ Y raises X to the power Y.', '^'],
  ['MAX, MIN, MATH.MAX, MATH.MIN', 'Compare with IF: M = A: IF B > M THEN M = B.', 'IF'],
  ['MOD, FMOD', COMMON_HABITS.MOD, '2.3.1'],
  ['LN', 'LOG is the natural logarithm.', 'LOG', 'LOG'],
  ['LOG10, LOG2', 'LOG(X) / LOG(10) is the logarithm to base 10.', 'LOG'],
  ['ATAN, ARCTAN', 'ATN gives the arc tangent.', 'ATN', 'ATN'],
  ['ASIN, ACOS, ASN, ACS, ARCSIN, ARCCOS, ATAN2', 'Build it from ATN: the arc sine is ATN(X / SQR(1 - X * X)).', 'ATN'],
  ['SIGN', 'SGN gives the sign of a number.', 'SGN', 'SGN'],
  ['FABS, MATH.ABS', 'ABS gives the size of a number.', 'ABS', 'ABS'],
  ['RAD, DEG, RADIANS, DEGREES', 'Angles are in radians: multiply degrees by ATN(1) / 45.', 'SIN'],
  ['UBOUND, LBOUND, SIZEOF', 'An array does not tell its size: keep that in a variable.', 'DIM'],
  ['RANGE', 'FOR I = 0 TO N - 1 counts, as far as its NEXT.', 'FOR'],
  ['IIF', 'Use two statements: X = B: IF test THEN X = A.', 'IF'],
  ['POINT', 'SCRN(X,Y) gives the colour of a low-resolution block.', 'SCRN('],
  ['STICK, STRIG, JOY, JOYSTK, PADDLE', 'PDL(0) and PDL(1) read the hand controls, and PEEK(-16287) a button.', 'PDL'],
  ['DEEK, DPEEK', 'PEEK(A) + 256 * PEEK(A + 1) reads two bytes.', 'PEEK'],
  ['VARPTR, ADR', 'PEEK(131) + 256 * PEEK(132) is the address of the variable that was used last.', 'H.2'],
  ['EOF', 'The end of a file is error 5: trap it with ONERR GOTO.', 'guide/dos-commands/#text-files'],
  ['INKEY, KEYDOWN', 'PEEK(-16384) is above 127 when a key has been pressed.', POLLING],
];

// biome-ignore format: a habit to a row
const VALUES: readonly HabitRow[] = [
  ['INKEY$, INKEY, KEY$, KEYPRESSED', 'GET K$ waits for a key. PEEK(-16384) is above 127 when one has been pressed.', POLLING],
  ['PI, MATH.PI', 'Set it first: PI = 4 * ATN(1).', 'ATN', '(4 * ATN(1))'],
  ['TRUE', 'True is 1 and false is 0. A name that is never set is 0.', '2.3.2', '1'],
  ['TIMER, TIME, TIME$, TI$, DATE$, CLOCK', 'The IIe has no clock: count the passes of a loop.', '3-control-statements/3-3-loops/#waiting-a-while'],
  ['ERR, ERL', 'PEEK(222) is the code of the error, and PEEK(218) + 256 * PEEK(219) its line.', '3.5.1'],
  ['CSRLIN', 'PEEK(37) + 1 is the row of the cursor.', 'POS'],
  ['VBCRLF, VBNEWLINE, ENDL', 'CHR$(13) starts a new line, and so does another PRINT.', 'PRINT', 'CHR$(13)'],
];

// biome-ignore format: a habit to a row
const OPERATORS: readonly HabitRow[] = [
  ['MOD, MODULO', COMMON_HABITS.MOD, '2.3.1'],
  ['DIV', 'INT(A / B) divides to a whole number.', 'INT'],
  ['XOR, EOR, EQV, IMP', 'For conditions, (A) <> (B) is true when just one is. AND and OR do not work on bits.', '2.3.3'],
  ['SHL, SHR', 'Multiply or divide by a power of 2.', '2.3.3'],
  ['IS, EQUALS, EQ', 'The = sign compares.', '=', '='],
  ['GREATER THAN, IS GREATER THAN, MORE THAN, GT', 'The > sign means "is greater than".', '>', '>'],
  ['LESS THAN, IS LESS THAN, LT', 'The < sign means "is less than".', '<', '<'],
  ['PLUS, MINUS, TIMES, DIVIDED BY', 'Arithmetic is written with + - * and /.', '2.3.1'],
  ['IS NOT, ISNOT', '<> means "is not equal to".', '<', '<>'],
  ['IN, LIKE, BETWEEN', 'Compare with each value, and join the tests with OR or AND. A loop is FOR I = first TO last.', '2.3.3'],
  ['DOWNTO, DOWN TO', 'Count down with a negative step: FOR I = 10 TO 1 STEP -1.', 'FOR'],
  ['BY', 'STEP gives the size of a loop\'s step.', 'FOR', 'STEP'],
  ['AS', 'The end of a name gives its type: $ for a string, % for an integer. Only arrays need DIM.', '2.1'],
  ['ANDALSO', 'AND joins two tests.', 'AND', 'AND'],
  ['ORELSE', 'OR joins two tests.', 'OR', 'OR'],
];

export const EXPRESSION_HABITS: readonly Habit[] = [
  ...habitsAt('between', OPERATORS),
  ...habitsAt('function', [...STRING_FUNCTIONS, ...NUMBER_FUNCTIONS]),
  ...habitsAt('value', VALUES),
];
