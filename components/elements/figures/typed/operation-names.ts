import { keywordOf } from '../../../../emulator/applesoft/keywords.ts';
import type { Step } from '../../../../emulator/applesoft/steps.ts';
import type { Token } from '../../../../emulator/applesoft/tokenizer.ts';

export interface Operation {
  readonly name: string;
  /** Its row in the manual's table of precedence. A variable has none. */
  readonly rank?: number;
}

const COMPARE = { name: 'compare', rank: 6 };
const BINARY: Readonly<Record<string, Operation>> = {
  '^': { name: 'power', rank: 3 },
  '*': { name: 'multiply', rank: 4 },
  '/': { name: 'divide', rank: 4 },
  '+': { name: 'add', rank: 5 },
  '-': { name: 'subtract', rank: 5 },
  '<': COMPARE,
  '=': COMPARE,
  '>': COMPARE,
  AND: { name: 'AND', rank: 7 },
  OR: { name: 'OR', rank: 8 },
};
const OPERAND_THEN_OPERATOR = /^\+*(?:#+|[\d.]+(?:E[+-]?\d*)?)(AND|OR|[-+*/^<=>])/;

export const spell = ({ byte }: Token): string => keywordOf(byte) ?? String.fromCharCode(byte);

/** The tokens spelled out, with # for each that is in a string, in parentheses, or dealt with by an earlier step. */
function outline(tokens: readonly Token[], earlier: readonly Step[]): string {
  let depth = 0;
  const words = tokens.map((token) => {
    if (token.context === 'string' || earlier.some(({ start, end }) => start <= token.start && token.start < end)) {
      return '#';
    }
    const word = spell(token);
    // SCRN( brings its own parenthesis.
    if (word.endsWith('(')) depth++;
    const hidden = depth > 0 && word !== 'SCRN(';
    if (word === ')') depth--;
    return hidden ? '#' : word;
  });
  return words.join('');
}

/** Says what a step does, given the tokens of the whole expression and the steps before it. */
export function operationOf(step: Step, allTokens: readonly Token[], earlier: readonly Step[]): Operation {
  const tokens = allTokens.filter(({ start }) => step.start <= start && start < step.end);
  const operator = OPERAND_THEN_OPERATOR.exec(outline(tokens, earlier))?.[1];
  if (operator) return step.type === 'string' && operator === '+' ? { name: 'join' } : BINARY[operator];
  const keyword = keywordOf(tokens[0].byte);
  if (keyword === '-' || keyword === 'NOT') return { name: keyword === '-' ? 'sign' : keyword, rank: 2 };
  return keyword ? { name: 'function', rank: 1 } : { name: 'unset variable' };
}
