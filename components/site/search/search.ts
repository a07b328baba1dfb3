import { EntryFinder, type Found, type SearchResult } from './lookup.ts';
import { british, isFiller } from './terms.ts';

interface PagefindSection {
  readonly title: string;
  readonly url: string;
  readonly excerpt: string;
  readonly weighted_locations: readonly { readonly balanced_score: number }[];
}

interface PagefindPage {
  readonly meta: { readonly title: string };
  readonly sub_results: readonly PagefindSection[];
}

interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  /** Gives null if another search follows within the pause. */
  debouncedSearch(
    query: string,
    options: object,
    pauseMs: number,
  ): Promise<{ results: { data(): Promise<PagefindPage> }[] } | null>;
}

const MOST_PAGES = 12;
const TYPING_PAUSE_MS = 80;
const base = import.meta.env.BASE_URL;

/** Loads once, but tries again after a failure. */
function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

const loadFinder = once(async () => {
  const [entries, words] = await Promise.all(
    ['entries', 'words'].map(async (name) => (await fetch(`${base}search-${name}.json`)).json()),
  );
  return new EntryFinder(entries, words);
});
const loadPagefind = once(async () => {
  const pagefind: Pagefind = await import(/* @vite-ignore */ `${base}pagefind/pagefind.js`);
  await pagefind.options({ baseUrl: '/', excerptLength: 22 });
  return pagefind;
});

const scoreOf = (section: PagefindSection): number =>
  section.weighted_locations.reduce((sum, { balanced_score }) => sum + balanced_score, 0);

function bestSection({ meta, sub_results }: PagefindPage): SearchResult {
  const { title, url, excerpt } = sub_results.reduce((best, each) => (scoreOf(each) > scoreOf(best) ? each : best));
  return { title, where: title === meta.title ? '' : meta.title, summary: excerpt, url: url.slice(1) };
}

/** Pagefind shortens a word that it does not know until something matches, if need be to one letter. */
function isRelevant({ summary }: SearchResult, query: string): boolean {
  const marked = summary.toLowerCase().match(/(?<=<mark>)[^<]*/g) ?? [];
  const stems = query.toLowerCase().match(/\b[a-z\d]{1,3}/g) ?? [];
  return marked.length === 0 || stems.some((stem) => marked.some((word) => word.includes(stem)));
}

/** Pagefind wants every word of a query, so a question loses its small ones. Quotation marks ask for the very words. */
function inManualsWords(query: string): string {
  const words = query
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => !isFiller(word));
  return query.includes('"') || words.length === 0 ? query : words.map(british).join(' ');
}

export async function findDefinitions(query: string): Promise<Found> {
  return (await loadFinder()).find(query);
}

/** Pages that mention the query's words. Each summary is Pagefind's HTML, with the words in `<mark>`. */
export async function findMentions(asked: string): Promise<SearchResult[]> {
  const query = inManualsWords(asked);
  if (!/[a-z\d]/i.test(query)) return [];
  const { results = [] } = (await (await loadPagefind()).debouncedSearch(query, {}, TYPING_PAUSE_MS)) ?? {};
  const pages = await Promise.all(results.slice(0, MOST_PAGES).map((result) => result.data()));
  return pages
    .filter(({ sub_results }) => sub_results.length > 0)
    .map(bestSection)
    .filter((result) => isRelevant(result, query));
}
