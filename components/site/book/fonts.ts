import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import subsetFont from 'subset-font';
import { withBase } from '../base-path.ts';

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

export interface Font {
  readonly family: string;
  readonly style: string;
  readonly weight: string;
  /** The file is fonts/DIGEST.woff2. */
  readonly digest: string;
  readonly woff2: Uint8Array<ArrayBuffer>;
}

async function cutDown({ family, file, style, weights: [min, max], opticalSizes }: Face): Promise<Font> {
  const whole = await readFile(`node_modules/${file}`);
  const variationAxes = max ? { wght: { min, max }, ...(opticalSizes && { opsz: opticalSizes }) } : undefined;
  const woff2 = new Uint8Array(await subsetFont(whole, CHARACTERS, { targetFormat: 'woff2', variationAxes }));
  const digest = createHash('sha256').update(woff2).digest('hex').slice(0, 12);
  return { family, style: style ?? 'normal', weight: `${min} ${max ?? min}`, digest, woff2 };
}

let fonts: Promise<Font[]> | undefined;

/** The book's fonts, cut down to the characters and weights that it uses. */
export function bookFonts(): Promise<Font[]> {
  fonts ??= Promise.all(FACES.map(cutDown));
  return fonts;
}

/** What a page needs to know to load each font. */
export async function fontFaces(): Promise<Record<'family' | 'style' | 'weight' | 'src', string>[]> {
  return (await bookFonts()).map(({ family, style, weight, digest }) => {
    return { family, style, weight, src: `url(${withBase(`fonts/${digest}.woff2`)})` };
  });
}

/** For a page with no scripts. */
export async function fontFaceRules(): Promise<string> {
  const rules = (await fontFaces()).map(
    ({ family, style, weight, src }) =>
      `@font-face{font-family:"${family}";font-style:${style};font-weight:${weight};font-display:fallback;src:${src}}`,
  );
  return rules.join('');
}
