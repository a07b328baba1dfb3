import { COLON } from '../../applesoft/characters.ts';
import { type Keyword, keywordOf, kindOf, TOKEN } from '../../applesoft/keywords.ts';
import type { Token } from '../../applesoft/tokenizer.ts';
import { parses } from '../recognize.ts';
import type { Fault } from './fault.ts';

/** A keyword that the tokenizer found in what a person would take for a name, or across two. */
interface Suspect {
  readonly keyword: Keyword;
  readonly token: Token;
  /** The word or words around it. */
  readonly start: number;
  readonly end: number;
}

const isWordCharacter = (character: string | undefined): boolean => /[A-Z\d]/.test(character ?? '');

function findSuspects(text: string, tokens: readonly Token[]): Suspect[] {
  return tokens.flatMap((token) => {
    const keyword = token.context === 'code' ? keywordOf(token.byte) : undefined;
    if (!keyword || !isWordCharacter(text[token.start])) return [];
    const letters = text.slice(token.start, token.end).replace(/ *[^A-Z\d ]$/, '');
    let [start, end] = [token.start, token.start + letters.length];
    while (start > tokens[0].start && isWordCharacter(text[start - 1])) start--;
    while (isWordCharacter(text[end])) end++;
    const word = text.slice(start, end);
    return word === keyword.replace(/\W$/, '') || /^(\d|GO +(TO|SUB)\d*$)/.test(word)
      ? []
      : [{ keyword, token, start, end }];
  });
}

function describe(text: string, { keyword, token, start, end }: Suspect, severity: Fault['severity']): Fault {
  const word = text.slice(start, end);
  const reading = [text.slice(start, token.start), keyword, text.slice(token.end, end)].join(' ').trim();
  const message = word.includes(' ')
    ? `Applesoft ignores spaces, so it finds the keyword ${keyword} in "${word}". Put the name in parentheses, or change it.`
    : `${word} hides the keyword ${keyword}: Applesoft reads it as ${reading}. Choose another name.`;
  return { rule: 'hidden-keyword', severity, message, start, end };
}

/** The hidden keyword that is to blame for a syntax error at token `offset`, if the statement is sound without it. */
export function blameHiddenKeyword(text: string, tokens: readonly Token[], offset: number): Fault | undefined {
  const isColon = ({ byte, context }: Token): boolean => byte === COLON && context === 'code';
  const first = tokens.findLastIndex((token, at) => at < offset && isColon(token)) + 1;
  const last = tokens.findIndex((token, at) => at >= offset && isColon(token));
  const statement = tokens.slice(first, last < 0 ? undefined : last);
  const suspects = findSuspects(text, statement);
  const wordOf = ({ start, end }: Suspect): string => text.slice(start, end);
  const parsesWithout = (words: readonly string[]): boolean => {
    const written = text.slice(statement[0].start, statement[statement.length - 1].end);
    return parses(written.replace(/[A-Z\d]+/g, (word) => (words.includes(word) ? 'X' : word)));
  };
  const blamed =
    suspects.find((suspect) => wordOf(suspect).includes(' ')) ??
    suspects.find((suspect) => parsesWithout([wordOf(suspect)])) ??
    (suspects.length > 1 && parsesWithout(suspects.map(wordOf)) ? suspects[0] : undefined);
  return blamed && describe(text, blamed, 'error');
}

/** `FORI=1TO9` and `IFAORB` are meant; this counts the statements in a line that are written so, and those not. */
export function countCrunched(text: string, tokens: readonly Token[]): number {
  return tokens.reduce((count, { byte, context, end }) => {
    const keyword = context === 'code' ? keywordOf(byte) : undefined;
    if (!keyword || kindOf(keyword) !== 'statement' || !/[A-Z]$/.test(keyword) || /^(REM|DATA)$/.test(keyword))
      return count;
    return count + (isWordCharacter(text[end]) ? 1 : text[end] === ' ' ? -0.5 : 0);
  }, 0);
}

/** Names that split into something that parses, as SCORE does in `PRINT SCORE`. */
export function findQuietKeywords(text: string, tokens: readonly Token[], crunched: boolean): Fault[] {
  // What follows & is for machine code to read.
  const ampersand = tokens.findIndex(({ byte }) => byte === TOKEN['&']);
  const suspects = findSuspects(text, ampersand < 0 ? tokens : tokens.slice(0, ampersand));
  const surprises = (suspect: Suspect): boolean => {
    const { keyword, token, start, end } = suspect;
    if (keyword === 'REM' || keyword === 'DATA')
      return /^[A-Z\d]+[$%]? *(\([^()]*\) *)?= *[^=]/.test(text.slice(token.end));
    if (crunched || suspects.some((other) => other !== suspect && other.start === start)) return false;
    if (keyword === 'NOT') return true;
    const inside = start < token.start;
    return kindOf(keyword) === 'function' ? inside : kindOf(keyword) === 'operator' && inside && token.end < end;
  };
  return suspects.filter(surprises).map((suspect) => describe(text, suspect, 'warning'));
}
