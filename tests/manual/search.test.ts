import { expect, test } from 'vitest';
import { readBook } from '../../components/site/book/book.ts';
import { placeOf, searchEntries } from '../../components/site/search/entries.ts';
import { EntryFinder, lookUp } from '../../components/site/search/lookup.ts';
import { proseWords } from '../../components/site/search/prose-words.ts';
import { TOPICS } from '../../components/site/search/topics.ts';
import { KEYWORDS } from '../../emulator/applesoft/keywords.ts';
import { HABITS } from '../../emulator/words/habits.ts';

const book = readBook();
const entries = searchEntries(book);
const finder = new EntryFinder(entries, proseWords(book));
const firstFor = (query: string) => finder.find(query).entries[0]?.url;

test('every keyword finds its entry first, in either case', () => {
  for (const keyword of KEYWORDS) {
    expect(firstFor(keyword), keyword).toBe(book.keyword(keyword).url);
    expect(firstFor(keyword.toLowerCase()), keyword).toBe(book.keyword(keyword).url);
  }
});

test.each([
  ['?', /#keyword-print$/],
  ['hcolor', /#keyword-hcolor$/],
  ['HGR2', /#keyword-hgr2$/],
  ['PR#3', /#keyword-pr$/],
  ['mid$(a$,2)', /#keyword-mid$/],
  ['print statement', /#keyword-print$/],
  ['ONERR GOTO', /#keyword-onerr$/],
  ['def fn', /#keyword-def$/],
  ['<>', /#keyword-(less|equals|greater)$/],
  ["?REDIM'D ARRAY ERROR", /#error-redimd-array$/],
  ['?syntax error in 10', /#error-syntax$/],
  ['syntax error', /#error-syntax$/],
  ['can’t continue', /#error-cant-continue$/],
  ['?EXTRA IGNORED', /#error-extra-ignored$/],
  ['FILE NOT FOUND', /#dos-error-file-not-found$/],
  ['-16384', /-49152$/],
  ['49152', /-49152$/],
  ['$c000', /-49152$/],
  ['PEEK (−16384)', /-49152$/],
  ['POKE -16368,0', /-49168$/],
  ['CALL -936', /#call-64600$/],
  ['2.4.2', /#2\.4\.2$/],
  ['appendix e', /^appendices\/e-[^#]*$/],
  ['bsave', /^guide\/dos-commands/],
  ['catalog', /^guide\/dos-commands/],
  ['unlock', /^guide\/dos-commands/],
  ['for next', /#keyword-for$/],
  ['if then', /#keyword-if$/],
  ['ascii', /#term-ascii$/],
  ['zero page', /#term-zero-page$/],
])('%s finds its defining entry first', (query, url) => {
  expect(firstFor(query)).toMatch(url);
});

test.each([
  ['hplto', /#keyword-hplot$/],
  ['gosbu', /#keyword-gosub$/],
  ['clear scren', /#keyword-home$/],
  ['tpye mismatch', /#error-type-mismatch$/],
  ['sleep', /3-3-loops/],
  ['modulo', /#2\.3\.1$/],
  ['comment', /#keyword-rem$/],
  ['clear screen', /#keyword-home$/],
  ['How do I clear the screen?', /#keyword-home$/],
  ['draw a red line', /#keyword-hplot$/],
  ['convert a number to a string', /#keyword-str$/],
  ['convert a string to a number', /#keyword-val$/],
  ['centering', /#4\.2\.2$/],
  ['text colors', /#keyword-color$/],
  ['inkey$', /#checking-without-waiting$/],
  ['&&', /#keyword-and$/],
  ['error 53', /#error-illegal-quantity$/],
  ['DOS error #6', /#dos-error-file-not-found$/],
  ['peek(222) = 133', /#error-division-by-zero$/],
  ['subscript out of range', /#error-bad-subscript$/],
])('a newcomer finds %s', (query, url) => expect(firstFor(query)).toMatch(url));

test('a word that the manual uses is not taken for a slip', () => {
  expect(finder.find('parcel').query).toBe('parcel');
  expect(finder.find('parcle').query).toBe('parcel');
});

test('every topic and habit leads somewhere', () => {
  const places = [...TOPICS.map(([place]) => place), ...HABITS.map(({ see }) => see)];
  expect(places.filter((place) => !placeOf(book, place))).toEqual([]);
});

test('a phrase that only starts with a keyword is left to the full-text search', () => {
  expect(lookUp('on the first day', entries)).toEqual([]);
});

test('an error is summed up by the first sentence about it', () => {
  expect(lookUp('division by zero', entries)[0].summary).toBe('The value after a / is zero.');
  for (const { name } of book.errors) expect(lookUp(name, entries)[0].summary, name).toMatch(/\w/);
});
