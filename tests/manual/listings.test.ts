import { describe, expect, test } from 'vitest';
import { pageFiles, readPage } from '../../components/site/book/read-pages.ts';
import { compare } from './compare-listing.ts';

for (const { file, listings } of pageFiles()
  .map(readPage)
  .filter((page) => page.listings.length > 0)) {
  describe(`content/${file}`, () => {
    for (const listing of listings) {
      test(`the listing at line ${listing.line} does what the page says`, () => {
        const { said, done } = compare(listing);
        expect(done).toEqual(said);
      });
    }
  });
}
