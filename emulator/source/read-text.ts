import { splitLineNumber, tokenize } from '../applesoft/tokenizer.ts';
import type { Listing, ListingLine } from './listing.ts';

/** Reads program text as people have it. Throws a `SourceError` rather than misread it. */
export function readText(source: string): Listing {
  const lines = source.split(/\r\n?|\n/).flatMap((raw, index): ListingLine[] => {
    const text = raw.trim();
    const start = splitLineNumber(text);
    const row = index + 1;
    if (start) return [{ kind: 'numbered', text, row, number: start.number, tokens: tokenize(text, start.rest) }];
    return text ? [{ kind: 'command', text, row }] : [];
  });
  return { lines, notes: [] };
}
