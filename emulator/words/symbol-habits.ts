import { COMMON_HABITS } from './common-habits.ts';
import type { Habit } from './habit.ts';
import { AFTER_VALUE, END, NAME, pattern, START, STRING, VARIABLE, within } from './patterns.ts';

/** The symbols are separated by spaces. */
type Row = readonly [symbols: string, found: RegExp, advice: string, see: string, fix?: string];

const REMARK = 'REM starts a remark, and needs a colon before it if it follows a statement.';
const COUNTING = 'Write the sum out, as in X = X + 1.';
const NO_BLOCKS = 'There are no blocks: an IF governs the rest of its line, and NEXT ends a loop.';
const JOINING = '+ joins strings, and in PRINT a semicolon goes between items.';
const DECIMAL = 'Numbers are written in decimal.';
const QUOTES = 'Strings go between double quotation marks.';
const TEST = '(?:IF|WHILE|UNTIL)';

// biome-ignore format: a habit to a row
const ROWS: readonly Row[] = [
  ['#include', pattern`${START}# *(?:INCLUDE|DEFINE)\b`, 'There are no libraries or macros: every function is built in.', 'A'],
  ["// /* -- ' # ! ;", pattern`${START}(?:\/\/+|'+|#+|--+|\/\*+|!|;+|\*+|%|\(\*|<!--) ?`, REMARK, 'REM', 'REM '],
  ["''", pattern`''([^']*)''`, QUOTES, '2.1.4', '"$1"'],
  ["' `", pattern`(?<=(?:[=(,;+<>]|PRINT|INPUT|\?) *)['\x60]([^\x60]*?)['\x60](?![A-Z])`, QUOTES, '2.1.4', '"$1"'],
  ['', pattern`(?<=[=(,;+<>] *|(?:PRINT|INPUT) *)'(?=[^"']*")`, QUOTES, '2.1.4', '"'],
  ['//', pattern`(?<=(?:=|PRINT)[^:]*[\w)] *)\/\/(?= *(?:[\d(]|[A-Z]\w?\b *(?:$|[-+*/):;])))`, 'INT(A / B) divides to a whole number.', 'INT'],
  ["// ' /* #", pattern`(?<=\S) *(?:\/\/+|'|\/\*+|(?<= )(?:#|--|!)(?= *[A-Z]{2,}(?: +[A-Z]+)*$)(?<!IF[^:]*)) ?`, REMARK, 'REM', ': REM '],
  ['&&', pattern` *&& *`, 'AND joins two tests.', 'AND', ' AND '],
  ['', pattern`(?<=[=(+*/<>-] *|PRINT *)\|([^|]+)\|`, 'ABS gives the size of a number.', 'ABS', 'ABS($1)'],
  ['|| |', pattern` *\|\|? *`, 'OR joins two tests.', 'OR', ' OR '],
  ['!== != /= ~=', pattern`!==?|=!|${within(TEST)}[/~^]=|=\/=`, '<> means "is not equal to".', '<', '<>'],
  ['#', pattern`${within(TEST)}(?<=[\w)$"] *)#(?= *[\w"(-])`, '<> means "is not equal to".', '<', '<>'],
  ['=== ==', pattern`= ?=+`, 'A single = both compares and assigns.', '=', '='],
  [':= <-', pattern`:=|(?<=(?:^|:|THEN) *(?!IF)${NAME} *)<-`, 'A plain = assigns.', 'LET', '='],
  ['++ --', pattern`${START}(${VARIABLE}) *([-+])\2;?${END}`, COUNTING, 'LET', '$1 = $1 $2 1'],
  ['++', pattern`${START}(\+)\+ *(${VARIABLE})${END}`, COUNTING, 'LET', '$2 = $2 $1 1'],
  ['+= -= *= /=', pattern`${START}(?:LET +)?(${VARIABLE}) *([-+*/^])= *([\w.$%]+|${STRING});?${END}`, COUNTING, 'LET', '$1 = $1 $2 $3'],
  ['+= -= *= /=', pattern`${START}(?:LET +)?(${VARIABLE}) *([-+*/^])= *([^:]*[^: ])`, COUNTING, 'LET', '$1 = $1 $2 ($3)'],
  ['**', pattern`\*\*`, '^ raises to a power.', '^', '^'],
  ['<< >>', pattern`<<|>>`, 'Multiply or divide by a power of 2 to shift bits. PRINT and INPUT take semicolons.', '2.3.3'],
  ['%', pattern`(?<=[\w)] +|\b\d+|\))%(?= *[\w(])|(?<=\w)%(?= *\d|[A-Z]\w?\b(?<!OR|TO|AT))`, COMMON_HABITS.MOD, '2.3.1'],
  ['', pattern`(?<=\b\d+ *)%`, 'Divide by 100 for a percentage. The % sign only ends the name of an integer.', '2.1.3', ' / 100'],
  ['\\', pattern`${AFTER_VALUE}\\(?= *[\w(])(?! *(?:PRINT|INPUT|GOTO|GOSUB|NEXT|${NAME} *=))`, 'INT(A / B) divides to a whole number, and / divides.', 'INT'],
  ['&H 0x $', pattern`(?:&H?|\b0X|(?<![\w$)] *|[A-Z])\$|(?<=(?:CALL|POKE|PRINT) *)\$)(?<![\w)$"] *&|(?:^|:|THEN) *&)[\dA-F]+\b(?<!=\$[A-F]|^ *\$\w+)|(?<=(?:CALL|POKE|PRINT) +)&H?[\dA-F]+\b`, `${DECIMAL} $FF is 255, and a sum of money has no dollar sign.`, '7.1'],
  ['0b', pattern`\b0B[01]+\b|(?<=[=(,] *)%[01]+\b`, DECIMAL, '7.1'],
  ['&', pattern`${within(TEST)}(?<!THEN[^:]*)(?<=[\w)$"]) *& *`, 'AND joins two tests.', 'AND', ' AND '],
  ['&', pattern`(?<=PRINT[^:]*[\w)$"] *)(?:&|\.\.)`, JOINING, '4.2.3', ';'],
  ['& .. .', pattern`(?<=[$"] *)(?:&|\.\.?)(?= *["A-Z])|(?<=[\w)] *)&(?= *(?:"|${NAME}(?<=\$)))`, JOINING, '4.2.3', '+'],
  ['& ~', pattern`(?<=[\w)] *)(?<!THEN *|^ *\d* *)&(?= *[\w(])|~`, 'AND, OR and NOT work on true and false, not on bits.', '2.3.3'],
  ['!', pattern`(?<=(?:IF|AND|OR|[=(]) *)! *`, 'NOT reverses a test.', 'NOT', 'NOT '],
  ['[ ]', pattern`(?<== *)[[{](?:[^\]},]*,[^\]}]*)?[\]}]`, 'Make an array with DIM, and fill it with READ from a DATA statement.', 'DIM'],
  ['[ ]', pattern`\[([^[\]]*)\] *\[([^[\]]*)\]`, 'Subscripts share one pair of parentheses: A(I, J).', '4.1.2', '($1, $2)'],
  ['[ ]', pattern`\[([^[\]]*)\]`, 'Use parentheses, for subscripts and for grouping. MID$ takes part of a string.', '4.1.1', '($1)'],
  ['{ }', pattern`(?<=(?:[=(+*/;-]|PRINT) *)\{([^{}]+)\}`, 'Use parentheses for grouping.', '2.3.4', '($1)'],
  ['{ }', pattern`[{}]`, NO_BLOCKS, 'IF'],
  ['?:', pattern`(?<==[^:]*[\w)"] *)(?<!THEN *|IF[^:]*)\?(?=[^:]+:)`, 'Use two statements: X = B: IF test THEN X = A.', 'IF'],
  ['_', pattern`(?<=[A-Z\d])_(?=[A-Z\d])`, 'A name has only letters and digits, and only its first two count.', '2.1.1', ''],
  ['_ \\', pattern`[_\\]$`, 'A line cannot be continued: give the rest a line number of its own.', '1.1.4'],
  ['! # &', pattern`(?<=\b(?!PRINT|INPUT|GET|PR|IN)[A-Z]\w*)[!#&](?= *(?:[-=+*/,;:)(]|$))(?<![A-Z]{4}.)`, 'A name ends in $ for a string, % for an integer, or nothing for any number.', '2.1', ''],
  ['$name', pattern`(?<![A-Z\d])\$([A-Z]\w*)`, 'The $ goes at the end of the name of a string.', '2.1.4', '$1$'],
  ['%', pattern`(?<=${STRING} *)%`, 'Put the variable outside the quotation marks, after a semicolon: PRINT "N IS "; N.', 'PRINT'],
  ['!', pattern`(?<=\d)!`, 'There is no factorial: multiply in a FOR loop.', 'FOR'],
  ['PRINT@ @', pattern`(?<=(?:PRINT|\?) *)@`, COMMON_HABITS.LOCATE, 'VTAB'],
  ['PRINT# INPUT#', pattern`(?:PRINT|INPUT|GET|WRITE) *#`, 'Files belong to DOS: after PRINT CHR$(4); "WRITE NAME" or "READ NAME", a plain PRINT or INPUT uses the file.', 'guide/dos-commands/#text-files'],
];

export const SYMBOL_HABITS: readonly Habit[] = ROWS.map(([symbols, place, advice, see, fix]) => ({
  words: symbols.split(' ').filter(Boolean),
  place,
  advice,
  see,
  fix,
}));
