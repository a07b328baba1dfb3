// Applesoft's own statements, written in a form that it does not take. These are looked for in a statement that fails.
import { BRACKETS, END, NAME, pattern, START, STRING, VARIABLE, within } from '../../words/patterns.ts';
import type { Rule } from './code.ts';

const LOOP = 'A loop is written FOR I = first TO last, and ends with NEXT.';
const PROMPT = 'INPUT needs a semicolon between its prompt and its variable';
const PLAIN = '(?:HOME|GR|HGR2?|TEXT|END|STOP|RETURN|NEXT|NORMAL|INVERSE|FLASH|CLEAR|RESTORE|PRINT)';
const WITH_VALUES = '(?:HPLOT|PLOT|POKE|HLIN|VLIN|INPUT|GET|READ|DRAW|XDRAW)';
const STATEMENT = '(?:PRINT|INPUT|LET|GOTO|GOSUB|END|RETURN|HOME)\\b';
const DISK = '(?:CATALOG|BLOAD|BSAVE|BRUN|DELETE|RENAME|UNLOCK|LOCK|VERIFY|EXEC|CHAIN|MAXFILES|NOMON|INIT)';

// biome-ignore format: a rule to a row
const LOOPS_AND_TESTS: readonly Rule[] = [
  [pattern`${START}FOR *(?:\(|[^:;]*;)[^:]*;[^:]*`, LOOP],
  [pattern`${START}FOR +(${NAME}) +IN +RANGE *\((\d+)\):?`, LOOP, 'FOR $1 = 0 TO $2 - 1'],
  [pattern`${START}FOR +(${NAME}) +(?:IN|OF)\b`, LOOP],
  [pattern`${START}FOR *\((.*TO.*)\)${END}`, 'FOR takes no parentheses.', 'FOR $1'],
  [pattern`(?<=FOR *)([A-Z]\w*)%(?= *=)`, 'A loop cannot count with an integer variable. Leave out the %, here and in the loop.', '$1'],
  [pattern`(?<=FOR *)[A-Z]\w*(?:\$|${BRACKETS})(?= *=)`, 'A loop counts with a simple variable that holds a number.'],
  [pattern`(?<=FOR +${NAME} +)(?:FROM +|(?=\d+ +TO))`, 'FOR needs = after its variable.', '= '],
  [pattern`(?<=FOR *${NAME} *= *[\w.]+) *(?:,|;|\.\.+|->|-(?![^:]*TO)|(?:UNTIL|THRU|THROUGH|UPTO|UP TO)\b) *(?![^:]*TO\b)`, `FOR needs TO between its first and last values.`, ' TO '],
  [pattern`(?<=FOR *${NAME} *= *[\w.]+) +(?=[\w.]+(?: +STEP[^:]*)?${END})(?!TO|T0|OT)`, `FOR needs TO between its first and last values.`, ' TO '],
  [pattern`${within('FOR[^:]*TO')} *(?:, *STEP|STEP *=|,(?= *-?[\d.]+${END})) *`, 'The size of the step follows the word STEP, with no punctuation.', ' STEP '],
  [pattern`${within('FOR[^:]*TO')} +(?:DO|THEN)\b`, 'Nothing but a colon, or a new line, comes between FOR and the loop\'s statements.', ':'],
  [pattern`${START}FOR +\d+(?: +TO\b| +TIMES)`, `FOR needs a variable to count with. ${LOOP}`],
  [pattern`(?<=NEXT +${NAME}) *[-+=][^:]*`, 'NEXT takes only the variable; STEP in the FOR says how much to add.', ''],
  [pattern`(?<=IF[^:]*)(?<!THEN[^:]*) +DO\b`, 'IF needs THEN after its condition, not DO.', ' THEN'],
  [pattern`(?<=IF[^:]*)NOT *(?:=|EQUALS?(?: TO)?\b)`, '<> means "is not equal to".', '<>'],
  [pattern`(?<=IF *(${VARIABLE}) *[<=>][^:]*\b(?:AND|OR) *)(?=[<=>])`, 'Each side of AND or OR needs a whole comparison: repeat $1.', '$1 '],
  [pattern`(?<=IF *(${NAME}) *(=|<>) *${STRING} *(?:AND|OR) *)${STRING}(?! *[<=>])`, 'Each side of AND or OR needs a whole comparison: repeat $1 $2.', '$1 $2 $&'],
  [pattern`(?<=THEN) *(?:THEN|[,;](?= *\w))`, 'A statement or a line number follows THEN directly.', ''],
  [pattern`${START}(?:DEF *)?PROC[A-Z_]\w*(?![\w$%]| *=)`, 'Applesoft has no PROC. A subroutine has no name: GOSUB its line number, and end it with RETURN.'],
  [pattern`(?<=(?:GOTO|GOSUB|THEN) *)(?:6[4-9]|[7-9]\d|\d{3,})\d{3}`, 'A line number goes up to 63999.'],
  [pattern`(?<=[\w$%)"] +)(?<!(?:THEN|GOTO|GOSUB|[=<>]) *)\d+0(?= +(?:PRINT|INPUT|GOTO|GOSUB|FOR|NEXT|IF|END|REM|LET|HOME)\b)(?<!IF(?![^:]*THEN)[^:]*|(?:TO|STEP|TAB|POKE|CALL) +\d+)`, 'Line $& has run on from the line before. Start it on a line of its own.'],
  [pattern`${START}THEN\b|(?<!(?:IF|FI|FOR|ON)[^:]*)\bTHEN\b(?<=(?:^|:) *PRINT[^:]*)`, 'THEN belongs to an IF, on the same line and with no colon between them. Other statements are joined by a colon.'],
  [pattern`(?<=${START}IF[^:]*[<=>] *[\w$".·]+)(?<!THEN[^:]*)(?: *, *| +)(?=${NAME} *[<=>][^:]*THEN)(?!AND|OR|NOT)`, 'AND or OR goes between two tests.', ' AND '],
  [pattern`(?<=ON\b[^:]*)\bTHEN(?: +GOTO)?(?= *\d+ *,)(?<!IF[^:]*)`, 'ON is followed by GOTO or GOSUB, not THEN.', 'GOTO'],
  [pattern`(?<=\bON\b[^:]*GO(?:TO|SUB)[ \d,]*)[A-Z]\w*`, 'ON takes a list of line numbers in digits. Applesoft has no labels.'],
  [pattern`(?<=ONERR +)(?:THEN +GOTO|THEN|GOSUB|(?=\d)) *`, 'ONERR is always followed by GOTO.', 'GOTO '],
  [pattern`(?<=${START}RETURN) +[^:]+`, 'RETURN takes no value or line: put the result in a variable first.', ''],
  [pattern`(?<=${START}RESTORE) *\w+`, 'RESTORE takes no line number: it always goes back to the first DATA. READ past the items that you do not want.'],
  [pattern`(?<=^ *)(?!REM|DATA|ELSE|TRY|EXCEPT|FINALLY|REPEAT|BEGIN)[A-Z]{3,}\w*(?=:)(?<!\b${PLAIN})(?=: *$)`, 'Applesoft has no labels: GOTO and GOSUB take the number of the line.'],
];

