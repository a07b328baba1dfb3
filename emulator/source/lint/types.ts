import { MASK, NAME, pattern, STRING, VARIABLE } from '../../words/patterns.ts';
import type { Rule } from './code.ts';
import type { Cause } from './fault.ts';
import { formOf } from './forms.ts';
import { type Repair, statementOf } from './trials.ts';

const STRING_VALUE = `(?:${STRING}|[A-Z]\\w*\\$)`;
const ADD_DOLLAR: Rule = [
  pattern`(?<![\w.])[A-Z]\w*(?![\w$%])`,
  '$& holds a number. The name of a string ends in $.',
  '$&$',
];

// biome-ignore format: a rule to a row
const CONVERSIONS: readonly Rule[] = [
  [pattern`(?<=(?:PRINT|\?)[^:(]*)\+`, '+ cannot join a string and a number. In PRINT, put a semicolon between them; elsewhere convert with STR$. The name of a string ends in $.', ';'],
  [pattern`(?<=${STRING_VALUE} *[<=>]+ *)-?[\d.]+(?![\w.]| *[-+*/])`, '$& is a number, and the other side is a string. Put it between quotation marks, or leave out the $.', '"$&"'],
  [pattern`\bINT(?= *\( *${STRING_VALUE})`, 'INT takes a number. VAL turns a string into one.', 'VAL'],
  [pattern`(?<=[=+(] *)(?:${VARIABLE}|[\d.]+)(?<!\$)(?![\w$%.])`, '$& is a number, where a string is needed. STR$ converts it. The name of a string ends in $.', 'STR$($&)'],
  [pattern`(?<!\w|(?:^|:|THEN|LET) *)(?:${NAME}(?<=\$)(?!\()|${STRING}(?<!${MASK}{3}"))`, '$& is a string, where a number is needed. VAL converts it; a name with no $ holds a number.', 'VAL($&)'],
];

const MIXED =
  'Strings and numbers are mixed here. A string has quotation marks, or $ on its name, and goes only with other strings.';

export const wrongType: Repair = (code, stop, names) => {
  if (stop.error !== 'TYPE MISMATCH') return undefined;
  const statement = statementOf(code, stop);
  const trialsOf = (rule: Rule): Cause[] =>
    code.causes(rule).filter(({ start }) => start >= stop.statement.start && start < stop.statement.end);
  const lacksDollar = ({ start, end }: Cause): boolean => {
    const name = code.text.slice(start, end);
    const isSetOrTested = /^(\(.*\))? *[<=>]/.test(code.masked.slice(end));
    const isArgument = /(LEN|ASC|VAL|\$) *\( *$/.test(code.masked.slice(0, start));
    return isSetOrTested || (!names.isSet(name) && (isArgument || names.isSet(`${name}$`)));
  };
  const trials = [...trialsOf(ADD_DOLLAR).filter(lacksDollar), ...CONVERSIONS.flatMap(trialsOf)];
  const whole = { start: stop.statement.start + statement.search(/\S/), end: stop.statement.end };
  return (
    trials.find(({ fix }) => fix && code.isMendedBy(fix)) ?? {
      ...whole,
      message: `${MIXED} ${formOf(code, stop) ?? ''}`.trim(),
    }
  );
};
