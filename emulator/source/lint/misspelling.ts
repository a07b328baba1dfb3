import { KEYWORDS, type Keyword, kindOf } from '../../applesoft/keywords.ts';
import { byLikelihood } from '../../words/likelihood.ts';
import { BRACKETS, MASK, pattern, START } from '../../words/patterns.ts';
import { slipsBetween } from '../../words/spelling.ts';
import type { Code } from './code.ts';
import type { Cause, Span } from './fault.ts';
import type { Names } from './names.ts';

const WORDS = KEYWORDS.filter((keyword) => /^[A-Z]/.test(keyword)).sort(byLikelihood);
const FUNCTIONS = WORDS.filter((keyword) => kindOf(keyword) === 'function' || keyword.endsWith('('));
const STATEMENTS = WORDS.filter((keyword) => kindOf(keyword) === 'statement');
const SETTINGS = WORDS.filter((keyword) => keyword.endsWith('='));
const JOINERS: readonly Keyword[] = ['THEN', 'AND', 'STEP'];
/** These parse whatever follows them, so that the parser cannot confirm a guess. */
const TAKE_ANYTHING: readonly Keyword[] = ['REM', 'DATA', 'RUN', 'RESUME'];

/** A keyword as a word: the sign that ends some of them is typed apart. */
const lettersOf = (keyword: Keyword): string => keyword.replace(/[(=:#]$/, '');

/** How unlike the keyword a word is, or undefined if it is too unlike to be meant for it. */
function unlikeness(word: string, keyword: Keyword): number | undefined {
  const letters = lettersOf(keyword);
  if (word === letters || Math.abs(word.length - letters.length) > 6) return undefined;
  const slips = slipsBetween(word.replaceAll('0', 'O').replaceAll('1', 'I'), letters);
  if (slips <= (letters.length > 4 && word.length > 3 ? 2 : 1)) return slips;
  const isShortened = letters.startsWith(word) || word === letters.replace(/(?<=.)[AEIOU]/g, '');
  const isSpeltOut = kindOf(keyword) === 'function' && word.startsWith(letters);
  const isStuttered = word.replace(/(.)\1+/g, '$1') === letters;
  const isJumbled = [...word].sort().join() === [...letters].sort().join();
  return isShortened || isSpeltOut || isStuttered || isJumbled ? 1.5 : undefined;
}

function guessesFor(word: string, keywords: readonly Keyword[]): { keyword: Keyword; score: number }[] {
  return keywords
    .flatMap((keyword) => {
      const score = unlikeness(word, keyword);
      return score === undefined ? [] : [{ keyword, score: score + (TAKE_ANYTHING.includes(keyword) ? 0.25 : 0) }];
    })
    .sort((first, second) => first.score - second.score);
}

function misspelt(code: Code, { start, end }: Span, keyword: Keyword, consequence = ''): Required<Cause> {
  const [word, letters] = [code.text.slice(start, end), lettersOf(keyword)];
  const sign = keyword.slice(letters.length);
  const text = sign === '(' || code.text.slice(end).trimStart().startsWith(sign) ? letters : keyword;
  const message =
    `${word}$` === keyword
      ? `${keyword} needs its $, since it gives a string.`
      : `${word} is not a keyword${consequence}. Did you mean ${letters}?`;
  const isShortForm = code.text[end] === '.' && letters.startsWith(word);
  return { start, end, message, fix: { start, end: isShortForm ? end + 1 : end, text } };
}

const spanOf = ({ 0: word, index }: RegExpExecArray): Span => ({ start: index, end: index + word.length });
const isKeyword = (word: string): boolean => WORDS.some((keyword) => lettersOf(keyword) === word);

/** Words, with and without the digits in them, since PR1NT is one word and GOTU100 is two. */
const WORD_SHAPES = [pattern`(?<![A-Z])[A-Z]+\$?`, pattern`(?<![A-Z\d])(?=\w*[01]|HG)(?=\d?[A-Z])[A-Z\d]+\$?`];
const STARTS_STATEMENT = /(^|:|THEN) *$/;

/** In a failing statement, the word that makes the statement sound when it is turned into a keyword. */
export function misspelling(code: Code, statement: Span, names: Names): Cause | undefined {
  const words = WORD_SHAPES.flatMap((shape) => code.matches(shape)).filter(({ 0: word, index }) => {
    const isInside = index >= statement.start && index < statement.end && code.masked[index + word.length] !== MASK;
    return isInside && !isKeyword(word);
  });
  const guesses = words.flatMap((match) => {
    const [word] = match;
    const isFirst = STARTS_STATEMENT.test(code.masked.slice(0, match.index));
    const isName =
      (word.length === 1 && code.text[match.index + 1] !== '.') ||
      names.isAssigned(word) ||
      (!isFirst && word.length < 3 && names.isSet(word));
    const keywords = isName
      ? isFirst && !names.isRead(word)
        ? SETTINGS
        : []
      : WORDS.filter((keyword) => isFirst || !TAKE_ANYTHING.includes(keyword));
    return guessesFor(word, keywords).map(({ keyword, score }) => ({
      // A word that starts a statement has to be a keyword, and most others are names.
      score: isFirst ? score : score + 0.4,
      isSure: isFirst && word.length > 2 && score <= 1,
      cause: misspelt(code, spanOf(match), keyword),
    }));
  });
  guesses.sort((first, second) => first.score - second.score);
  const guess =
    guesses.find(({ cause }) => code.isMendedBy(cause.fix)) ??
    guesses.find(({ cause, isSure }) => isSure && code.isHelpedBy(cause.fix));
  return guess?.cause;
}

/** The first word of a statement that is written with no spaces, as in PRNTX. */
export function crunchedMisspelling(code: Code, statement: Span): Cause | undefined {
  const start = statement.start + code.masked.slice(statement.start).search(/\S/);
  return STATEMENTS.filter((keyword) => keyword.length > 3 && !TAKE_ANYTHING.includes(keyword))
    .flatMap((keyword) => [-1, 0].map((more) => ({ keyword, span: { start, end: start + keyword.length + more } })))
    .filter(
      ({ keyword, span }) =>
        !code.text.startsWith(keyword, start) && slipsBetween(code.text.slice(start, span.end), keyword) === 1,
    )
    .map(({ keyword, span }) => misspelt(code, span, keyword))
    .find(({ fix }) => /^[A-Z]+$/.test(code.text.slice(start, fix.end)) && code.isMendedBy(fix));
}

interface QuietPlace {
  readonly found: RegExp;
  readonly keywords: readonly Keyword[];
  readonly isMeant: (word: string, names: Names, keyword: Keyword) => boolean;
}

const QUIET_PLACES: readonly QuietPlace[] = [
  {
    found: pattern`(?<![A-Z\d]|FN *)[A-Z]{3,}\$?(?= *${BRACKETS})`,
    keywords: FUNCTIONS,
    isMeant: (word, names) => names.isSet(word, true) || WORDS.some((keyword) => word.includes(keyword)),
  },
  {
    found: pattern`${START}[A-Z]{4,}(?= *=)`,
    keywords: SETTINGS.filter((keyword) => keyword.includes('COLOR')),
    isMeant: (word, names) => names.isRead(word),
  },
  {
    found: pattern`${START}[A-Z]{2,4}(?= +[A-Z][\w$%]* *=)`,
    keywords: ['LET'],
    isMeant: (word, names) => names.isRead(word),
  },
  {
    found: pattern`(?<=(?:IF|FOR)\b[^:]*\w +)[A-Z]{3,5}(?= +[\w(])`,
    keywords: JOINERS,
    isMeant: (word, names) => names.isSet(word) || WORDS.some((keyword) => word.includes(keyword)),
  },
  // PRINTT "HI" prints the variable T first.
  {
    found: pattern`(?:\b[A-Z]+([A-Z])\1+|${START}(?:PRINT[A-Z](?= +")|[HV]LINE(?! +0)))(?= +[\w"])`,
    keywords: WORDS.filter((keyword) => !TAKE_ANYTHING.includes(keyword)),
    isMeant: (word, names, keyword) => !word.startsWith(keyword) || names.isSet(word.slice(keyword.length)),
  },
];

/** Misspelt keywords that Applesoft takes for variables, in a line that parses. */
export function quietMisspellings(code: Code, names: Names): Cause[] {
  return QUIET_PLACES.flatMap(({ found, keywords, isMeant }) =>
    code.matches(found).flatMap((match) => {
      const [word] = match;
      const guesses = isKeyword(word) ? [] : guessesFor(word, keywords).filter(({ score }) => score < 2);
      return guesses
        .filter(({ keyword }) => !isMeant(word, names, keyword))
        .map(({ keyword }) => misspelt(code, spanOf(match), keyword, ', and is taken for a variable'))
        .filter(({ fix }) => code.isMendedBy(fix))
        .slice(0, 1);
    }),
  );
}
