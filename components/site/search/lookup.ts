import { Speller } from './speller.ts';
import { british, termsOf, wordsOf } from './terms.ts';

export interface SearchResult {
  readonly title: string;
  readonly where: string;
  readonly summary: string;
  /** Relative to the site's root. */
  readonly url: string;
}

/** A defining entry. Pagefind drops punctuation, so it cannot tell `PR#`, `&` or `-16384`; these names can. */
export interface SearchEntry extends SearchResult {
  readonly names: readonly string[];
}

export interface Found {
  readonly entries: SearchEntry[];
  /** The query that found them, which differs from the one typed if that had a slip in it. */
  readonly query: string;
}

/** The share of their terms that a query and a name must have in common, when they do not have all. */
const LEAST_LIKENESS = 0.5;
const ALL_TERMS = 0.99;
const MOST_ALIKE = 4;

export function toKey(text: string): string {
  return text.toUpperCase().replace(/[‘’]/g, "'").replace(/[−–]/g, '-').replace(/\s/g, '');
}

/** `-936`, `64600`, `$FC58`, `CALL -936` and `POKE 34,2` all name an address. */
function addressKeys(key: string): string[] {
  const [, use = '', hex, decimal] =
    /^(PEEK|POKE|CALL|WAIT)?\(?(?:(?:\$|0X)([\dA-F]{1,4})|(-?\d{1,5}))\)?(?:,.*)?$/.exec(key) ?? [];
  if (!hex && !decimal) return [];
  const address = (hex ? Number.parseInt(hex, 16) : Number(decimal)) & 0xffff;
  return [`${use}@${address}`, `@${address}`];
}

/** `error 53`, `DOS error #6`, `PEEK(222) = 16` and a bare `53` all name an error by its code. */
function errorCodeKeys(key: string): string[] {
  const [code, ...others] = key.replace('PEEK(222)', 'ERROR').match(/\d+/g) ?? [];
  const namesError = /^\d+$|ERR|^CODE|^PEEK\(222\)./.test(key) && !/IN\d+$/.test(key);
  return code && others.length === 0 && namesError ? [`ERROR#${Number(code)}`] : [];
}

/** The keys that a query may stand for, best first. */
function keysFor(query: string): string[] {
  const key = toKey(query);
  const error = key.replace(/IN\d+$/, '');
  const described = key.replace(/(STATEMENT|FUNCTION|COMMAND|OPERATOR|KEYWORD)$/, '');
  const respelt = toKey(query.toLowerCase().replace(/[a-z]+/g, british));
  return [key, ...addressKeys(key), ...errorCodeKeys(key), error, error.replace(/^\?/, ''), described, respelt];
}

/** A keyword in use, as in LEFT$(A$,2) or PR#3; a word after it would make the query a phrase. */
function keysInUse(query: string): string[] {
  const key = toKey(query);
  const inUse = /^[A-Z]+(?=[^A-Z'])/.exec(key)?.[0] ?? '';
  return [inUse, /^[<=>]{2}$/.test(key) ? key[0] : ''];
}

/** 1 for the same terms in the same order. "String to number" is not "number to string". */
function likeness(asked: readonly string[], name: readonly string[]): number {
  const shared = asked.filter((term) => name.includes(term));
  if (shared.length < Math.min(2, Math.max(1, name.length))) return 0;
  const inOrder = shared.join() === name.filter((term) => shared.includes(term)).join();
  return (shared.length / (asked.length + name.length - shared.length)) * (inOrder ? 1 : 0.99);
}

/** Finds entries by their names: exactly, then by their terms, and then with the query's slips mended. */
export class EntryFinder {
  private readonly entries: readonly { entry: SearchEntry; keys: string[]; terms: string[][] }[];
  private readonly speller: Speller;

  /** A word of the manual's `prose` is never taken for a slip. */
  constructor(entries: readonly SearchEntry[], prose: readonly string[] = []) {
    const phrases = ({ names }: SearchEntry): string[] => names.filter((name) => !/[@#]\d/.test(name));
    this.entries = entries.map((entry) => ({
      entry,
      keys: entry.names.map(toKey),
      terms: phrases(entry).map(termsOf),
    }));
    this.speller = new Speller(entries.flatMap(phrases).map(wordsOf), prose);
  }

  find(typed: string): Found {
    // Quotation marks ask for those very words, which is the full-text index's job.
    if (/^".+"$/.test(typed)) return { entries: [], query: typed };
    const exact = this.named(keysFor(typed));
    const query = exact.length > 0 ? typed : this.speller.mend(typed);
    const terms = termsOf(query);
    const attempts = [
      () => {
        const named = this.named(keysFor(query));
        return [...(named.length > 0 ? named : this.sideBySide(query)), ...this.alike(terms, ALL_TERMS)];
      },
      () => this.named(keysInUse(query)),
      () => this.alike(terms, LEAST_LIKENESS),
    ];
    const entries = attempts.reduce((found: SearchEntry[], attempt) => (found.length > 0 ? found : attempt()), []);
    return { entries: [...new Set(entries)], query };
  }

  private named(keys: readonly string[]): SearchEntry[] {
    return keys.flatMap((key) => this.entries.filter(({ keys }) => keys.includes(key)).map(({ entry }) => entry));
  }

  /** Keywords side by side, as in FOR NEXT or IF...THEN. */
  private sideBySide(query: string): SearchEntry[] {
    const words = query.split(/[\s./…]+/).map(toKey);
    const byWord = words.map((word) => this.named([word])[0]);
    return byWord.every((entry, at) => entry?.title.includes(words[at])) ? byWord : [];
  }

  private alike(asked: readonly string[], least: number): SearchEntry[] {
    return this.entries
      .map(({ entry, terms }) => ({ entry, score: Math.max(0, ...terms.map((name) => likeness(asked, name))) }))
      .filter(({ score }) => score >= least)
      .sort((first, second) => second.score - first.score)
      .slice(0, MOST_ALIKE)
      .map(({ entry }) => entry);
  }
}

const finders = new WeakMap<readonly SearchEntry[], EntryFinder>();

export function lookUp(query: string, entries: readonly SearchEntry[]): SearchEntry[] {
  const finder = finders.get(entries) ?? new EntryFinder(entries);
  finders.set(entries, finder);
  return finder.find(query).entries;
}