// biome-ignore format: a rule to a row
const INPUT_AND_OUTPUT: readonly Rule[] = [
  [pattern`${START}(?:LET +)?(${VARIABLE}) *= *(?:(?:INT|FLOAT|VAL) *\( *)?INPUT *\(? *(${STRING})[ )]*`, 'INPUT is a statement, not a function.', 'INPUT $2; $1'],
  [pattern`${START}(${VARIABLE}) *= *(INPUT|GET|READ)\$?(?: *\(\))?${END}`, '$2 is a statement, not a function: the variable comes after it.', '$2 $1'],
  [pattern`(?<=INPUT *${STRING}) *,`, `${PROMPT}, not a comma.`, ';'],
  [pattern`(?<=INPUT *${STRING}) *[:+=](?= *${VARIABLE}${END})`, `${PROMPT}.`, ';'],
  [pattern`(?<=INPUT *${STRING}) *(?=${VARIABLE}(?: *, *${VARIABLE})*${END})`, `${PROMPT}.`, '; '],
  [pattern`INPUT *\(? *${STRING} *\)?;?${END}(?! *: *${VARIABLE}${END})`, 'INPUT needs a variable to put the reply in: INPUT "QUESTION? "; A$.'],
  [pattern`(?<=INPUT +)(${VARIABLE}) *[;,]? *(${STRING})${END}`, 'The prompt of INPUT comes first, and then a semicolon and the variable.', '$2; $1'],
  [pattern`INPUT *((?:${STRING}|${NAME}(?<=\$))(?: *[+;] *(?:${STRING}|${VARIABLE}))+?|${NAME}(?<=\$)) *; *(${VARIABLE})${END}`, 'The prompt of INPUT can only be one string in quotation marks. PRINT anything else first.', 'PRINT $1;: INPUT ""; $2'],
  [pattern`(?<=PRINT *\( *)F(?=")`, 'Applesoft has no f-strings. Put the variables outside the quotation marks: PRINT "HI "; N$.'],
  [pattern`(?<=PRINT[^:]*), *END *= *${STRING}`, 'A semicolon at the end of PRINT keeps the cursor on its line.', ';'],
  [pattern`(?<=DATA):(?= *[\d"])`, 'A colon ends the statement, so DATA takes none before its items.', ''],
  [pattern`GET *(${STRING}) *[;,] *`, 'GET takes no prompt: PRINT it first.', 'PRINT $1;: GET '],
  [pattern`(?<=${START}(PRINT|INPUT|VTAB|HTAB|DIM|GET)) *=`, '$1 takes no equals sign.', ''],
  [pattern`(?<=${START}PRINT) *:(?= *")`, 'A colon ends the statement, so PRINT takes none before its items.', ''],
  [pattern`(?<=PRINT[^:]*) *:(?= *(?:${STRING}|[A-Z]\w?\$?) *(?:[;,]|${END}))(?! *GR\b)`, 'A colon ends the statement. Between the items of PRINT, put a semicolon.', ';'],
  [pattern`(?<=${START}(${PLAIN})) *\(\);?`, '$1 takes no parentheses.', ''],
  [pattern`(?<=${START}PRINT) *\(((?:[^():]|${BRACKETS})*[,;](?:[^():]|${BRACKETS})*)\)${END}`, 'PRINT takes no parentheses around its items.', ' $1'],
  [pattern`(?<=${START}(${WITH_VALUES})) *\(((?:[^():]|${BRACKETS})*)\)(?= *(?:$|:|AT|;))`, '$1 is a statement, and takes no parentheses around its values.', ' $2'],
  [pattern`${START}(?=${STRING})`, 'A string cannot stand alone: PRINT shows it, and REM makes a remark.', 'PRINT '],
  [pattern`${START}TAB(?= *\d| +[A-Z]|\()`, 'TAB( ) works only inside PRINT. HTAB moves the cursor along its row.', 'HTAB'],
  [pattern`(?<=PRINT[^:]*)\b(?:VTAB|HTAB)\b(?= *\()`, '$& is a statement of its own: put it before the PRINT, with a colon.'],
  [pattern`(?:VTAB|HTAB|TAB(?=\()) *\(? *[\w.]+ *, *(?![HV]TAB|PRINT)[\w.]+ *\)?`, 'VTAB takes the row and HTAB the column, one number each: VTAB 5: HTAB 10.'],
  [pattern`${START}WAIT\b[^:,=]*${END}`, 'WAIT watches an address, and does not pause. An empty loop does: FOR T = 1 TO 1000: NEXT takes about a second.'],
  [pattern`${START}(LOAD|SAVE) *"([^"]*)"(?:,\d+)*`, 'The name of a file takes no quotation marks, and in a program DOS is reached through PRINT CHR$(4); "$1 NAME".'],
  [pattern`(?<=^ +|:|THEN)(?<![\w] )(?:${DISK}\b|(?:LOAD|SAVE) +[A-Z])(?![$%]| *=)[^:"]*`, '$& is a command of DOS, which a program must print after Control-D.', 'PRINT CHR$(4); "$&"'],
];

