import { type Keyword, keywordOf, kindOf } from '../../emulator/applesoft/keywords.ts';
import { scanTokens, splitLineNumber, type Token } from '../../emulator/applesoft/tokenizer.ts';
import type { TokenKind } from './palette.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
  readonly kind: TokenKind;
  readonly keyword?: Keyword;
}

export function kindOfKeyword(keyword: Keyword): TokenKind {
  const kind = kindOf(keyword);
  return kind === 'function' || kind === 'operator' ? kind : 'keyword';
}

/** `current` is the name or number that the character may continue; spaces do not end either. */
function kindOfCharacter(character: string, current: TokenKind | undefined): TokenKind | undefined {
  if (current === 'variable' && /[A-Z\d$%]/.test(character)) return 'variable';
  if (/[\d.]/.test(character) || (current === 'number' && character === 'E')) return 'number';
  return /[A-Z]/.test(character) ? 'variable' : undefined;
}

function keywordIn(token: Token, text: string): Keyword | undefined {
  // Characters beyond ASCII have codes in the range of the tokens.
  return token.context === 'code' && text.charCodeAt(token.start) < 128 ? keywordOf(token.byte) : undefined;
}

/** Colours one line as the machine reads it. Spans are in order; punctuation and spaces between tokens have none. */
export function highlightLine(text: string): Span[] {
  const spans: Span[] = [];
  const from = splitLineNumber(text)?.rest ?? 0;
  if (from > 0)
    spans.push({ start: text.search(/\d/), end: text.slice(0, from).trimEnd().length, kind: 'line-number' });

  let current: TokenKind | undefined;
  for (const token of scanTokens(text, from)) {
    const { start, end, context } = token;
    const keyword = keywordIn(token, text);
    const kind: TokenKind | undefined = keyword
      ? undefined
      : context === 'code'
        ? kindOfCharacter(text[start], current)
        : context;
    if (keyword) spans.push({ start, end, kind: kindOfKeyword(keyword), keyword });
    else if (kind) spans.push({ start: (kind === current ? spans.pop()?.start : undefined) ?? start, end, kind });
    current = kind === 'variable' && /[$%]/.test(text[start]) ? undefined : kind;
  }
  return spans;
}
