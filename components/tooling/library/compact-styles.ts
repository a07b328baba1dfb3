import type { Plugin } from 'vite';

const STYLES = /(?<=\bcss`)[^`]*(?=`)/g;

/** Drops only spaces that CSS never needs: not those in selectors such as `a :is(b)`, nor in `calc(a + b)`. */
export function compactCss(css: string): string {
  return css
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/"[^"]*"|'[^']*'| ?([{};,]) ?|(:) | (!)/g, (all, ...marks) => marks[0] ?? marks[1] ?? marks[2] ?? all)
    .replaceAll(';}', '}')
    .replace(/(?<=[ :])0(?=\.)/g, '')
    .trim();
}

/** A minifier leaves strings alone, and the elements' style sheets are strings. */
export const compactStyles: Plugin = {
  name: 'compact-styles',
  enforce: 'pre',
  transform: {
    filter: { id: /[/\\]components[/\\]elements[/\\]/ },
    handler: (code) => code.replace(STYLES, compactCss),
  },
};
