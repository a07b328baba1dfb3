import type { ErrorName } from '../../../../emulator/applesoft/errors.ts';
import { evaluateInSteps, type Step } from '../../../../emulator/applesoft/steps.ts';
import { scanTokens, type Token } from '../../../../emulator/applesoft/tokenizer.ts';
import { toPictures } from '../../../../emulator/source/characters.ts';
import { type Operation, operationOf, spell } from './operation-names.ts';
import { InputProblem, typedText } from './typed-text.ts';

/** The expression as it stands before one step, cut around the part that the step works out. */
export interface Stage extends Operation {
  readonly before: string;
  readonly part: string;
  readonly after: string;
  readonly value: string;
  readonly inParentheses: boolean;
}

export interface Reduction {
  readonly stages: readonly Stage[];
  /** The answer, or as far as Applesoft got. */
  readonly rest: string;
  readonly error: ErrorName | undefined;
}

/** What may stand before a parenthesis that groups, rather than holding an argument or a subscript. */
const BEFORE_GROUP = /^(?:[-+*/^<=>(,]|AND|OR|NOT|SCRN\()$/;

/** Parentheses that hold nothing but a step's result go with the step. */
function withParentheses(step: Step, tokens: readonly Token[]): Step {
  const first = tokens.findIndex(({ start }) => start === step.start);
  const last = tokens.findIndex(({ end }) => end === step.end);
  const [lead, open, close] = [tokens[first - 2], tokens[first - 1], tokens[last + 1]];
  const grouped = open && close && spell(open) === '(' && spell(close) === ')';
  if (!grouped || (lead && !BEFORE_GROUP.test(spell(lead)))) return step;
  return withParentheses({ ...step, start: open.start, end: close.end }, tokens);
}

const shown = ({ type, value }: Step): string => (type === 'string' ? toPictures(`"${value}"`) : value);

/** A stretch of the text, with the results of the steps that are done in place of what they worked out. */
function reduced(text: string, done: readonly Step[], from: number, to: number): string {
  const step = done.findLast(({ start, end }) => from <= start && end <= to);
  if (!step) return text.slice(from, to);
  return reduced(text, done, from, step.start) + shown(step) + reduced(text, done, step.end, to);
}

export function reduce(typed: string): Reduction {
  const text = typedText(typed)
    .replace(/^ *(?:PRINT|\?)/, '')
    .trim();
  if (!text) throw new InputProblem('Type an expression, such as 4 + 6 / 2.');
  const tokens = scanTokens(text);
  const { steps, error } = evaluateInSteps(text);
  const widened = steps.map((step) => withParentheses(step, tokens));
  const stages = widened.map((step, index): Stage => {
    const done = widened.slice(0, index);
    const opened = tokens.filter(({ start, context }) => start < steps[index].start && context === 'code').map(spell);
    return {
      ...operationOf(steps[index], tokens, done),
      before: reduced(text, done, 0, step.start),
      part: reduced(text, done, step.start, step.end),
      after: reduced(text, done, step.end, text.length),
      value: shown(step),
      inParentheses: opened.filter((word) => word.endsWith('(')).length > opened.filter((word) => word === ')').length,
    };
  });
  return { stages, rest: reduced(text, widened, 0, text.length), error };
}
