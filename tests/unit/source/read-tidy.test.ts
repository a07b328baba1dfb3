import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageFiles, readPage } from '../../../components/site/book/read-pages.ts';
import { readText } from '../../../emulator/source/read-text.ts';
import { readTidyText } from '../../../emulator/source/read-tidy.ts';
import { listedOnScreen, programs, SEEDED } from './programs.ts';

/** Checks that the short reader agrees with the whole one, and gives the share of the texts that it took. */
function shareTaken(texts: string[]) {
  const taken = texts.filter((text) => readTidyText(text));
  for (const text of taken) expect(readTidyText(text), text).toEqual(readText(text));
  return taken.length / texts.length;
}

const wrapped = (text: string, width: number) => text.replace(new RegExp(`.{${width}}(?=.)`, 'g'), '$&\n');

test("nine in ten of the manual's listings are tidy", () => {
  const listings = pageFiles().flatMap((file) => readPage(file).listings);
  expect(shareTaken(listings.map(({ source }) => source))).toBeGreaterThan(0.9);
});

test('no text is read differently for being taken as tidy', () => {
  const texts = fc
    .sample(programs, SEEDED)
    .flatMap((text) => [
      text,
      text.toLowerCase(),
      `${text.trimEnd()}\nRUN\nsave data file\nPRINT 1`,
      `MY GAME\n${text}`,
      `LIST\n${text}`,
      listedOnScreen(text),
      ...[33, 40, 80].map((width) => wrapped(text, width)),
    ]);
  expect(shareTaken(texts)).toBeGreaterThan(0.1);
});

test.each([
  ['a row that goes on after a number', '20 PRINT "THIS ROW IS FORTY WIDE": IF X>\n25 THEN 30\n30 END'],
  ['a row that goes on with a statement', '20 PRINT "THIS ROW IS FORTY WIDE": ONERR\nGOTO 30'],
  ['a command after a colon', '10 PRINT 1:\nRUN\n20 END\nRUN'],
  ['an open string', '10 PRINT "GO TO\n20 PRINT STREET"'],
  ['a title', '1982 BY A READER\n10 END'],
  ['lines for the Monitor', 'CALL -151\nE000G'],
  ['a curly quote', '10 PRINT “A”'],
  ['a number that is too high', '64000 END'],
])('%s is left to the whole reader', (_, text) => {
  expect(readTidyText(text)).toBeUndefined();
});
