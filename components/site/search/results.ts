import { CODE_BREAK } from './code-break.ts';
import type { SearchResult } from './lookup.ts';
import { stemOf, termsOf } from './terms.ts';

type Content = (Node | string)[];

function element(tag: string, ...children: Content): HTMLElement {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function item({ where, url }: SearchResult, title: Content, summary: Content): HTMLElement {
  const link = element(
    'a',
    element('strong', ...title),
    ' ',
    element('small', where),
    ' ',
    element('span', ...summary),
  );
  link.setAttribute('href', import.meta.env.BASE_URL + url);
  return element('li', link);
}

export function entryItem(entry: SearchResult, query: string): HTMLElement {
  const terms = termsOf(query);
  const marked = (text: string): Content =>
    text.split(/(\w+)/).map((word) => (terms.includes(stemOf(word.toLowerCase())) ? element('mark', word) : word));
  return item(entry, marked(entry.title), marked(entry.summary));
}

/** Pagefind ends each block with a full stop, which after a line of code would look like part of it. */
const CODE_BREAKS = new RegExp(`(?:\\s*${CODE_BREAK}\\.?\\s*)+`, 'g');

/** Keeps the marks in an excerpt, and makes all else text. Each line of code gets a line of its own. */
export function mentionItem(mention: SearchResult): HTMLElement {
  const lines = mention.summary.replace(CODE_BREAKS, '\n').trim();
  const { childNodes } = new DOMParser().parseFromString(lines, 'text/html').body;
  const summary = [...childNodes].map(({ nodeName, textContent }) =>
    nodeName === 'MARK' ? element('mark', textContent ?? '') : (textContent ?? ''),
  );
  return item(mention, [mention.title], summary);
}
