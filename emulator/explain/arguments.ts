import { FIRST_TOKEN, keywordOf, kindOf } from '../applesoft/keywords.ts';
import type { Text } from './text.ts';

/** An expression, and what it is given to. */
export interface Argument {
  readonly text: Text;
  /** A keyword, or the name of an array or of a variable being assigned to. Empty for plain parentheses. */
  readonly owner: string;
  readonly role: 'argument' | 'subscript' | 'assigned';
  /** All of the owner's arguments, this one among them. */
  readonly group: readonly Argument[];
}

interface Open extends Pick<Argument, 'owner' | 'role'> {
  readonly group: Argument[];
  start: number;
}

const SEPARATORS = [',', ';', ')', 'TO', 'AT', 'STEP', 'THEN'];
const ASSIGNING = ['', 'LET', 'FOR', 'DEF'];

/** What a parenthesis belongs to, given the words before it. */
function ownerOfParenthesis(before: readonly string[]): Pick<Argument, 'owner' | 'role'> {
  const nameStart = before.findLastIndex((word) => !/^[\w$%]$/.test(word)) + 1;
  const name = before.slice(nameStart).join('');
  const keyword = before[nameStart - 1] ?? '';
  if (name && keyword !== 'FN') return { owner: name, role: 'subscript' };
  return { owner: name ? `FN ${name}` : keyword.length > 2 && keyword !== 'AND' ? keyword : '', role: 'argument' };
}

/** A statement's expressions, in the order in which Applesoft finishes working them out. */
export function argumentsOf(statement: Text): Argument[] {
  const { words, bytes } = statement;
  const found: Argument[] = [];
  const open: Open[] = [{ owner: '', role: 'argument', group: [], start: 0 }];
  const close = (at: number): void => {
    const top = open[open.length - 1];
    const { owner, role, group } = top;
    const argument = { owner, role, group, text: statement.between(statement.start + top.start, statement.start + at) };
    if (at > top.start) {
      group.push(argument);
      found.push(argument);
    }
    top.start = at + 1;
  };
  for (const [at, word] of words.entries()) {
    const [outer] = open;
    const keyword = bytes[at] >= FIRST_TOKEN && keywordOf(bytes[at]);
    const begin = (owner: string, role: Argument['role'] = 'argument'): Open => ({
      owner,
      role,
      group: [],
      start: at + 1,
    });
    if (word.endsWith('(')) {
      const { owner, role } = ownerOfParenthesis(word === '(' ? words.slice(open[open.length - 1].start, at) : [word]);
      open.push(begin(owner, role));
    } else if (word === '=' && open.length === 1 && outer.role === 'argument' && ASSIGNING.includes(outer.owner)) {
      open[0] = begin(String(statement.between(statement.start + outer.start, statement.start + at)), 'assigned');
    } else if (SEPARATORS.includes(word) || (keyword && kindOf(keyword) === 'statement')) {
      close(at);
      if (word === ')') open.length > 1 && open.pop();
      else if (word === 'THEN') open[0] = begin('');
      else if (word === 'TO') open[0] = begin(outer.owner === 'HPLOT' ? 'HPLOT' : 'TO');
      else if (!SEPARATORS.includes(word)) open[0] = begin(word);
    }
  }
  close(words.length);
  return found;
}

/** The operands of an expression, split at the operators that are outside parentheses. */
export function operandsOf(expression: Text): Text[] {
  const operands: Text[] = [];
  let depth = 0;
  let { start } = expression;
  for (const [index, word] of [...expression.words, '+'].entries()) {
    const at = expression.start + index;
    depth += word.endsWith('(') ? 1 : word === ')' ? -1 : 0;
    if (depth > 0 || at === start || !/^([-+*/^<=>]|AND|OR)$/.test(word)) continue;
    operands.push(expression.between(start, at));
    start = at + 1;
  }
  return operands;
}
