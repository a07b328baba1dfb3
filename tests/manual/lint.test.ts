import { expect, test } from 'vitest';
import { readBook } from '../../components/site/book/book.ts';
import { lint } from '../../emulator/source/index.ts';

/** The listings that run without an error in order to show a mistake, each known by a piece of its text. */
const MISTAKES_ON_SHOW = ['HLINE 9,30', 'PRINT 7 MOD 2'];

test('lint takes no listing of the manual for a mistake that it is not', () => {
  const sound = readBook()
    .pages.flatMap(({ listings }) => listings)
    .filter(({ source, options }) => !options.error?.length && !MISTAKES_ON_SHOW.some((text) => source.includes(text)));
  const findings = sound.flatMap(({ source, options }) =>
    lint(source, { dos: options.dos === 'prodos' ? 'prodos' : true })
      .filter(({ rule }) => ['misreading', 'unnumbered', 'prodos-command'].includes(rule))
      .map(({ row, message }) => `${source.split('\n')[row - 1]}: ${message}`),
  );
  expect(sound.length).toBeGreaterThan(400);
  expect(findings).toEqual([]);
});
