import type { Applesoft } from '../applesoft.ts';
import { byteArgument } from '../code/arguments.ts';
import type { Action } from '../code/instruction.ts';
import type { Translator } from '../code/translator.ts';
import type { Keyword } from '../keywords.ts';

/** `chains`: another statement follows with no colon. `leaves`: nothing after this on the line is reached from it. */
export type Flow = 'chains' | 'leaves';

/** Translates from just after the statement's keyword. Text left over is a syntax error when it is reached. */
// biome-ignore lint/suspicious/noConfusingVoidType: most rules return nothing
export type StatementRule = (t: Translator) => Flow | void;
export type StatementRules = Partial<Record<Keyword, StatementRule>>;

/** A statement with no arguments, which acts even if text follows it. */
export function plain(action: Action, flow?: Flow): StatementRule {
  return (t) => {
    t.act(action);
    return flow;
  };
}

/** A statement that does nothing if text follows it. */
export function alone(rule: StatementRule): StatementRule {
  return (t) => (t.atEnd ? rule(t) : undefined);
}

/** A statement with one argument, which is below `limit`. */
export function withByte(
  action: (basic: Applesoft, byte: number) => ReturnType<Action>,
  limit?: number,
): StatementRule {
  return (t) => {
    byteArgument(t, limit);
    t.act((basic) => action(basic, basic.popWord()));
  };
}
