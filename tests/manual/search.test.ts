import { expect, test } from 'vitest';
import { readBook } from '../../components/site/book/book.ts';
import { searchEntries } from '../../components/site/search/entries.ts';
import { lookUp } from '../../components/site/search/lookup.ts';
import { KEYWORDS } from '../../emulator/applesoft/keywords.ts';

const book = readBook();
const entries = searchEntries(book);
const firstFor = (query: string) => lookUp(query, entries)[0]?.url;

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

test('a phrase that only starts with a keyword is left to the full-text search', () => {
  expect(lookUp('on the first day', entries)).toEqual([]);
});

test('an error is summed up by the first sentence about it', () => {
  expect(lookUp('division by zero', entries)[0].summary).toBe('The value after a / is zero.');
  for (const { name } of book.errors) expect(lookUp(name, entries)[0].summary, name).toMatch(/\w/);
});