// biome-ignore format: a rule to a row
const GRAPHICS: readonly Rule[] = [
  [pattern`${START}COLOU?R *\d+ *, *\d+`, 'Text has no colour. COLOR= takes one number, the colour for low-resolution graphics.'],
  [pattern`(?<=${START}(H?COLOR|SPEED|ROT|SCALE))(?: *:(?= *\d))? *(?=[\d(]|(?<= )[A-Z])`, '$1= needs its equals sign.', '= '],
  [pattern`(?<=${START}(HIMEM|LOMEM))(?: *=| (?=\d))`, '$1: is written with a colon.', ':'],
  [pattern`(?<=${START}(PR|IN)) *(?=\d${END})`, '$1# needs its # sign.', '#'],
  [pattern`(?<=${START}H?GR) *[013-9]\b`, 'The graphics modes are GR, HGR and HGR2, with no other numbers.', ''],
  [pattern`(?<=[HV]LIN[^:,]*)(?: +TO +|-(?=[^:,]*AT))`, 'HLIN and VLIN take a comma between the two ends, and then AT.', ','],
  [pattern`(?<=[HV]LIN[^:,]*,[^:,]*) *, *(?![^:]*AT)`, 'HLIN and VLIN take AT before their last number.', ' AT '],
  [pattern`(?<=HPLOT *)\(([^():]*,[^():]*)\) *(?:-|TO) *\(([^():]*)\)`, 'HPLOT joins points with TO, and takes no parentheses.', '$1 TO $2'],
  [pattern`(?<=HPLOT[^:,]*,[^:,]*)(?<!TO[^:]*) *[,-] *(?=[^:,]*,[^:,]*${END})(?![^:]*TO)`, 'HPLOT joins two points with TO.', ' TO '],
  [pattern`${START}PLOT(?=[^:]*,[^:]*\bTO\b)`, 'PLOT draws one block. HLIN and VLIN draw lines of blocks, and HPLOT ... TO lines of dots.'],
  [pattern`${START}DRAW(?= *\w+ *,| *")`, 'DRAW draws a shape from a table. HPLOT X1,Y1 TO X2,Y2 draws a line.'],
];

