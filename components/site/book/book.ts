import { isDosError } from './anchors.ts';
import type { AddressEntry, Definition, ErrorEntry, KeywordEntry, Page, Place, ReferenceKind } from './page.ts';
import { pageFiles, readPage } from './read-pages.ts';

export const PREFACE = 'guide/using-this-manual.mdx';
const INDEX = 'guide/general-index.mdx';

export const COURSE = 'learn';
export const GALLERY = 'gallery';

/** The title page, course, gallery and preface; each folder, its opening first and unnumbered pages last; the index. */
function sortKey({ file, folder, section, url }: Page): string {
  if (file === INDEX) return 'z';
  const front = ['', COURSE, GALLERY, PREFACE].findIndex((name) => name === folder || name === file);
  return `${front < 0 ? folder : `0 ${front}`} ${url === `${folder}/` ? '' : (section ?? `page ${url}`)}`;
}

const readingOrder = (a: Page, b: Page): number => sortKey(a).localeCompare(sortKey(b), 'en', { numeric: true });

/** "?SYNTAX ERROR" and "SYNTAX" are one name. */
const shortErrorName = (name: string): string => name.replace(/^\?| ERROR$/g, '');

/** The whole manual, read from its source: what is defined where. */
export class Book {
  readonly pages: readonly Page[];
  readonly keywords: readonly KeywordEntry[];
  readonly errors: readonly ErrorEntry[];
  readonly addresses: readonly AddressEntry[];
  readonly definitions: readonly Definition[];
  readonly sections: readonly Place[];

  constructor(pages: readonly Page[]) {
    this.pages = pages.toSorted(readingOrder);
    this.keywords = this.pages.flatMap((page) => page.keywords);
    this.errors = this.pages.flatMap((page) => page.errors);
    this.addresses = this.pages.flatMap((page) => page.addresses);
    this.definitions = this.pages.flatMap((page) => page.definitions);
    this.sections = this.pages.flatMap((page): Place[] => [
      ...(page.section ? [page] : []),
      ...page.headings.flatMap(({ number, title, anchor }) =>
        number ? [{ url: `${page.url}#${anchor}`, citation: number, title }] : [],
      ),
    ]);
  }

  keyword(name: string): KeywordEntry | undefined {
    const wanted = name === '?' ? 'PRINT' : name;
    const spelledAs = (spellings: string[]): KeywordEntry | undefined =>
      this.keywords.find(({ keyword, also }) => [keyword, ...also].some((each) => spellings.includes(each)));
    return spelledAs([wanted]) ?? spelledAs([...'(=:'].map((ending) => wanted + ending));
  }

  /** Applesoft and DOS share a name or two; the exact name wins, and then Applesoft's. */
  error(name: string): ErrorEntry | undefined {
    const alike = this.errors.filter((entry) => shortErrorName(entry.name) === shortErrorName(name));
    const exact = alike.filter((entry) => entry.name === name);
    const candidates = exact.length > 0 ? exact : alike;
    return candidates.find(({ code }) => !isDosError(code)) ?? candidates[0];
  }

  definition(term: string): Definition | undefined {
    return this.definitions.find((entry) => entry.term.toLowerCase() === term.toLowerCase());
  }

  /** A section that is split into pages, with none of its own, starts at its first subsection. */
  section(number: string): Place | undefined {
    return (
      this.sections.find(({ citation }) => citation === number) ??
      this.sections.find(({ citation }) => citation.startsWith(`${number}.`))
    );
  }

  resolve(kind: ReferenceKind, target: string): Place | undefined {
    const lookUp = { K: this.keyword, Ref: this.section, Err: this.error, Term: this.definition }[kind];
    return lookUp.call(this, target);
  }
}

const DEVELOPMENT_LIFETIME_MS = 1000;
let cached: { book: Book; readAt: number } | undefined;

/** Read once for a build, and afresh as an author saves under `npm run dev`. */
export function readBook(): Book {
  const stale =
    cached && process.env.NODE_ENV === 'development' && Date.now() - cached.readAt > DEVELOPMENT_LIFETIME_MS;
  if (!cached || stale) cached = { book: new Book(pageFiles().map(readPage)), readAt: Date.now() };
  return cached.book;
}
