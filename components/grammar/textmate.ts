import { KEYWORDS, type Keyword } from '../../emulator/applesoft/keywords.ts';
import { kindOfKeyword } from './highlight.ts';
import type { TokenKind } from './palette.ts';

/** Conventional TextMate scopes, so that any theme colours the grammar. */
export const SCOPES: Readonly<Record<TokenKind, string>> = {
  'line-number': 'entity.name.label.applesoft',
  keyword: 'keyword.control.applesoft',
  function: 'support.function.applesoft',
  operator: 'keyword.operator.applesoft',
  variable: 'variable.other.applesoft',
  number: 'constant.numeric.applesoft',
  string: 'string.quoted.double.applesoft',
  data: 'string.unquoted.data.applesoft',
  remark: 'comment.line.applesoft',
};

interface Rule {
  name?: string;
  match: string;
  captures?: Record<number, { name?: string; patterns?: Rule[] }>;
}

/** The machine ignores spaces inside a keyword, and AT gives way to ATN and to A TO. */
function spelling(keyword: Keyword): string {
  const letters = [...keyword].map((letter) => letter.replace(/[$()*+^]/, '\\$&')).join(' *');
  return keyword === 'AT' ? `${letters}(?![NO])` : keyword === 'PRINT' ? `${letters}|\\?` : letters;
}

/** Alternatives stay in token order, which is the order in which the machine tries them. */
const anyOf = (keywords: readonly Keyword[]): string => keywords.map(spelling).join('|');

const NO_KEYWORD = `(?!${anyOf(KEYWORDS)})`;
const STRING: Rule = { name: SCOPES.string, match: '"[^"]*"?' };

const keywordRule = (kind: TokenKind): Rule => ({
  name: SCOPES[kind],
  match: anyOf(KEYWORDS.filter((keyword) => kindOfKeyword(keyword) === kind)),
});

const patterns: Rule[] = [
  { match: '^ *(\\d(?: *\\d)*)', captures: { 1: { name: SCOPES['line-number'] } } },
  { match: `(${spelling('REM')})(.*)`, captures: { 1: { name: SCOPES.keyword }, 2: { name: SCOPES.remark } } },
  {
    match: `(${spelling('DATA')})((?:"[^"]*"?|[^":])*)`,
    captures: { 1: { name: SCOPES.keyword }, 2: { patterns: [STRING, { name: SCOPES.data, match: '[^"]+' }] } },
  },
  STRING,
  keywordRule('keyword'),
  keywordRule('operator'),
  keywordRule('function'),
  { name: SCOPES.variable, match: `[A-Z](?: *${NO_KEYWORD}[A-Z\\d])*(?: *[$%])?` },
  { name: SCOPES.number, match: `[\\d.](?: *${NO_KEYWORD}[\\d.E])*` },
];

/** A TextMate grammar that colours what the machine sees: the OR in SCORE, the four tokens of FORI=1TO9. */
export const grammar = {
  name: 'applesoft',
  displayName: 'Applesoft BASIC',
  scopeName: 'source.applesoft',
  patterns,
  repository: {},
};
