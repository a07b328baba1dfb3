// What keeps a line of text from being a line in memory, as the end of a sentence about it.
import { scanTokens } from '../applesoft/tokenizer.ts';
import { missingCharacter } from './characters.ts';
import { contextAtEnd } from './recognize.ts';
import type { Row } from './rows.ts';

export function faultIn(text: string, rows: readonly Row[]): string | undefined {
  const missing = missingCharacter(text);
  if (missing) return `has ${missing}`;
  if (text.includes('\0')) return 'has a NUL character (code 0), which would end the line in memory';
  const nested = rows.some((row) => row.nestsQuotes) && contextAtEnd(text) !== 'remark';
  return nested ? 'has curly quotes inside a string. The IIe has one kind of quote: use CHR$(34)' : undefined;
}

export function strayControl(text: string): string | undefined {
  if (!/[^ -~]/.test(text)) return undefined;
  const stray = scanTokens(text).find(({ byte, context }) => context === 'code' && (byte < 32 || byte === 127));
  return stray && `has an invisible control character (code ${stray.byte}) outside any string`;
}
