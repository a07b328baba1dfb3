import type { Keyword } from '../../../emulator/applesoft/keywords.ts';
import { HABITS } from '../../../emulator/words/habits.ts';
import { byLikelihood } from '../../../emulator/words/likelihood.ts';
import { unsigned } from '../book/anchors.ts';
import type { Book } from '../book/book.ts';
import { errorCode, errorMessage } from '../book/error-messages.ts';
import { plainText, sectionLabel } from '../book/nodes.ts';
import type { Place } from '../book/page.ts';
import type { SearchEntry } from './lookup.ts';
import { TOPICS } from './topics.ts';

function entry(names: readonly string[], title: string, summary: string, { url, citation }: Place): SearchEntry {
  const where = /^(\d|[A-Z](\.|$))/.test(citation) ? sectionLabel(citation) : citation;
  return { names: [...new Set(names)], title, summary, where, url };
}

function keywordNames(keyword: string): string[] {
  return [keyword, keyword.replace(/(?<=[A-Z])[(=:$#]$/, ''), ...(keyword === 'PRINT' ? ['?'] : [])];
}

const firstSentence = (text: string): string => text.replace(/(?<=\.) [A-Z].*/, '');

/** The places that the index gives for some of its terms. */
function indexed(book: Book, wanted: (term: string) => boolean): SearchEntry[] {
  return book.pages.flatMap(({ mentions, description }) =>
    mentions
      .filter(({ term }) => wanted(term))
      .map((each) => entry([each.term, ...each.term.split(' and ')], each.title, description, each)),
  );
}

/** What a keyword, section number, error's name, `@` and address, or page and anchor leads to. */
export function placeOf(book: Book, name: string): (Place & { readonly summary: string }) | undefined {
  const [url, anchor] = name.split('#');
  const keyword = book.keyword(name);
  const error = book.error(name);
  const address = book.addresses.find(({ value }) => `@${unsigned(value)}` === name);
  if (keyword) return { ...keyword, title: name.replace(/\($/, ''), summary: plainText(keyword.summary) };
  if (error)
    return { ...error, title: errorMessage(error.name, error.code), summary: firstSentence(plainText(error.summary)) };
  if (address)
    return {
      ...address,
      title: `${address.use} ${address.value}: ${address.name}`,
      summary: plainText(address.summary),
    };
  const section = book.section(name);
  const page = book.pages.find((page) => page.url === (section?.url.split('#')[0] ?? url));
  const heading = page?.headings.find((heading) => heading.anchor === anchor);
  if (!page || (anchor && !heading)) return undefined;
  const place = section ?? (heading ? { ...page, url: name, title: heading.title } : page);
  return { url: place.url, citation: place.citation, title: place.title, summary: page.description };
}

function leadingTo(book: Book, target: string, names: readonly string[], advice?: string): SearchEntry[] {
  const place = placeOf(book, target);
  return place && names.length > 0 ? [entry(names, place.title, advice ?? place.summary, place)] : [];
}

/** Everything that has one defining place, most specific kind first, then other languages' words, newcomers' words and the index. */
export function searchEntries(book: Book): SearchEntry[] {
  // As in CATALOG, or LOCK and UNLOCK; but not ASCII.
  const isCommand = (term: string): boolean =>
    /^[A-Z]+( and [A-Z]+)?$/.test(term) && book.definition(term)?.term !== term;
  return [
    // A slip is mended to the first word that it is near.
    ...book.keywords
      .toSorted((a, b) => byLikelihood(a.keyword as Keyword, b.keyword as Keyword))
      .map((each) => {
        const keywords = [each.keyword, ...each.also];
        // The words that open its syntax, as in DEF FN and ONERR GOTO.
        const opening = /^[A-Z ]{2,}(?= )/.exec(each.syntax)?.[0] ?? each.keyword;
        return entry([...keywords.flatMap(keywordNames), opening], keywords.join(' '), plainText(each.summary), each);
      }),
    ...book.errors.map((each) => {
      const message = errorMessage(each.name, each.code);
      const code = errorCode(each.name, each.code);
      // DOS gives RANGE ERROR the next code too.
      const codes = code === undefined ? [] : code === 2 ? [2, 3] : [code];
      const names = [each.name, message, `${each.name} ERROR`, ...codes.map((number) => `ERROR#${number}`)];
      return entry(names, message, firstSentence(plainText(each.summary)), each);
    }),
    ...book.addresses.map((each) => {
      const address = unsigned(each.value);
      const uses = each.use.match(/[A-Z]+/g) ?? [];
      const names = [...uses.map((use) => `${use}@${address}`), `@${address}`];
      return entry(names, `${each.use} ${each.value}: ${each.name}`, plainText(each.summary), each);
    }),
    ...book.sections.map((each) =>
      entry([each.citation, sectionLabel(each.citation), each.title], `${each.citation} ${each.title}`, '', each),
    ),
    ...indexed(book, isCommand),
    ...book.definitions.map((each) => entry([each.term], each.term, plainText(each.summary), each)),
    ...HABITS.flatMap(({ words, see, advice }) => leadingTo(book, see, words, advice)),
    ...TOPICS.flatMap(([place, phrases]) => leadingTo(book, place, phrases.split(', '))),
    ...indexed(book, (term) => !isCommand(term) && !book.definition(term)),
  ];
}
