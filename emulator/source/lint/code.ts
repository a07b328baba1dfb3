import { COLON } from '../../applesoft/characters.ts';
import type { ErrorName } from '../../applesoft/errors.ts';
import { checkSyntax } from '../../applesoft/syntax.ts';
import { scanTokens, type Token } from '../../applesoft/tokenizer.ts';
import { MASK } from '../../words/patterns.ts';
import { asTyped } from '../as-typed.ts';
import type { Cause, Replacement, Span } from './fault.ts';

/** Where the parser gives up. */
export interface Stop extends Span {
  readonly error: ErrorName;
  /** The index of the token, which is their count if the line ended too soon. */
  readonly offset: number;
  readonly statement: Span;
}

/** A pattern for a mistake, what to say, and what to put in its place. `$1` stands for the first group. */
export type Rule = readonly [found: RegExp, message: string, fix?: string];

function stopIn(text: string, from: number, tokens: readonly Token[]): Stop | undefined {
  const fault = checkSyntax(Uint8Array.from(tokens, (token) => token.byte));
  if (!fault) return undefined;
  const isColon = ({ byte, context }: Token): boolean => byte === COLON && context === 'code';
  const statement = {
    start: tokens.findLast((token, at) => at < fault.offset && isColon(token))?.end ?? from,
    end: tokens.find((token, at) => at >= fault.offset && isColon(token))?.start ?? text.length,
  };
  const { start, end } = tokens[fault.offset] ?? { start: text.length, end: text.length };
  return { ...fault, start, end, statement };
}

/** One line, both as a person reads it and as Applesoft does. */
export class Code {
  /** In capitals, as the machine is given it. */
  readonly text: string;
  /** The same characters, in the case in which they were written. */
  readonly written: string;
  /** Where the statements start, after any line number. */
  readonly from: number;
  readonly tokens: readonly Token[];
  /** The text with its number blanked, and the inside of its strings, remarks and DATA masked. */
  readonly masked: string;
  readonly stop: Stop | undefined;

  constructor(text: string, from: number, written = text) {
    this.text = text;
    this.written = written;
    this.from = from;
    this.tokens = scanTokens(text, from);
    const characters = [...' '.repeat(from), ...text.slice(from)];
    for (const { start, context } of this.tokens) {
      if (context !== 'code' && (context !== 'string' || text[start] !== '"')) characters[start] = MASK;
    }
    this.masked = characters.join('');
    this.stop = stopIn(text, from, this.tokens);
  }

  matches(found: RegExp, text = this.masked): RegExpExecArray[] {
    return [...text.matchAll(found)];
  }

  with({ start, end, text }: Replacement): Code {
    return new Code(asTyped(this.text.slice(0, start) + text + this.text.slice(end)), this.from);
  }

  /** After the change, the parser gets past the statement at which it stops now. */
  isMendedBy(change: Replacement): boolean {
    const { stop } = this.with(change);
    const growth = change.text.length - (change.end - change.start);
    return !stop || stop.statement.start > Math.max(change.end, this.stop?.statement.end ?? 0) + growth;
  }

  /** After the change, the parser at least gets past the change, and further than it does now. */
  isHelpedBy(change: Replacement): boolean {
    const growth = change.text.length - (change.end - change.start);
    return (this.with(change).stop?.start ?? Infinity) > Math.max(change.end - 1, this.stop?.start ?? 0) + growth;
  }

  /** Each place where a rule's pattern is found, as a cause. */
  causes([found, message, fix]: Rule, text = this.masked): Cause[] {
    return this.matches(found, text).map((match) => {
      const filled = (template: string): string =>
        template.replace(/\$([1-9&])/g, (_, group) =>
          this.written.slice(...(match.indices?.[Number(group) || 0] ?? [0, 0])),
        );
      const [start, end] = [match.index, match.index + match[0].length];
      const spaces = Math.max(0, match[0].search(/\S/));
      const marked = { start: start + spaces, end: start + spaces + match[0].trim().length };
      return {
        ...marked,
        message: filled(message),
        ...(fix !== undefined && { fix: { start, end, text: filled(fix) } }),
      };
    });
  }
}

/** The cause that starts first. Of two that start together, the one that was listed first. */
export const earliest = (causes: readonly Cause[]): Cause | undefined =>
  causes.reduce<Cause | undefined>((best, cause) => (best && best.start <= cause.start ? best : cause), undefined);
