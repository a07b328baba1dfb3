import { Applesoft } from '../applesoft/applesoft.ts';
import { execute } from '../applesoft/code/execute.ts';
import { expression } from '../applesoft/code/expressions.ts';
import { translateFormula } from '../applesoft/code/formulas.ts';
import { Translator, type ValueType } from '../applesoft/code/translator.ts';
import { BasicError } from '../applesoft/errors.ts';
import { Inspector } from '../applesoft/inspect.ts';
import { clearStack } from '../applesoft/memory/clear.ts';
import { formatNumber } from '../applesoft/numbers/index.ts';
import { LINE_BUFFER, TEXT_POINTER } from '../applesoft/zero-page.ts';
import { Machine } from '../firmware/machine.ts';
import { type Argument, argumentsOf } from './arguments.ts';
import { type Statement, shortName, statementsOfLine, statementsOfProgram, Text, wordAt } from './text.ts';

/** What an explanation reads of a machine. */
export interface FailedMachine {
  readonly ram: Uint8Array;
  readonly latestNumber: number;
  readonly diskSystem?: 'dos33' | 'prodos';
}

const MOST_VALUES_NAMED = 4;
const LONGEST_STRING_SHOWN = 24;

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A machine at the moment of an error. Expressions are worked out again on a copy of its memory. */
export class Scene {
  readonly ram: Uint8Array;
  readonly memory: Inspector;
  readonly program: readonly Statement[];
  /** How far Applesoft had read. */
  readonly at: number;
  /** The statement that it was reading, which during an FN call is the DEF. */
  readonly statement: Statement | undefined;
  readonly text: Text;
  readonly arguments: readonly Argument[];
  private readonly latestNumber: number;

  constructor({ ram, latestNumber }: FailedMachine) {
    this.ram = ram;
    this.latestNumber = latestNumber;
    this.memory = new Inspector(ram);
    this.program = statementsOfProgram(ram);
    this.at = wordAt(ram, TEXT_POINTER);
    this.statement = this.statementAt(this.at);
    this.text = this.statement?.text ?? new Text(ram, 0, 0);
    this.arguments = argumentsOf(this.text);
  }

  statementAt(address: number): Statement | undefined {
    const statements = address >> 8 === LINE_BUFFER >> 8 ? statementsOfLine(this.ram, LINE_BUFFER) : this.program;
    return statements.find(({ text }) => text.start <= address && address <= text.end);
  }

  /** The statement's text up to the error. */
  get read(): Text {
    return this.text.between(this.text.start, Math.min(this.at, this.text.end));
  }

  /** The innermost expression that was being worked out. */
  get expression(): Text {
    return this.arguments.find(({ text }) => text.start <= this.at && this.at <= text.end)?.text ?? this.text;
  }

  /** The arguments of the array or function whose closing parenthesis was read last. */
  get justClosed(): readonly Argument[] {
    return this.arguments.find(({ text }) => text.end === this.at - 1)?.group ?? [];
  }

  /** Undefined if its types do not agree, or it is no expression. */
  typeOf(text: Text): ValueType | undefined {
    let type: ValueType | undefined;
    new Translator(text.bytes, 0).attempt((t) => {
      type = expression(t);
    });
    return type;
  }

  /** Undefined if it fails, or would not come out the same again and the machine no longer has it. */
  numberOf(text: Text): number | undefined {
    const wasLast =
      text.end === this.at || (text.end === this.at - 1 && this.text.words[text.end - this.text.start] === ')');
    const value = this.evaluate(text)?.number;
    if (value === undefined) return text.has('PDL') && wasLast ? this.latestNumber : undefined;
    if (wasLast && text.has('RND', 'PEEK', 'FRE', 'FN', 'POS', 'SCRN(', 'PDL')) return this.latestNumber;
    return text.has('RND', 'PDL') ? undefined : value;
  }

  /** As in `X + D was 280 (X was 275, D was 5)`. */
  was(text: Text, value: number): string {
    const shown = formatNumber(value);
    if (/^-?[\d.]+$/.test(text.code)) return `${text} is out of range`;
    const parts = /^\w+%?$/.test(text.code) ? '' : this.valuesIn(text);
    return `${text} was ${shown}${parts && ` (${parts})`}${this.whyEmpty(text)}`;
  }

  /** For a variable that does not exist. */
  whyEmpty({ code }: Text): string {
    return /^[A-Z]\w*[$%]?$/.test(code) && this.valueOf(code) === undefined
      ? ', since nothing has been stored in it'
      : '';
  }

  /** The simple variables in a text, each with its value. */
  valuesIn(text: Text): string {
    const code = text.words.map((word) => (word.length > 1 ? ' ' : word)).join('');
    const names = new Set(code.match(/(?<![\w.])[A-Z]\w*[$%]?(?![\w$%(])/g));
    const describe = (name: string): string => {
      const value = this.valueOf(name);
      if (!name.endsWith('$')) return `${name} was ${value ?? 0}`;
      const { length } = value ?? '';
      return length > LONGEST_STRING_SHOWN ? `${name} had ${length} characters` : `${name} was "${value ?? ''}"`;
    };
    return [...names].slice(0, MOST_VALUES_NAMED).map(describe).join(', ');
  }

  private valueOf(name: string): string | undefined {
    return this.memory.variables().find((variable) => variable.name === shortName(name))?.value;
  }

  private evaluate({ start, end }: Text): Applesoft | undefined {
    const copy = new Applesoft(new Machine());
    copy.machine.deadline = Number.POSITIVE_INFINITY;
    copy.ram.set(this.ram);
    copy.ram[end] = 0;
    clearStack(copy);
    try {
      return execute(copy, translateFormula(copy, start, expression, true)).next().done ? copy : undefined;
    } catch (error) {
      if (error instanceof BasicError) return undefined;
      throw error;
    }
  }
}
