import { expect, test } from 'vitest';
import { readBook } from '../../components/site/book/book.ts';

const book = readBook();

for (const { file, references } of book.pages) {
  test(`content/${file} refers only to what exists`, () => {
    const dangling = references.filter(({ kind, target }) => !book.resolve(kind, target));
    expect(dangling.map(({ kind, target, line }) => `line ${line}: <${kind}> ${target}`)).toEqual([]);
  });
}
