import { createHighlighter } from 'shiki';
import { expect, test } from 'vitest';
import { parseListingOptions } from '../../../components/grammar/fence-options.ts';
import { grammar } from '../../../components/grammar/textmate.ts';
import { listingTransformer, theme } from '../../../components/grammar/transformer.ts';

const highlighter = await createHighlighter({ langs: [{ ...grammar, aliases: ['fragment'] }], themes: [theme] });
const transformers = [listingTransformer((keyword) => `/entry/${keyword}`)];
const render = (code: string, meta = '', lang = 'applesoft') =>
  highlighter.codeToHtml(code, { lang, theme, transformers, meta: { __raw: meta } });

test('each keyword links to its own entry, even when it touches the next', () => {
  const links = [...render('10 END\n20 IFATHEN?"TO"+B').matchAll(/href="([^"]*)"[^>]*>([^<]*)/g)];
  expect(links.map(([, href, text]) => `${text} ${href}`)).toEqual([
    'END /entry/END',
    'IF /entry/IF',
    'AT /entry/AT',
    '? /entry/PRINT',
  ]);
  expect(render('10 IF X THENPRINT')).toMatch(/>THEN<\/a><a [^>]*entry\/PRINT/);
});

test('options become attributes, and a listing that asks the reader gets no replies', () => {
  expect(render('10 END', 'replies=["A","B"] setup="NEW" nodos')).toContain('replies="A\nB" setup="NEW" no-dos=""');
  expect(render('10 END', 'replies=["A"] ask')).not.toContain('replies');
});

test('a listing keeps its seed unless it is about the cold one, and may ask for another machine', () => {
  expect(render('10 END')).toContain('keep-seed');
  expect(render('10 END', 'cold-seed')).not.toContain('keep-seed');
  expect(render('10 END', 'model="enhanced" dos="prodos"')).toContain('model="enhanced" dos="prodos"');
});

test('a fragment is coloured but cannot be run', () => {
  expect(render('NEXT', '', 'fragment')).toMatch(/^<pre.*token-keyword/);
});

test('a value may hold spaces, brackets and quotes', () => {
  expect(parseListingOptions(String.raw`setup=["A$ = \"] x\"", "B"] ask`)).toMatchObject({
    setup: ['A$ = "] x"', 'B'],
    ask: true,
  });
});

test.each([
  ['endles', /"endles" is not a listing option/],
  ['model="plus"', /is written model="enhanced"/],
  ['dos', /is written dos="prodos"/],
  ['replies', /needs a value/],
  ['ask="yes"', /takes no value/],
  ['replies=[1]', /cannot read the listing option replies=\[1\]/],
])('the option %s is refused', (meta, message) => {
  expect(() => parseListingOptions(meta)).toThrow(message);
});
