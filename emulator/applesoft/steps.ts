import { Machine } from '../firmware/machine.ts';
import { Applesoft } from './applesoft.ts';
import { execute } from './code/execute.ts';
import { expression } from './code/expressions.ts';
import { translateFormula } from './code/formulas.ts';
import type { Translator, ValueType } from './code/translator.ts';
import { BasicError, type ErrorName, fail } from './errors.ts';
import { lengthOf, textOf } from './memory/strings.ts';
import { formatNumber } from './numbers/index.ts';
import { prepareMemory } from './prompt.ts';
import { LONGEST_TYPED_LINE, scanTokens } from './tokenizer.ts';
import { LINE_BUFFER } from './zero-page.ts';

/** One operation: the stretch of the text that it covers, and its result as PRINT would show it. */
export interface Step {
  readonly start: number;
  readonly end: number;
  readonly type: ValueType;
  readonly value: string;
}

export interface Evaluation {
  /** In the order that the machine does them. */
  readonly steps: readonly Step[];
  readonly error?: ErrorName;
}

function latestValue(basic: Applesoft, type: ValueType): string {
  if (type === 'number') return formatNumber(basic.number);
  const text = textOf(basic, basic.address);
  return String.fromCharCode(...basic.ram.subarray(text, text + lengthOf(basic, basic.address)));
}

/** Evaluates an expression on a machine that has just been switched on, noting each operator, function and variable. */
export function evaluateInSteps(text: string): Evaluation {
  const basic = new Applesoft(new Machine());
  const tokens = scanTokens(text.slice(0, LONGEST_TYPED_LINE));
  const steps: Step[] = [];
  prepareMemory(basic);
  basic.machine.deadline = Number.POSITIVE_INFINITY;
  basic.ram.set(
    tokens.map(({ byte }) => byte),
    LINE_BUFFER,
  );
  const rule = (t: Translator): void => {
    t.onOperation = (from, type) => {
      const span = { start: tokens[from - LINE_BUFFER].start, end: tokens[t.at - LINE_BUFFER - 1].end };
      t.emit(() => void steps.push({ ...span, type, value: latestValue(basic, type) }));
    };
    expression(t);
    if (t.current !== 0) fail('SYNTAX');
  };
  try {
    // The only thing that can wait is USR, which has no routine yet.
    if (!execute(basic, translateFormula(basic, LINE_BUFFER, rule, true)).next().done) fail('ILLEGAL QUANTITY');
    return { steps };
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    return { steps, error: error.name };
  } finally {
    basic.settle();
  }
}
