import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { screenAsPng } from '../../../emulator/cli/png.ts';
import { CYCLES_PER_SECOND } from '../../../emulator/hardware/clock.ts';
import { padKey } from '../../elements/play/pad-keys.ts';
import { type SharedProgram, sharedAttributes } from '../../runtime/share-link.ts';
import { runListing } from '../../tooling/listings.ts';
import { GALLERY, readBook } from '../book/book.ts';
import type { Listing, Page } from '../book/page.ts';
import type { Picture } from '../book/pictures.ts';
import { curlApostrophes } from '../book/typography.ts';

/** What a page's `kind` may be, and its heading in the index, in the index's order. */
export const KINDS: Readonly<Record<string, string>> = {
  game: 'Games',
  picture: 'Pictures',
  music: 'Music',
  simulation: 'Simulations',
  tool: 'Tools',
};

/** A program of the gallery. See docs/gallery.md. */
export interface Exhibit {
  readonly page: Page;
  readonly kind: string;
  readonly how: string;
  readonly keys: string | undefined;
  /** The emulated second at which its picture is taken. */
  readonly still: number | undefined;
  readonly listing: Listing;
  readonly program: SharedProgram;
}

/** Throws, naming the file, if the page is not in the gallery's format. */
export function parseExhibit(page: Page, text: string): Exhibit {
  try {
    const frontMatter = /^---\r?\n(.*?)\r?\n---/s.exec(text)?.[1] ?? '';
    const {
      kind = '',
      how,
      keys,
      still,
    }: Partial<Record<string, string>> = parseYaml(frontMatter, { schema: 'failsafe' });
    const listing = page.listings.at(0);
    if (!Object.hasOwn(KINDS, kind)) throw new Error(`its kind must be one of ${Object.keys(KINDS).join(', ')}`);
    if (!how) throw new Error('the front matter needs "how", a line on how to play');
    if (still !== undefined && !(Number(still) > 0)) throw new Error('"still" must be a number of seconds');
    if (!listing) throw new Error('it needs an applesoft fence, which is its program');
    for (const key of keys?.match(/\S+/g) ?? []) padKey(key);
    const { setup, nodos, dos, model } = listing.options;
    const options = { setup: setup.join('\n'), replies: null, speed: 'normal', monitor: 'color', noDos: nodos };
    const attributes = sharedAttributes({ ...options, dos, model, keepSeed: !listing.options['cold-seed'] });
    const program = { name: page.title, source: listing.source, attributes };
    return { page, kind, how: curlApostrophes(how), keys, still: still ? Number(still) : undefined, listing, program };
  } catch (cause) {
    throw new Error(`content/${page.file}: ${(cause as Error).message}`, { cause });
  }
}

export const isExhibit = ({ folder, url }: Page): boolean => folder === GALLERY && url !== `${GALLERY}/`;
export const exhibitOf = (page: Page): Exhibit =>
  parseExhibit(page, readFileSync(resolve('content', page.file), 'utf8'));

/** By kind, and then by the name of the file. */
export function exhibits(): Exhibit[] {
  const rank = ({ kind }: Exhibit): number => Object.keys(KINDS).indexOf(kind);
  return readBook()
    .pages.filter(isExhibit)
    .map(exhibitOf)
    .sort((first, second) => rank(first) - rank(second));
}

const stills = new Map<string, Picture>();

/** Its screen, text or graphics, when played with the listing's replies. */
export function stillOf({ listing, still }: Exhibit): Picture {
  const key = JSON.stringify([listing.source, listing.options, still]);
  const known = stills.get(key);
  if (known) return known;
  const { video } = runListing(listing, still && still * CYCLES_PER_SECOND);
  const png = new Uint8Array(screenAsPng(video, 'color'));
  const picture = { url: `pictures/${createHash('sha256').update(png).digest('hex').slice(0, 12)}.png`, png };
  stills.set(key, picture);
  return picture;
}
