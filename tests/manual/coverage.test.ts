import { expect, test } from 'vitest';
import { highlightLine } from '../../components/grammar/highlight.ts';
import { readBook } from '../../components/site/book/book.ts';
import { TRAPPED_CODES } from '../../components/site/book/error-messages.ts';
import { KEYWORDS } from '../../emulator/applesoft/keywords.ts';
import { DOS_ERROR_CODES } from '../../emulator/dos/errors.ts';

const book = readBook();
const listings = book.pages.flatMap((page) => page.listings);
const repeats = (names: string[]) => names.filter((name, index) => names.indexOf(name) !== index);

test('every keyword has exactly one entry', () => {
  const defined = book.keywords.flatMap(({ keyword, also }) => [keyword, ...also]);
  expect(defined.toSorted()).toEqual(KEYWORDS.toSorted());
});

test('every keyword appears in a listing that runs', () => {
  const lines = listings.flatMap(({ source }) => source.split('\n'));
  const used = new Set(lines.flatMap(highlightLine).map(({ keyword }) => keyword));
  expect(KEYWORDS.filter((keyword) => !used.has(keyword))).toEqual([]);
});

test('every message of Applesoft’s has an entry', () => {
  expect([...Object.keys(TRAPPED_CODES), 'EXTRA IGNORED'].filter((name) => !book.error(name))).toEqual([]);
});

test('every error of DOS’s has an entry, with its code', () => {
  for (const [name, code] of Object.entries(DOS_ERROR_CODES)) expect(book.error(name)?.code, name).toBe(code);
});

test('every error that a listing announces has an entry', () => {
  expect(listings.flatMap(({ options }) => options.error).filter((name) => !book.error(name))).toEqual([]);
});

test('no section number, glossary term or description is used twice', () => {
  expect(repeats(book.sections.map(({ citation }) => citation))).toEqual([]);
  expect(repeats(book.definitions.map(({ term }) => term.toLowerCase()))).toEqual([]);
  expect(repeats(book.pages.map(({ description }) => description))).toEqual([]);
});
