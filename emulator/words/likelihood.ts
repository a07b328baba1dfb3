import type { Keyword } from '../applesoft/keywords.ts';

/** The keywords that a newcomer most often means, likeliest first. */
// biome-ignore format: a list of short words
const COMMONEST: readonly Keyword[] = [
  'PRINT', 'IF', 'THEN', 'GOTO', 'FOR', 'TO', 'NEXT', 'INPUT', 'GOSUB', 'RETURN', 'REM', 'END', 'HOME', 'INT', 'RND',
  'AND', 'OR', 'LET', 'RUN', 'LIST', 'DATA', 'READ', 'DIM', 'STEP', 'POKE', 'PEEK', 'GET', 'VTAB', 'HTAB', 'HPLOT',
  'PLOT', 'COLOR=', 'HCOLOR=', 'HGR', 'GR', 'TEXT', 'CHR$', 'LEN', 'MID$', 'LEFT$', 'RIGHT$', 'TAB(', 'ON', 'NOT',
  'NORMAL', 'INVERSE', 'CALL', 'HLIN', 'VLIN', 'AT', 'STR$', 'VAL', 'ASC', 'ABS', 'SQR', 'SIN', 'COS', 'DEF', 'STOP',
  'RESTORE', 'NEW', 'SPC(', 'LOAD', 'SAVE',
];

function rankOf(keyword: Keyword): number {
  const rank = COMMONEST.indexOf(keyword);
  return rank < 0 ? COMMONEST.length : rank;
}

/** For `sort`: the likelier keyword first, and the rare ones in alphabetical order. */
export const byLikelihood = (first: Keyword, second: Keyword): number =>
  rankOf(first) - rankOf(second) || (first < second ? -1 : 1);