// biome-ignore format: a rule to a row
const VALUES: readonly Rule[] = [
  [pattern`${START}INT +(?=${NAME} *(?:=|;|$))`, 'Variables are not declared: just write X = 5. A name that ends in % holds an integer.', ''],
  [pattern`${START}DEF +(?!FN)(?=${NAME} *\([^()]*\) *=)`, 'DEF needs FN before the name of the function.', 'DEF FN '],
  [pattern`${START}DEF +(?!FN)${NAME}`, 'DEF FN F(X) = ... defines a function of one line. For more, use GOSUB and RETURN.'],
  [pattern`FN *[A-Z]\w*(?:\$|(?= *(?:=|\(\)|\([^():]*,|\(\w+\$\))))`, 'A function of your own takes exactly one number and gives a number: DEF FN F(X) = X * X.'],
  [pattern`${START}MID\$ *${BRACKETS} *=`, 'MID$ cannot be assigned to. Build the string again: A$ = LEFT$(A$, 2) + "X" + MID$(A$, 4).'],
  [pattern`(?<=DIM[^:]*\( *)\w+ +TO +`, 'DIM takes only the highest subscript. The lowest is always 0.', ''],
  [pattern`${NAME}(?<=\$) *\([^():]*\bTO\b[^():]*\)`, 'MID$(A$, start, count) takes part of a string.'],
  [pattern`(?<=[\w$])\)\((?=[^():]*\))`, 'Subscripts share one pair of parentheses, as in A(I, J). To multiply, put * between.'],
  [pattern`(?<=DIM[^:]*\)) *=[^:]*|(?<=DIM +${NAME}) *=[^:]*`, 'DIM only makes an array, as in DIM A(10). Give values in statements of their own, or with READ.'],
  [pattern`(?<=[A-Z$)])\.[A-Z]{2,}\w*`, 'Applesoft has no objects, and a name cannot hold a full stop. Functions are written LEN(A$).'],
  [pattern`\bRND(?: *\(\))?(?! *[(\w])`, 'RND needs a number in parentheses: RND(1) is a fraction from 0 up to 1.', 'RND(1)'],
  [pattern`\bRND *\( *(\w+) *, *(\w+) *\)`, 'RND gives a fraction, and takes no range. Scale it with INT.', 'INT(RND(1) * ($2 - $1 + 1)) + $1'],
  [pattern`\b(INT|ABS|SGN|SQR|SIN|COS|TAN|ATN|LOG|EXP|RND|PEEK|PDL|FRE|LEN|VAL|ASC|STR\$|CHR\$)(?: +|(?<=\$)|(?=\d))(-?[\d.]+|${NAME}|${STRING})(?![\w$%]| *\(|\)(?<!\([^:]*))(?<! (?:THEN|TO|AND|OR|STEP))`, '$1 needs parentheses around its value.', '$1($2)'],
  [pattern`(?<=(?:LEFT|RIGHT|MID)\$ *\()([^();:]*);([^();:]*);`, 'Commas go between the values of a function, not semicolons.', '$1,$2,'],
  [pattern`(?<=${STRING} *|\$ +)[-*/^](?! *(?:PRINT|INPUT|GOTO))`, 'Strings can be joined with +, but there is no other arithmetic on them. To repeat one, use a FOR loop.'],
  [pattern`${START}(INT|ABS|SQR|RND|PEEK|LEN|VAL|ASC|CHR\$|PDL|FRE)(?= *\(| +\d)(?![^:]*=)`, '$1 gives a value, which a statement must use: X = $1(...), or PRINT it.'],
  [pattern`(?<=${START}(?:LET +)?${VARIABLE} *=[^:(]*\b\d+),(?=\d{3}\b)`, 'A number is written with no commas.', ''],
  [pattern`(?<=${START}(?:LET +)?${VARIABLE} *=[^:(]*\b\d+),(?=\d+${END})`, 'A decimal point is a full stop, not a comma.', '.'],
  [pattern`(?<=${START}(?:LET +)?${VARIABLE} *=[^:]*) *[,;](?= *${VARIABLE} *=)(?<!(?:PRINT|IF|FOR)\b[^:]*)`, 'A colon goes between statements.', ':'],
  [pattern`(?<=(?:THEN|^|:) *(?:LET +)?(?!IF)${VARIABLE} *=[^:=]*)(?<!IF[^:]*(?<!THEN[^:]*)) +AND(?= +${STATEMENT})|(?<=THEN[^:]*|PRINT[^:]*|HOME) +AND(?= +${STATEMENT})`, 'AND joins tests. A colon goes between statements.', ':'],
  [pattern`${START}(?!PRINT|INPUT|READ|DIM|GET|NEXT|H?PLOT|POKE)${VARIABLE}(?: *, *${VARIABLE})+ *=`, 'An assignment sets one variable. Write one for each, with colons between them.'],
  [pattern`(?<=[=(+*/-][^:]*[\d)]) +X +(?=[\w(])(?!THEN|TO|AND|OR)`, '* multiplies.', ' * '],
  [pattern`(?<=(?:^|:|THEN|LET) *)(?!PRINT|IF|FOR|LET|ON)(?:${VARIABLE} *[-+*/^] *[\w.]+|(?<=: *|LET *)[\d.]+) *=(?= *[\w"(])`, 'The variable goes on the left of =, alone, and its new value on the right.'],
  [pattern`(?<=^ +)(?:[.)] *|[-,] +)(?=[A-Z])`, 'No punctuation follows a line number.', ' '],
  [pattern`""([A-Z][^"]*)""`, 'A string has one quotation mark at each end. CHR$(34) puts one inside it.', '"$1"'],
  [pattern`\d*\.\d+\.\d*`, 'A number has one decimal point at most.'],
  [pattern`(?<=^ +)O(?=[O\d]* +[A-Z?])`, 'This line number has a letter O in place of a zero.', '0'],
];

export const SLIPS: readonly Rule[] = [...LOOPS_AND_TESTS, ...INPUT_AND_OUTPUT, ...GRAPHICS, ...VALUES];
