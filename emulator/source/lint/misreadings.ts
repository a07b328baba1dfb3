// Mistakes that Applesoft takes without complaint, and reads as something else. No correct program may show one.
import { END, MASK, NAME, pattern, START, STRING, VARIABLE } from '../../words/patterns.ts';
import { type Code, earliest, type Rule } from './code.ts';
import type { Cause, Fault } from './fault.ts';
import { foreignWords } from './habits.ts';
import { quietMisspellings } from './misspelling.ts';
import type { Names } from './names.ts';

const PRINTING = '(?:PRINT|\\?)';
const COLOURS = 'RED|GREEN|BLUE|YELLOW|WHITE|PINK|BROWN|GR[AE]Y|PURPLE|VIOLET|MAGENTA|AQUA';
const WHOLE_COMPARISON = 'Each side of OR needs a whole comparison. A number alone counts as true.';

// biome-ignore format: a rule to a row
const ALWAYS: readonly Rule[] = [
  [pattern`(?<=IF +(${NAME}) *= *\d+ +OR +)[1-9]\d*(?= +(?:THEN|OR)\b)`, WHOLE_COMPARISON, '$1 = $&'],
  [pattern`(?<=IF +)([\d.]+ *<=? *)(${NAME}) *(?=<=? *[\d.]+ +THEN)`, 'Comparisons do not chain: the first gives 1 or 0, and that is compared. Join two with AND.', '$1$2 AND $2 '],
  [pattern`\bINT *\(RND *\(([2-9]|\d\d+)\)\)(?= *(?:\+|:|$))`, 'RND gives a fraction below 1 whatever its number, so this is always 0. Multiply instead.', 'INT(RND(1) * $1)'],
  [pattern`(?<=GO(?:TO|SUB) *\d+) *[+*] *[\w(][^:]*`, 'A line number cannot be worked out: what follows its digits is ignored. ON N GOTO chooses from a list.'],
  [pattern`(?<=(?:GOTO|GOSUB|THEN) +\d+)O(?=[O\d]*${END})`, 'This line number has a letter O in place of a zero.', '0'],
  [pattern`${START}RUN *"${MASK}+"`, 'RUN takes only a line number. In a program, a file is run through DOS: PRINT CHR$(4); "RUN NAME".'],
  [pattern`(?<=PRINT[^:]*)\b(TAB|SPC) +(\d+)(?= *;)`, '$1 needs parentheses around its value, or it is taken for a variable.', '$1($2)'],
  [pattern`(?<=GOSUB +\d+) +(?=(?:PRINT|RETURN|GOTO|GOSUB|NEXT|END)\b)`, 'A colon is needed between two statements. Without it, the second is passed over.', ': '],
  [pattern`(?<=CALL +)0X[\dA-F]+`, 'Numbers are written in decimal.'],
  [pattern`(?<=DIM +[A-Z]+\$?) +(\d+)${END}`, 'The size of an array goes in parentheses.', '($1)'],
  [pattern`(?<=${START}POKE *)5328[01](?= *,)`, 'That is an address of the Commodore 64. On the IIe text has no colours; COLOR= and HCOLOR= colour graphics.'],
  [pattern`${START}PRINT *CHR\$ *\(147\);?${END}`, 'That clears the screen of a Commodore. Here HOME does.', 'HOME'],
  [pattern`(?<=${PRINTING} *${STRING})\.$`, 'A full stop outside the quotation marks is the number 0, and is printed.', ''],
  [pattern`(?<=^ +IF\b.*)\bTHEN(?= *$)`, 'Nothing follows THEN, so this IF does nothing. There are no blocks: its statements go on the same line.'],
];

