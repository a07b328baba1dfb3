import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

const MODULE = 'virtual:fonts.css';
const SERIF = '@fontsource-variable/source-serif-4';
const SANS = '@fontsource-variable/source-sans-3';
const MONO = '@fontsource/ibm-plex-mono';

interface Face {
  readonly family: string;
  readonly file: string;
  readonly style?: 'italic';
  /** One weight, or the range that the styles use. */
  readonly weights: readonly [number, number?];
  readonly opticalSizes?: { readonly min: number; readonly max: number };
}

const FACES: readonly Face[] = [
  {
    family: 'Book Serif',
    file: `${SERIF}/files/source-serif-4-latin-opsz-normal.woff2`,
    weights: [400, 620],
    opticalSizes: { min: 16, max: 44 },
  },
  {
    family: 'Book Serif',
    file: `${SERIF}/files/source-serif-4-latin-wght-italic.woff2`,
    weights: [400, 620],
    style: 'italic',
  },
  { family: 'Book Sans', file: `${SANS}/files/source-sans-3-latin-wght-normal.woff2`, weights: [400, 680] },
  { family: 'Book Mono', file: `${MONO}/files/ibm-plex-mono-latin-400-normal.woff2`, weights: [400] },
  { family: 'Book Mono', file: `${MONO}/files/ibm-plex-mono-latin-600-normal.woff2`, weights: [600] },
];

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
/** Any other character comes from the reader's own fonts. */
const CHARACTERS = `${ASCII}\u00a0‘’“”–—…·×÷±−°²³½¢£é↑↓`;

async function fontFace({ family, file, style, weights: [min, max], opticalSizes }: Face): Promise<string> {
  const whole = await readFile(createRequire(import.meta.url).resolve(file));
  const variationAxes = max ? { wght: { min, max }, ...(opticalSizes && { opsz: opticalSizes }) } : undefined;
  const subset = await subsetFont(whole, CHARACTERS, { targetFormat: 'woff2', variationAxes });
  return `@font-face {
    font-family: "${family}";
    font-style: ${style ?? 'normal'};
    font-weight: ${min} ${max ?? min};
    src: url(data:font/woff2;base64,${subset.toString('base64')});
  }`;
}

/**
 * Puts the fonts, cut down to what the book uses, inside the style sheet. Fetched apart, they would come after the
 * first paint, and either move the text or go unused.
 */
export function fontPlugin(): Plugin {
  let css: Promise<string> | undefined;
  return {
    name: 'fonts',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return;
      css ??= Promise.all(FACES.map(fontFace)).then((faces) => faces.join('\n'));
      return css;
    },
  };
}
