import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { evaluate, htmlToHast } from 'satteri';
import { expect, test } from 'vitest';
import { jsxSnippet, scriptSnippet } from '../../../components/elements/listing/snippets.ts';

const SITE = 'https://host.example/book/';
const AWKWARD = [
  '10 PRINT 2*3*4: PRINT A_B_C',
  '',
  '  ',
  '',
  '    20 IF A<B THEN & "</script></pre></div>&amp;"',
  '# 30 REM `TICKS` {{ X }} {% Y %} \\ \\" \'\t',
  '```',
  '- 40 END',
].join('\n');
const ATTRIBUTES = { replies: '"A"\n\n@keys {RETURN}', model: 'enhanced', dos: 'prodos', 'keep-seed': '' };

const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
const textOf = (node) =>
  all(node)
    .map(({ value = '' }) => value)
    .join('');

function inMarkdown(source: string, before = 'Some *text*.\n') {
  const snippet = scriptSnippet(SITE, { source, attributes: ATTRIBUTES });
  const nodes = all(htmlToHast(new MarkdownIt({ html: true }).render(`${before}${snippet}\n\nMore *text*.`)));
  return { listing: nodes.find(({ tagName }) => tagName === 'applesoft-listing'), nodes };
}

async function inMdx(source: string) {
  const jsx = (tagName, { children = [], ...properties }) => ({
    tagName,
    properties,
    children: [children].flat().map((child) => (typeof child === 'string' ? { value: child } : child)),
  });
  const page = `Text.\n\n${jsxSnippet(SITE, { source, attributes: ATTRIBUTES })}\n\nMore.`;
  const { default: content } = await evaluate(page, { jsx, jsxs: jsx, Fragment: 'fragment' });
  return all(content({})).find(({ tagName }) => tagName === 'applesoft-listing');
}

test.each(['', 'A paragraph that it interrupts.\n', 'A paragraph.\n\n'])(
  'CommonMark keeps the program after %j',
  (before) => {
    const { listing, nodes } = inMarkdown(AWKWARD, before);
    expect(listing.children.map(({ tagName }) => tagName)).toEqual(['pre']);
    expect(textOf(listing)).toBe(AWKWARD);
    expect(listing.properties).toEqual(ATTRIBUTES);
    expect(textOf(nodes.findLast(({ tagName }) => tagName === 'p'))).toBe('More text.');
  },
);

test("a site generator's own tags do not appear", () => {
  expect(scriptSnippet(SITE, { source: AWKWARD, attributes: ATTRIBUTES })).not.toContain('{');
});

test('MDX keeps the program and its attributes', async () => {
  const listing = await inMdx(AWKWARD);
  expect(listing.children.map(({ tagName }) => tagName)).toEqual(['pre']);
  expect(textOf(listing)).toBe(AWKWARD);
  expect(listing.properties).toEqual({ ...ATTRIBUTES, 'keep-seed': true });
});

test('any text survives both', async () => {
  const unit = fc.constantFrom(...'\n\n\n  \t*_`\\\'"<>&{}[]#-=A1', '</pre>', '<!--');
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 40 }), async (text) => {
      const source = `10 REM ${text}`;
      expect(textOf(inMarkdown(source).listing)).toBe(source);
      expect(textOf(await inMdx(source))).toBe(source);
    }),
    { seed: 1, numRuns: 200 },
  );
});
