import { COLON, COMMA } from '../applesoft/characters.ts';
import { TOKEN } from '../applesoft/keywords.ts';
import { HIGHEST_LINE_NUMBER, scanTokens, splitLineNumber, type Token } from '../applesoft/tokenizer.ts';
import type { ListingLine } from './listing.ts';
import { isDosCommand } from './recognize.ts';

/** A line number inside a statement, and where it is in the line's text. */
export interface Target {
  readonly number: number;
  readonly start: number;
  readonly end: number;
  /** The ends of a LIST or DEL range need not exist. */
  readonly use: 'jump' | 'first' | 'last';
}

const isDigit = (token: Token | undefined): boolean => token !== undefined && token.byte >= 48 && token.byte <= 57;

/** The tokens of a line that Applesoft will read, placed in its text. */
export function tokensOf(line: ListingLine): Token[] {
  if (line.kind === 'monitor' || (line.kind === 'command' && isDosCommand(line.text))) return [];
  return scanTokens(line.text, splitLineNumber(line.text)?.rest);
}

export function findTargets(line: ListingLine): Target[] {
  const tokens = tokensOf(line);
  const targets: Target[] = [];
  let at = 0;
  const skip = (...bytes: number[]): boolean => bytes.includes(tokens[at]?.byte) && ++at > 0;
  // With no digits at all, a GOTO goes to line 0.
  const take = (use: Target['use'], mayBeEmpty = false): void => {
    const first = at;
    let number = 0;
    for (; isDigit(tokens[at]); at++) number = number * 10 + tokens[at].byte - 48;
    const { end } = tokens[at - 1];
    if ((at > first || mayBeEmpty) && number <= HIGHEST_LINE_NUMBER) {
      targets.push({ number, start: at > first ? tokens[first].start : end, end, use });
    }
  };

  for (let afterOn = false; at < tokens.length; ) {
    const { byte, context } = tokens[at++];
    if (context !== 'code') continue;
    if (byte === TOKEN.ON || byte === COLON) afterOn = byte === TOKEN.ON;
    else if (byte === TOKEN.THEN || byte === TOKEN.RUN) take('jump');
    else if (byte === TOKEN.GOTO || byte === TOKEN.GOSUB) {
      do take('jump', true);
      while (afterOn && skip(COMMA));
    } else if (byte === TOKEN.LIST || byte === TOKEN.DEL) {
      take('first');
      if (skip(COMMA, TOKEN['-'])) take('last');
    }
  }
  return targets;
}
