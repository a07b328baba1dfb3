// The last resorts: what the failing statement should look like.
import { type Keyword, keywordOf, kindOf } from '../../applesoft/keywords.ts';
import type { Code, Stop } from './code.ts';
import type { Cause } from './fault.ts';

const FORMS: Readonly<Partial<Record<Keyword, string>>> = {
  FOR: 'FOR I = 1 TO 10, with STEP 2 if need be',
  NEXT: 'NEXT, or NEXT I',
  IF: 'IF A = B THEN PRINT "SAME"',
  ON: 'ON N GOTO 100, 200',
  ONERR: 'ONERR GOTO 100',
  INPUT: 'INPUT "QUESTION? "; A$, with variables to hold the replies',
  GET: 'GET K$',
  READ: 'READ A, B$, with variables to hold the items',
  DIM: 'DIM A(10), B$(5)',
  LET: 'LET X = 5',
  DEF: 'DEF FN F(X) = X * X',
  DEL: 'DEL 10, 50',
  LIST: 'LIST, or LIST 10, 50',
  POKE: 'POKE address,value',
  CALL: 'CALL address; a subroutine is reached with GOSUB',
  PLOT: 'PLOT X,Y, with the colour set by COLOR=',
  HLIN: 'HLIN X1,X2 AT Y',
  VLIN: 'VLIN Y1,Y2 AT X',
  HPLOT: 'HPLOT X,Y or HPLOT X1,Y1 TO X2,Y2, with the colour set by HCOLOR=',
  DRAW: 'DRAW N AT X,Y',
  XDRAW: 'XDRAW N AT X,Y',
  VTAB: 'VTAB row',
  HTAB: 'HTAB column',
  'COLOR=': 'COLOR= N, with one number from 0 to 15',
  'HCOLOR=': 'HCOLOR= N, with one number from 0 to 7',
  LEN: 'LEN(A$)',
  ASC: 'ASC(A$)',
  VAL: 'VAL(A$)',
  STR$: 'STR$(N)',
  LEFT$: 'LEFT$(A$, count)',
  RIGHT$: 'RIGHT$(A$, count)',
  MID$: 'MID$(A$, start, count)',
  'SCRN(': 'SCRN(X,Y)',
};

const TAKE_NOTHING = /^(HOME|TEXT|H?GR2?|END|STOP|NEW|CLEAR|NORMAL|INVERSE|FLASH|POP|CONT|(NO)?TRACE)$/;

/** The keyword whose parentheses, or whose statement, the parser was in. */
function keywordBefore({ tokens }: Code, { offset, statement }: Stop): Keyword | undefined {
  let closed = 0;
  for (let at = offset - 1; at >= 0 && tokens[at].start >= statement.start; at--) {
    const word =
      tokens[at].context === 'code' ? (keywordOf(tokens[at].byte) ?? String.fromCharCode(tokens[at].byte)) : '';
    const keyword = word.length > 1 ? (word as Keyword) : undefined;
    if (word === ')') closed++;
    if (word === 'THEN') return undefined;
    if (keyword && kindOf(keyword) === 'statement') return keyword;
    if (keyword && (kindOf(keyword) === 'function' || keyword.endsWith('(')) && closed-- <= 0) return keyword;
  }
  return undefined;
}

export function formOf(code: Code, stop: Stop): string | undefined {
  const keyword = keywordBefore(code, stop);
  return keyword && FORMS[keyword] && `${keyword.replace('(', '')} is written ${FORMS[keyword]}.`;
}

function messageFor(code: Code, stop: Stop): string {
  const { text, masked } = code;
  const found = text.slice(stop.start, stop.end);
  const before = masked
    .slice(stop.statement.start, stop.start)
    .replace(/.*THEN/, '')
    .trim();
  const keyword = keywordBefore(code, stop);
  const [operator] = /[-+*/^<=>]$|\b(AND|OR|NOT|TO|STEP)$/.exec(before) ?? [];
  if (stop.error === 'OVERFLOW') return 'This number is too large: the largest is about 1.7E+38.';
  if (/^[^\w\s"(),:;+*/^<=>.$%-]$/.test(found)) return `Applesoft has no use for ${found} outside quotation marks.`;
  if (operator && !/^[\w"(]$/.test(found)) return `A value is missing after ${operator}.`;
  if (/^[*/^<=>]$/.test(found)) return `A ${before === '' ? 'variable' : 'value'} is missing before ${found}.`;
  const form = formOf(code, stop);
  if (keyword && kindOf(keyword) === 'function' && before.endsWith(keyword)) {
    return `${keyword} needs parentheses around what it is given. ${form ?? ''}`.trim();
  }
  if (form) return form;
  if (keyword && TAKE_NOTHING.test(keyword))
    return `${keyword} takes nothing after it. Before another statement, put a colon.`;
  if (keyword && kindOf(keyword) !== 'statement') return `${keyword.replace('(', '')} takes one value, in parentheses.`;
  if (before === '' && /^(TO|STEP|AND|OR|AT)$/.test(found))
    return `${found} cannot start a statement. It belongs to the one before.`;
  if (/^\d/.test(before + found)) return 'A statement, or a name, cannot start with a digit.';
  const [word] =
    /^[A-Z]\w*\$?/.exec(
      masked
        .slice(stop.statement.start, stop.statement.end)
        .replace(/.*THEN/, '')
        .trim(),
    ) ?? [];
  if (word && before.startsWith(`${word}(`) && !before.includes('=') && word.length > 2) {
    return `Applesoft has no ${word}, and no named procedures. GOSUB and a line number calls a subroutine.`;
  }
  if (word && !before.includes('=') && (!keyword || !word.startsWith(keyword.slice(0, 2)))) {
    return `${word} is not a statement of Applesoft. To set a variable, write ${word.length > 2 ? 'X' : word} = and a value; to show it, PRINT; for a remark, REM.`;
  }
  return `Applesoft would stop ${found ? `at ${found}` : 'at the end of the line'} with ?${stop.error} ERROR.`;
}

export function wrongForm(code: Code, stop: Stop): Cause {
  const { start, end } = code.tokens[Math.min(stop.offset, code.tokens.length - 1)];
  return { start, end, message: messageFor(code, stop) };
}
