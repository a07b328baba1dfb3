import { KEYWORDS } from '../../applesoft/keywords.ts';
import { NAME, pattern, VARIABLE } from '../../words/patterns.ts';
import { placesOf, type Repair, statementOf } from './trials.ts';

/** In a statement like this, where this is found, what to put there and what to say. */
type Trial = readonly [statement: RegExp, found: RegExp, text: string, message: string];

const ANY = /./;
const ASSIGNMENT = new RegExp(`(?:^|THEN) *(?:LET +)?${VARIABLE} *=`);
const FORMULA = new RegExp(`${ASSIGNMENT.source}|^ *IF`);
const BARE_NAME = /(?:^|THEN) *(?:(?:LET|DEF|FOR)\b|[A-Z]\w?[$%]?[ (:-])/;
const GAP = '(?<=[\\w$%)"])(?<!GOTO|GOSUB|THEN) +(?=[\\w"(?])';
const JOINT = '(?<=[\\d)"$])(?=[A-Z(])|(?<=\\))(?=\\d)';
const BETWEEN_VALUES = pattern`${GAP}|${JOINT}`;

// biome-ignore format: a trial to a row
const TRIALS: readonly Trial[] = [
  [ANY, pattern`(?:${GAP}|${JOINT})(?=[A-Z]{2,}|\?|${NAME} *=)`, ': ', 'A colon is needed between two statements.'],
  [ANY, pattern` *[,;.]$`, '', 'A statement ends with its line, or with a colon: it takes no other punctuation.'],
  [ANY, pattern`(?<=PRINT[^:]*):`, ';', 'A colon ends the statement. Between the items of PRINT, put a semicolon.'],
  [ANY, pattern`;`, ',', 'A comma is needed here, not a semicolon.'],
  [ANY, pattern`:`, ',', 'A comma is needed here, not a colon.'],
  [ANY, pattern`\.`, ',', 'A comma is needed here, not a full stop.'],
  [/POKE/, pattern`=`, ',', 'A comma is needed here, not an equals sign.'],
  [ANY, pattern`[,:]`, ';', 'A semicolon is needed here.'],
  [ANY, pattern`[;,./\\]`, ':', 'A colon is needed here: it goes between statements.'],
  [BARE_NAME, pattern`[-:,;]`, '=', 'An equals sign is needed here, to give a value.'],
  [FORMULA, pattern`${JOINT}|${GAP}(?=\()`, ' * ', 'A * is needed to multiply.'],
  [FORMULA, BETWEEN_VALUES, ' + ', 'An operator, such as + or *, is needed between two values.'],
  [ANY, BETWEEN_VALUES, ',', 'A comma is needed between two values.'],
  [ANY, BETWEEN_VALUES, '; ', 'A semicolon is needed between two items.'],
  [/LIN|DRAW/, BETWEEN_VALUES, ' AT ', 'AT is needed before the last number.'],
  [/FOR|HPLOT/, BETWEEN_VALUES, ' TO ', 'TO is needed here.'],
  [/^ *ON/, BETWEEN_VALUES, ' GOTO ', 'GOTO or GOSUB is needed before the line numbers.'],
  [BARE_NAME, BETWEEN_VALUES, ' = ', 'An equals sign is needed to give a value.'],
  [ANY, pattern`(?<=[,;] *|INPUT *)[,;]|,(?= *\))`, '', 'This punctuation does not belong here.'],
];

export const wrongPunctuation: Repair = (code, stop) => {
  for (const [statement, found, text, message] of TRIALS) {
    const places = statement.test(statementOf(code, stop)) ? code.matches(found) : [];
    const fix = places
      .filter(({ index }) => index >= stop.statement.start - 1 && index <= stop.start)
      .map(({ 0: old, index }) => ({ start: index, end: index + old.length, text }))
      .findLast((change) => code.isMendedBy(change));
    if (fix) return { start: fix.start, end: fix.end, message, fix };
  }
  return undefined;
};

const WHOLE_KEYWORDS = pattern`\b(?:${KEYWORDS.filter((keyword) => /^[A-Z]+$/.test(keyword)).join('|')})\b`;

/** A keyword that stands where only a name could. */
export const keywordAsName: Repair = (code, stop) =>
  placesOf(WHOLE_KEYWORDS, code.masked, stop)
    .map(({ 0: word, index }) => ({
      start: index,
      end: index + word.length,
      message: `${word} is a keyword, so it cannot be a name. Choose another.`,
    }))
    .find(
      (cause) =>
        !/^((IF|FOR|LET|THEN|AND|OR) |(INT|ABS|SQR|RND|PEEK|LEN|VAL|ASC|LOG|SIN|COS) *\()/.test(
          code.masked.slice(cause.start),
        ) && code.isMendedBy({ ...cause, text: 'X' }),
    );
