import type { Element, ElementContent, Properties } from 'hast';
import { type ShikiTransformer, splitTokens, type ThemeRegistration } from 'shiki';
import { parseListingOptions } from './fence-options.ts';
import { highlightLine } from './highlight.ts';
import type { TokenKind } from './palette.ts';
import { SCOPES } from './textmate.ts';

const SCOPES_OF_OTHER_LANGUAGES: Partial<Record<TokenKind, string[]>> = {
  keyword: ['keyword', 'storage', 'entity.name.tag'],
  function: ['entity.other.attribute-name', 'entity.name.function'],
  string: ['string'],
  remark: ['comment'],
};

/** Its "colours" only name token kinds, which the transformer turns into the palette's classes. */
export const theme: ThemeRegistration = {
  name: 'applesoft-manual',
  fg: 'var(--text)',
  bg: 'var(--background)',
  settings: (Object.keys(SCOPES) as TokenKind[]).map((kind) => ({
    scope: [SCOPES[kind], ...(SCOPES_OF_OTHER_LANGUAGES[kind] ?? [])],
    settings: { foreground: `var(--token-${kind})` },
  })),
};

function listingAttributes(meta: string): Properties {
  const { replies, setup, ask, autorun, nodos, model, dos, 'cold-seed': coldSeed } = parseListingOptions(meta);
  // An empty line would be lost from the end of an attribute.
  const scripted = ask ? [] : replies.map((reply) => reply || '@keys {RETURN}');
  return {
    storage: '',
    ...(scripted.length > 0 && { replies: scripted.join('\n') }),
    ...(setup.length > 0 && { setup: setup.join('\n') }),
    ...(autorun && { autorun: '' }),
    ...(nodos && { 'no-dos': '' }),
    ...(model && { model }),
    ...(dos && { dos }),
    [coldSeed ? 'data-cold-seed' : 'keep-seed']: '',
  };
}

const isApplesoft = (language: string): boolean => language === 'applesoft' || language === 'fragment';

/** Links keywords to their entries, and wraps each `applesoft` fence in the element that runs it. */
export function listingTransformer(urlOf: (keyword: string) => string | undefined): ShikiTransformer {
  const starts = new WeakMap<ElementContent, number>();

  function linkKeywords(children: ElementContent[], line: string): ElementContent[] {
    const keywords = highlightLine(line).filter(({ keyword }) => keyword && /^[A-Z&]/.test(keyword));
    return children.map((child) => {
      const start = starts.get(child);
      const keyword = keywords.find((span) => span.start === start)?.keyword;
      const href = keyword && urlOf(keyword);
      if (!href || child.type !== 'element') return child;
      // Out of the tab order, or a listing would put dozens of stops before its Run button.
      return { ...child, tagName: 'a', properties: { ...child.properties, href, tabindex: '-1' } };
    });
  }

  return {
    name: 'applesoft-listing',
    preprocess(_code, options) {
      options.mergeWhitespaces = false;
    },
    tokens(lines) {
      if (!isApplesoft(this.options.lang)) return;
      // Shiki joins neighbours of one colour, as in THENPRINT; each keyword needs a span of its own.
      return lines.map((tokens) => {
        const cuts = highlightLine(tokens.map(({ content }) => content).join('')).map(({ start }) => start);
        return splitTokens(
          [tokens],
          cuts.map((cut) => cut + (tokens[0]?.offset ?? 0)),
        )[0];
      });
    },
    span(node, _line, column, _lineNode, token) {
      const kind = /token-[\w-]+/.exec(token.color ?? '')?.[0];
      node.properties = kind ? { class: kind } : {};
      starts.set(node, column);
    },
    line(node, number) {
      if (isApplesoft(this.options.lang))
        node.children = linkKeywords(node.children, this.source.split('\n')[number - 1]);
      node.children = node.children.flatMap((child) =>
        child.type === 'element' && !child.properties.class ? child.children : child,
      );
    },
    pre(node) {
      const { lang } = this.options;
      // Plain text does not wrap, so the keyboard must be able to scroll it.
      node.properties = { class: 'astro-code', dataLanguage: lang, ...(lang === 'text' && { tabindex: '0' }) };
    },
    root(root) {
      if (this.options.lang !== 'applesoft') return;
      const properties = listingAttributes(this.options.meta?.__raw ?? '');
      root.children = [
        { type: 'element', tagName: 'applesoft-listing', properties, children: root.children as Element[] },
      ];
    },
  };
}
