import { unsigned } from '../book/anchors.ts';
import type { Book } from '../book/book.ts';
import { errorMessage } from '../book/error-messages.ts';
import { plainText, sectionLabel } from '../book/nodes.ts';
import type { Place } from '../book/page.ts';
import { type SearchEntry, toKey } from './lookup.ts';

function entry(names: string[], title: string, summary: string, { url, citation }: Place): SearchEntry {
  const where = /^(\d|[A-Z](\.|$))/.test(citation) ? sectionLabel(citation) : citation;
  return { keys: [...new Set(names.map(toKey))], title, summary, where, url };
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

/** Everything that has one defining place, most specific kind first, and then what the index marks. */
export function searchEntries(book: Book): SearchEntry[] {
  // As in CATALOG, or LOCK and UNLOCK; but not ASCII.
  const isCommand = (term: string): boolean =>
    /^[A-Z]+( and [A-Z]+)?$/.test(term) && book.definition(term)?.term !== term;
  return [
    ...book.keywords.map((each) => {
      const keywords = [each.keyword, ...each.also];
      // The words that open its syntax, as in DEF FN and ONERR GOTO.
      const opening = /^[A-Z ]{2,}(?= )/.exec(each.syntax)?.[0] ?? each.keyword;
      return entry([...keywords.flatMap(keywordNames), opening], keywords.join(' '), plainText(each.summary), each);
    }),
    ...book.errors.map((each) => {
      const message = errorMessage(each.name, each.code);
      return entry([each.name, message, `${each.name} ERROR`], message, firstSentence(plainText(each.summary)), each);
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
    ...indexed(book, (term) => !isCommand(term) && !book.definition(term)),
  ];
}
