export interface SearchResult {
  readonly title: string;
  readonly where: string;
  readonly summary: string;
  /** Relative to the site's root. */
  readonly url: string;
}

/** A defining entry. Pagefind drops punctuation, so it cannot tell `PR#`, `&` or `-16384`; these keys can. */
export interface SearchEntry extends SearchResult {
  readonly keys: readonly string[];
}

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

/** The keys that a query may stand for, best first. */
function keysFor(query: string): string[] {
  const key = toKey(query);
  const error = key.replace(/IN\d+$/, '');
  const described = key.replace(/(STATEMENT|FUNCTION|COMMAND|OPERATOR|KEYWORD)$/, '');
  // A keyword in use, as in LEFT$(A$,2) or PR#3; a word after it would make the query a phrase.
  const inUse = /^[A-Z]+(?=[^A-Z])/.exec(key)?.[0] ?? '';
  const relation = /^[<=>]{2}$/.test(key) ? key[0] : '';
  const exact = [key, ...addressKeys(key), error, error.replace(/^\?/, ''), described];
  return [...exact, /^[A-Z]+'/.test(key) ? '' : inUse, relation];
}

export function lookUp(query: string, entries: readonly SearchEntry[]): SearchEntry[] {
  const named = (key: string): SearchEntry[] => entries.filter(({ keys }) => keys.includes(key));
  const found = keysFor(query).flatMap(named);
  if (found.length > 0) return [...new Set(found)];
  // Names side by side, as in FOR NEXT or IF...THEN.
  const byWord = query.split(/[\s./…]+/).map((word) => named(toKey(word)).slice(0, 1));
  return byWord.every((each) => each.length > 0) ? [...new Set(byWord.flat())] : [];
}
