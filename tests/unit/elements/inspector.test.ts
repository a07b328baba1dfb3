import { describe, expect, it } from 'vitest';
import { collisionWarnings } from '../../../components/elements/inspector/graphics-pages.ts';
import { readSnapshot } from '../../../components/elements/inspector/reading.ts';
import { AppleIIe, Session } from '../../../emulator/index.ts';

function readingAfter(source: string) {
  const apple = new AppleIIe();
  new Session(apple, { source }).run(20_000_000);
  const { ram, stackPointer, display } = apple;
  return readSnapshot({ memory: ram, stackPointer, position: undefined, disk: undefined }, display);
}

function warningsAfter(source: string) {
  const { regions, pages } = readingAfter(source);
  return collisionWarnings(regions, pages);
}

const LONG_PROGRAM = Array.from({ length: 40 }, (_, at) => `${at + 10} REM ${'X'.repeat(200)}`).join('\n');

describe('the stack', () => {
  it.each([
    ['INPUT A', ['GOSUB', 'FOR']],
    ['GET A$', ['GOSUB', 'FOR']],
    ['PRINT "ON AND ON": GOTO 20', ['GOSUB', 'FOR']],
    ['STOP', ['GOSUB', 'FOR']],
    ['PRINT 1 / 0', []],
    ['CLEAR', []],
  ])('is read in the middle of, or after, %s', (statement, kinds) => {
    const { frames } = readingAfter(`10 FOR I = 1 TO 2: GOSUB 20\n20 ${statement}`);
    expect(frames.map(({ kind }) => kind)).toEqual(kinds);
  });
});

describe('the memory map', () => {
  it.each([
    ['no graphics', '10 DIM A(5000)'],
    ['low-res graphics', '10 DIM A(5000): GR'],
    ['data below the page', '10 DIM A(2000): HGR2'],
    ['data above the page', '10 LOMEM: 16384: DIM A(2000): HGR'],
    ['strings that end where the page starts', '10 HIMEM: 8192: A$ = "A" + "B": HGR'],
  ])('has no warning for %s', (_, source) => {
    expect(warningsAfter(source)).toEqual([]);
  });

  it.each([
    [
      'a page that was drawn on',
      'DIM A(2000): HGR: TEXT',
      /the arrays in hi-res page 1 \(8192 to 16383\).*LOMEM: 16384/,
    ],
    ['a page that is only shown', 'DIM A(3000): X = PEEK(49232) + PEEK(49237) + PEEK(49239)', /page 2.*LOMEM: 24576/],
    ['an HGR that has yet to run', `1 END\n2 HGR\n${LONG_PROGRAM}`, /the program in hi-res page 1/],
    ['strings', '10 HIMEM: 16384: HGR: A$ = "A" + "B"', /the strings in hi-res page 1.*HIMEM: 8192/],
    ['low-res page 2', '10 GR: POKE 49237, 0', /the program in text and low-res page 2/],
  ])('warns of %s', (_, source, warning) => {
    expect(warningsAfter(source)).toEqual([expect.stringMatching(warning)]);
  });
});
