import { expect, test } from 'vitest';
import { Book } from '../../../components/site/book/book.ts';
import { generalIndex } from '../../../components/site/book/general-index.ts';
import { plainText } from '../../../components/site/book/nodes.ts';
import { parsePage } from '../../../components/site/book/read-pages.ts';

const page = (file: string, body: string, section = '') =>
  parsePage(file, `---\ntitle: Title\ndescription: About it.\n${section && `section: ${section}`}\n---\n\n${body}`);

const loops = page(
  '3-control/3-3-loops.mdx',
  `## 3.3.1 FOR

<Entry keyword="FOR" also="TO" syntax={"FOR a\\nNEXT"}>Repeats up to <K>NEXT</K>; see <Ref to="E" />.</Entry>

### Limits

<Index term="loop" />

### Limits`,
  '3.3',
);

test('anchors are section numbers, or titles made unique', () => {
  expect(loops.headings.map(({ anchor }) => anchor)).toEqual(['3.3.1', 'limits', 'limits-2']);
});

test('an entry defines its companions too, and keeps its summary as text', () => {
  const entry = new Book([loops]).keyword('TO');
  expect(entry).toMatchObject({ url: '3-control/3-3-loops/#keyword-for', citation: '3.3.1', syntax: 'FOR a\nNEXT' });
  expect(plainText(entry.summary)).toBe('Repeats up to NEXT; see Appendix E.');
});

test('a reference to nothing resolves to nothing', () => {
  const book = new Book([loops]);
  expect(loops.references.map(({ kind, target }) => book.resolve(kind, target))).toEqual([undefined, undefined]);
  expect(book.resolve('Ref', '3.3.1')?.url).toBe('3-control/3-3-loops/#3.3.1');
});

test('the index cites the numbered heading above a mark, after the definition', () => {
  const glossary = page('guide/glossary.mdx', '<Definition term="Loop">Statements that repeat.</Definition>');
  const [{ places }] = generalIndex(new Book([loops, glossary])).get('L');
  expect(places.map(({ citation, defines }) => [citation, defines])).toEqual([
    ['Title', true],
    ['3.3.1', false],
  ]);
});

test('pages are in reading order, with 5.2 before 5.2.1 and 5.10, and the index last', () => {
  const files = [
    'index.mdx',
    'guide/using-this-manual.mdx',
    '5-io/index.mdx',
    '5-io/5-2-a.mdx',
    '5-io/5-2-1-a.mdx',
    '5-io/5-10-a.mdx',
    'appendices/a-a.mdx',
    'guide/glossary.mdx',
    'guide/general-index.mdx',
  ];
  const sectionOf = (file) => /\/([\d-]+)-/.exec(file)?.[1].replaceAll('-', '.');
  expect(
    new Book(files.toSorted().map((file) => page(file, '', sectionOf(file)))).pages.map(({ file }) => file),
  ).toEqual(files);
});

test.each([
  ['```output\n1\n```', /content\/a\.mdx: line 7: an output block must follow a listing/],
  ['```applesoft fast\n10 END\n```', /line 7: "fast" is not a listing option/],
  ['<Entry keyword="END">Ends.</Entry>', /<Entry> needs a syntax attribute/],
])('a fault in %j names its place', (body, message) => {
  expect(() => page('a.mdx', body)).toThrow(message);
});
