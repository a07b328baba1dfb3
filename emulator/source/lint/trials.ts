// A cause can be found by trial: it is the small change that lets the parser through.
import type { Code, Stop } from './code.ts';
import type { Cause, Replacement } from './fault.ts';
import type { Names } from './names.ts';

export type Repair = (code: Code, stop: Stop, names: Names) => Cause | undefined;

export const insertion = (at: number, text: string): Replacement => ({ start: at, end: at, text });
export const count = (text: string, sign: string): number => text.split(sign).length - 1;
export const statementOf = ({ masked }: Code, { statement }: Stop): string =>
  masked.slice(statement.start, statement.end);

/** Where a pattern matches in the failing statement. */
export function placesOf(found: RegExp, text: string, { statement }: Stop): RegExpExecArray[] {
  return [...text.matchAll(found)].filter(({ index }) => index >= statement.start && index <= statement.end);
}

export function firstThatMends(code: Code, changes: readonly Replacement[], message: string): Cause | undefined {
  const fix = changes.find((change) => code.isMendedBy(change));
  return fix && { ...fix, message, fix };
}
