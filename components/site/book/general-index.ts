import type { Book } from './book.ts';
import { errorMessage } from './error-messages.ts';
import type { Place } from './page.ts';

export interface IndexTerm {
  readonly term: string;
  readonly isCode: boolean;
  readonly places: (Place & { readonly defines: boolean })[];
}

const sortKey = (term: string): string => term.replace(/^\?(?=[A-Z])/, '');
const letterOf = (term: string): string => /^[a-z]/i.exec(sortKey(term))?.[0].toUpperCase() ?? 'Symbols';

export function alphabetically(a: string, b: string): number {
  return sortKey(a).localeCompare(sortKey(b), 'en', { numeric: true });
}

/** Every keyword, error, address, glossary term and marked subject, under its initial, its definition first. */
export function generalIndex(book: Book): Map<string, IndexTerm[]> {
  const terms = new Map<string, IndexTerm>();
  function add(term: string, place: Place, { isCode = false, defines = true } = {}): void {
    const key = isCode ? term : ` ${term.toLowerCase()}`;
    const entry = terms.get(key) ?? { term, isCode, places: [] };
    terms.set(key, entry);
    if (!entry.places.some(({ citation }) => citation === place.citation)) entry.places.push({ ...place, defines });
  }

  for (const entry of book.keywords) {
    for (const keyword of [entry.keyword, ...entry.also]) add(keyword, entry, { isCode: true });
  }
  for (const entry of book.errors) add(errorMessage(entry.name, entry.code), entry, { isCode: true });
  for (const entry of book.definitions) add(entry.term, entry);
  for (const entry of book.addresses) add(`${entry.name} (${entry.value})`, entry);
  for (const mention of book.pages.flatMap(({ mentions }) => mentions)) {
    add(mention.term, mention, { isCode: terms.has(mention.term), defines: false });
  }

  const sorted = [...terms.values()].sort((a, b) => alphabetically(a.term, b.term));
  const letters = new Set(sorted.map(({ term }) => letterOf(term)));
  return new Map([...letters].map((letter) => [letter, sorted.filter(({ term }) => letterOf(term) === letter)]));
}
