import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Book } from '../book/book.ts';
import { wordsOf } from './terms.ts';

/** Listings and code may be misspelt on purpose. */
const NOT_PROSE = /^```.*?^```|`[^`\n]*`|<[^>\n]*>/gms;

/** Every word of the manual's prose, commonest first. */
export function proseWords({ pages }: Book): string[] {
  const counts = new Map<string, number>();
  for (const { file } of pages) {
    const prose = readFileSync(join('content', file), 'utf8').replace(NOT_PROSE, ' ');
    for (const word of wordsOf(prose)) if (/^[a-z]{3,}$/.test(word)) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts].sort((first, second) => second[1] - first[1]).map(([word]) => word);
}
