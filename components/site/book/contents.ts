import { type Book, GALLERY, PREFACE } from './book.ts';
import { sectionLabel } from './nodes.ts';
import type { Page } from './page.ts';

/** The course, the gallery, a chapter, the appendices, or the guides at the back. */
export interface Part {
  readonly folder: string;
  readonly number: string | undefined;
  readonly title: string;
  readonly opening: Page | undefined;
  readonly pages: readonly Page[];
}

const UNNUMBERED_PARTS: Readonly<Record<string, string>> = { appendices: 'Appendices', guide: 'Reference and guides' };

export function partsOf(book: Book): Part[] {
  const pages = book.pages.filter(({ folder, file }) => folder && file !== PREFACE);
  return [...new Set(pages.map(({ folder }) => folder))].map((folder) => {
    const members = pages.filter((page) => page.folder === folder);
    const opening = members.find(({ file }) => file === `${folder}/index.mdx`);
    const title = opening?.title ?? UNNUMBERED_PARTS[folder] ?? folder;
    return { folder, number: opening?.section, title, opening, pages: members.filter((page) => page !== opening) };
  });
}

/** The parts that a table of contents lists page by page. The gallery has pictures of its own for that. */
export const listedParts = (book: Book): Part[] => partsOf(book).filter(({ folder }) => folder !== GALLERY);

/** What stands before a page's title in a list. */
export const numberOf = ({ section, lesson }: Page): string | undefined => section ?? lesson;

export function partOf(book: Book, { file }: Page): Part | undefined {
  return partsOf(book).find(({ opening, pages }) => [opening, ...pages].some((page) => page?.file === file));
}

/** A page such as 5.1.2, split off from a long section. */
export const isSubsection = ({ section = '' }: Page): boolean => section.split('.').length > 2;

export function partLabel({ number, title }: Part): string {
  return number ? `${sectionLabel(number)} · ${title}` : title;
}
