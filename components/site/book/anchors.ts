const SYMBOL_NAMES: Readonly<Record<string, string>> = {
  '&': 'ampersand',
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'divide',
  '^': 'power',
  '>': 'greater',
  '=': 'equals',
  '<': 'less',
};

function slug(text: string): string {
  const words = text
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[a-z\d]+/g);
  return words?.join('-') ?? SYMBOL_NAMES[text] ?? 'section';
}

/** DOS numbers its errors from 1 to 15, which Applesoft leaves free. */
export const isDosError = (code: number | undefined): boolean => code !== undefined && code >= 1 && code <= 15;
export const unsigned = (address: number): number => address & 0xffff;

export const keywordAnchor = (keyword: string): string => `keyword-${slug(keyword)}`;
export const termAnchor = (term: string): string => `term-${slug(term)}`;
export const errorAnchor = (name: string, code?: number): string =>
  `${isDosError(code) ? 'dos-' : ''}error-${slug(name)}`;
export const addressAnchor = (value: number, use: string): string => `${slug(use)}-${unsigned(value)}`;

export interface HeadingName {
  readonly number: string | undefined;
  readonly title: string;
  readonly anchor: string;
}

/** Names one page's headings in order: a section number is its own anchor, and a repeated title gets a count. */
export function headingNamer(): (text: string) => HeadingName {
  const uses = new Map<string, number>();
  return (text) => {
    const [, number, title = text] = /^((?:\d+|[A-Z])(?:\.\d+)+) +(.*)$/s.exec(text) ?? [];
    const name = number ?? slug(title);
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return { number, title, anchor: count > 1 ? `${name}-${count}` : name };
  };
}