/** Each pattern's first group is a name, which makes it a mistake if nothing is ever stored in it. */
// biome-ignore format: a rule to a row
const IF_NEVER_SET: readonly Rule[] = [
  [pattern`(?<=${PRINTING} +)([A-Z]{2,})[A-Z ,.!?]*(?="$)(?<!".*)`, 'This string has no opening quotation mark.', '"$&'],
  [pattern`(?<=${PRINTING} *${STRING} *)([A-Z]+)[A-Z ,.!?]*"$`, 'A quotation mark is missing: they come in pairs.'],
  [pattern`(?<=(?:INPUT|READ) +[A-Z]\w?) +(?=([A-Z]\w?\$?)${END})`, 'Applesoft ignores spaces, so this is one name. A comma goes between variables.', ', '],
  [pattern`(?<=\bPRINT +)([A-Z]{2,})(?: +[A-Z]+,?|, +[A-Z]{4,})+\.?${END}(?<!\b(?:NOT|AND|OR|FN) .*)`, '$& is taken for variables, which are 0. Text goes between quotation marks.', '"$&"'],
  [pattern`(?<=^ +PRINT +)(HELLO|HI|GOODBYE|BYE|WELCOME|YES|CORRECT|WRONG)$`, '$& is taken for a variable, which is never set. Text goes between quotation marks.', '"$&"'],
  [pattern`(?<=${PRINTING} *${STRING})([A-Z]{3,})[A-Z ]*(?=${STRING})`, 'A quotation mark ends the string, so $& is taken for a variable. CHR$(34) prints a quotation mark.'],
  [pattern`(?<=${PRINTING} *\(? *)(F)(?="${MASK}*")`, 'Applesoft has no f-strings. Put the variables outside the quotation marks: PRINT "HI "; N$.'],
  [pattern`(?<=COLOR *= *)(${COLOURS})${END}`, 'Colours have numbers, not names: $& is taken for a variable, which is 0, for black.'],
  [pattern`(?<=${START}CALL +)([A-Z]{4,})(?:\(\))?${END}`, 'CALL runs machine code at an address, and $& is 0. A subroutine is reached with GOSUB and its line number.'],
];

/** These look inside strings. */
const IN_TEXT: readonly Rule[] = [
  [
    pattern`(?<=^\d+ +PRINT +"[^"]*[^";]) *(?=; *[A-Z]\w?\$?$|; *[A-Z]\w*\$$|: *(?:GOTO|GOSUB) *\d+$)`,
    'This string has no closing quotation mark, so the rest of the line is printed with it.',
    '$&"',
  ],
  [
    pattern`(?<=^\d+ +PRINT *\(?"[\w ,.!?:]*)\\n(?=")`,
    'A backslash is an ordinary character. PRINT ends its line by itself, and another PRINT adds an empty one.',
    '',
  ],
];

function neverSet(code: Code, names: Names): Cause[] {
  return IF_NEVER_SET.flatMap((rule) => {
    const matches = code.matches(rule[0]);
    return code.causes(rule).filter((_, at) => !names.isSet(matches[at][1]) && !names.isSet(`${matches[at][1]}$`));
  });
}

/** A name that is stored with its `$` and read without, or the other way about. */
function missingDollar(code: Code, names: Names): Cause[] {
  const strays = code
    .matches(pattern`(?<![\w.]|FN *)(${NAME})( *\()?`)
    .flatMap(({ 1: name, 2: bracket, index: start }): Cause[] => {
      const isString = name.endsWith('$');
      const twin = isString ? name.slice(0, -1) : `${name}$`;
      const isArray = bracket !== undefined;
      const isStray =
        !names.isSet(name, isArray) &&
        names.isRead(name, isArray) &&
        names.isSet(twin, isArray) &&
        !names.isRead(twin, isArray);
      if (!isStray || !names.isWritten(twin)) return [];
      const end = start + name.length;
      const message = `${name} is never set, but ${twin} is. With and without the $ they are different variables: ${isString ? name : twin} holds a string.`;
      return [
        { start, end, message, ...(!isString && { fix: { start, end, text: `${code.written.slice(start, end)}$` } }) },
      ];
    });
  const asksName = /^\d+ +INPUT *"[^"]*(?:YOUR NAME|^NAME|"NAME)[ ?:]*" *; *$/i;
  const numberForName = code.causes([
    pattern`(?<=INPUT *${STRING} *; *)${VARIABLE}(?<![$)%])${END}`,
    '$& holds a number, so a name would get ?REENTER. The name of a string ends in $.',
    '$&$',
  ]);
  return [...strays, ...numberForName.filter(({ start }) => asksName.test(code.text.slice(0, start)))];
}

/** The first misreading in a line that parses. */
export function misreading(code: Code, names: Names): Fault | undefined {
  // What follows & or CALL is for machine code to read.
  const forMachineCode = code.masked.search(/&|CALL[^:]*,/);
  const causes = [
    ...foreignWords(code, names),
    ...quietMisspellings(code, names),
    ...ALWAYS.flatMap((rule) => code.causes(rule)),
    ...IN_TEXT.flatMap((rule) => code.causes(rule, code.text)),
    ...missingDollar(code, names),
    ...neverSet(code, names),
  ];
  const cause = earliest(causes.filter(({ start }) => forMachineCode < 0 || start < forMachineCode));
  return cause && { rule: 'misreading', severity: 'warning', ...cause };
}
