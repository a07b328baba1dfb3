export const FIRST_TOKEN = 128;

/** Every keyword in token order, which is also the order in which the tokenizer tries them. */
// biome-ignore format: eight tokens to a row
export const KEYWORDS = [
  'END', 'FOR', 'NEXT', 'DATA', 'INPUT', 'DEL', 'DIM', 'READ',
  'GR', 'TEXT', 'PR#', 'IN#', 'CALL', 'PLOT', 'HLIN', 'VLIN',
  'HGR2', 'HGR', 'HCOLOR=', 'HPLOT', 'DRAW', 'XDRAW', 'HTAB', 'HOME',
  'ROT=', 'SCALE=', 'SHLOAD', 'TRACE', 'NOTRACE', 'NORMAL', 'INVERSE', 'FLASH',
  'COLOR=', 'POP', 'VTAB', 'HIMEM:', 'LOMEM:', 'ONERR', 'RESUME', 'RECALL',
  'STORE', 'SPEED=', 'LET', 'GOTO', 'RUN', 'IF', 'RESTORE', '&',
  'GOSUB', 'RETURN', 'REM', 'STOP', 'ON', 'WAIT', 'LOAD', 'SAVE',
  'DEF', 'POKE', 'PRINT', 'CONT', 'LIST', 'CLEAR', 'GET', 'NEW',
  'TAB(', 'TO', 'FN', 'SPC(', 'THEN', 'AT', 'NOT', 'STEP',
  '+', '-', '*', '/', '^', 'AND', 'OR', '>',
  '=', '<', 'SGN', 'INT', 'ABS', 'USR', 'FRE', 'SCRN(',
  'PDL', 'POS', 'SQR', 'RND', 'LOG', 'EXP', 'COS', 'SIN',
  'TAN', 'ATN', 'PEEK', 'LEN', 'STR$', 'VAL', 'ASC', 'CHR$',
  'LEFT$', 'RIGHT$', 'MID$',
] as const;

export type Keyword = (typeof KEYWORDS)[number];
export type KeywordKind = 'statement' | 'modifier' | 'operator' | 'function';

export const TOKEN = Object.fromEntries(KEYWORDS.map((keyword, index) => [keyword, FIRST_TOKEN + index])) as Readonly<
  Record<Keyword, number>
>;

export function keywordOf(token: number): Keyword | undefined {
  return KEYWORDS[token - FIRST_TOKEN];
}

export function kindOf(keyword: Keyword): KeywordKind {
  const token = TOKEN[keyword];
  if (token <= TOKEN.NEW) return 'statement';
  if (token >= TOKEN.SGN) return 'function';
  return token >= TOKEN['+'] || keyword === 'NOT' ? 'operator' : 'modifier';
}
