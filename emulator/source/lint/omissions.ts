// Things left out: quotation marks, parentheses and THEN.
import { KEYWORDS } from '../../applesoft/keywords.ts';
import { pattern } from '../../words/patterns.ts';
import type { Code } from './code.ts';
import type { Cause } from './fault.ts';
import { count, firstThatMends, insertion, placesOf, type Repair, statementOf } from './trials.ts';

const CLOSINGS = /(?<=[^" ] *)(?=;)|(?<=[^" ])(?= *(?:[),:+]|\b(?:THEN|AND|OR|GOTO)\b|$))|(?<=")(?= *(?:[:;]|THEN))/g;
const OPENINGS = /(?<=(?:PRINT|INPUT|[?=(;,+>]) *)(?=[^ ])/g;

/** Of the places where one more quotation mark mends the line, the one that leaves the least that is strange. */
export const missingQuote: Repair = (code, _, names) => {
  const { text, masked } = code;
  if (count(masked, '"') % 2 === 0) return undefined;
  const trials = (found: RegExp, which: string): Required<Cause>[] =>
    code.matches(found, text).map(({ index }) => ({
      start: index,
      end: index,
      message: `This string has no ${which} quotation mark.`,
      fix: insertion(index, '"'),
    }));
  const strangeness = ({ masked: mended, text: whole }: Code): number => {
    const unknownNames = (mended.match(/[A-Z]\w*[$%]?/g) ?? []).filter(
      (word) => !names.isSet(word) && !KEYWORDS.some((keyword) => keyword.startsWith(word)),
    );
    const swallowed = whole
      .split('"')
      .filter((piece, at) => at % 2 === 1 && /^[;)]|[;(] *$|THEN|\$|: *(PRINT|GOTO|NEXT|END)/.test(piece));
    return unknownNames.length + 2 * swallowed.length;
  };
  const mending = [...trials(CLOSINGS, 'closing'), ...trials(OPENINGS, 'opening')]
    .map((cause) => ({ cause, mended: code.with(cause.fix) }))
    .filter(({ mended }) => !mended.stop);
  return mending.sort((first, second) => strangeness(first.mended) - strangeness(second.mended))[0]?.cause;
};

export const unpairedQuote: Repair = (code, stop) => {
  const start = code.masked.lastIndexOf('"');
  const isUnpaired = count(code.masked, '"') % 2 === 1 && start < stop.statement.end && start >= stop.statement.start;
  return isUnpaired
    ? { start, end: start + 1, message: 'A quotation mark is missing: they come in pairs.' }
    : undefined;
};

const BARE_WORDS = pattern`(?<=(?:\bPRINT|^ *\?|\bINPUT|\$ *(?:=|<>))(?: +|(?<!\w)))(?!TAB|SPC|NOT |FN )[A-Z][A-Z\d]*(?:(?:[,.!?]* +|[,'])[A-Z\d]+)*?[ .!?]*?(?= *(?:$|[:;]| THEN\b| OR \w+\$| AND \w+\$))`;

export const unquotedText: Repair = (code, stop, names) => {
  const causes = code.causes([BARE_WORDS, '$& is taken for code. Text goes between quotation marks.', '"$&"']);
  return causes.find(({ start, end, fix }) => {
    const words = code.text.slice(start, end).match(/[A-Z]\w*/g) ?? [];
    const isName =
      words.length === 1 &&
      (names.isAssigned(words[0]) || names.isSet(`${words[0]}$`) || (names.isSet(words[0]) && words[0].length < 3));
    const isText =
      !isName &&
      (words.length === 1
        ? stop.error === 'TYPE MISMATCH' || /[!?]/.test(code.text.slice(start, end))
        : !words.some((word) => word.length > 2 && names.isAssigned(word)));
    const isFunction =
      words.length === 2 && KEYWORDS.slice(KEYWORDS.indexOf('SGN')).some((keyword) => keyword === words[0]);
    return isText && !isFunction && fix && code.isMendedBy(fix);
  });
};

export const unpairedParenthesis: Repair = (code, stop) => {
  const statement = statementOf(code, stop);
  const unclosed = count(statement, '(') - count(statement, ')');
  if (unclosed === 0) return undefined;
  const { masked } = code;
  const start = Math.min(stop.start, masked.trimEnd().length - 1);
  if (unclosed > 0) {
    const ends = placesOf(/(?<=[\w$%)".])(?![\w$%.·(])(?<!THEN|AND|OR|TO)/g, masked, stop).filter(
      ({ index }) => index <= stop.start,
    );
    const changes = ends.reverse().map(({ index }) => insertion(index, ')'.repeat(unclosed)));
    const message = 'A closing parenthesis is missing.';
    return { ...firstThatMends(code, changes, message), start, end: start + 1, message };
  }
  const openings = placesOf(
    /(?<=\b(?:INT|RND|ABS|SQR|LEN|VAL|ASC|PEEK|TAB|SPC|SIN|COS|[A-Z]{3,}\$)) *(?=[\w"-])/g,
    masked,
    stop,
  );
  const opened = openings.map(({ 0: spaces, index }) => ({ start: index, end: index + spaces.length, text: '(' }));
  const spare = placesOf(/\)/g, masked, stop).map(({ index }) => ({ start: index, end: index + 1, text: '' }));
  const message = 'This closing parenthesis has no opening one.';
  return (
    firstThatMends(code, opened, 'An opening parenthesis is missing.') ??
    firstThatMends(code, spare.reverse(), message) ?? { start, end: start + 1, message }
  );
};

export const missingThen: Repair = (code, stop) => {
  const test = /^ *IF\b|^ *IF(?=.*[<=>])/.exec(
    statementOf(code, stop).replace(/.*THEN/, (before) => ' '.repeat(before.length)),
  );
  if (!test || /GOTO/.test(statementOf(code, stop).slice(test[0].length))) return undefined;
  const { masked } = code;
  const message = 'IF needs THEN after its condition.';
  const gaps = placesOf(
    /(?<=[\w$%)"]) *[,;:] *(?=[\w?])|(?<=[\w$%)"]) +(?=[\w?])|(?<=[\d)"])(?=[A-Z?])/g,
    masked,
    stop,
  );
  const changes = gaps
    .filter(({ index }) => index > stop.statement.start + test[0].length)
    .map(({ 0: gap, index }) => ({ start: index, end: index + gap.length, text: ' THEN ' }));
  const start = stop.statement.start + test[0].length - 'IF'.length;
  const cause = { start, end: start + 'IF'.length, message };
  const { fix } = firstThatMends(code, changes, message) ?? {};
  if (fix) return { ...cause, fix };
  const isWhole = code.isMendedBy(insertion(stop.statement.end, ' THEN'));
  return isWhole
    ? { ...cause, message: 'IF needs THEN after its condition, and then what to do, all on one line.' }
    : undefined;
};
