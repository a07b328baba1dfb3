import { AppleIIe } from '../../../emulator/apple-iie.ts';
import { screenAsPng } from '../../../emulator/cli/png.ts';
import { CYCLES_PER_SECOND } from '../../../emulator/hardware/clock.ts';
import { Session } from '../../../emulator/session/index.ts';
import { withoutStandIns } from '../../../emulator/source/characters.ts';
import { readBook } from '../book/book.ts';
import type { Page, Program } from '../book/page.ts';
import { pictureOf } from '../book/pictures.ts';
import { exhibitOf, exhibits, isExhibit, stillOf } from '../gallery/gallery.ts';

/** A page that draws nothing is shown by its title on the IIe's screen. */
export interface TitleCard {
  readonly name: string;
  readonly title: string;
  /** A listing that runs by itself has no picture on its page. If it draws one, that replaces the title. */
  readonly autorun?: Program;
}

const SITE_CARD: TitleCard = { name: 'site', title: 'The manual in which every listing runs' };

function cardOf({ url, title, listings }: Page): TitleCard {
  const name = url.slice(0, -1).replaceAll('/', '-') || 'home';
  return { name, title, autorun: listings.find(({ options }) => options.autorun) };
}

function drawingOf(page: Page): string | undefined {
  const exhibit = page.url === 'gallery/' ? exhibits().at(0) : isExhibit(page) ? exhibitOf(page) : undefined;
  if (exhibit) return stillOf(exhibit).url;
  const drawing = page.listings.find(pictureOf);
  return drawing && pictureOf(drawing)?.url;
}

/** The picture for links to the page at `url`. Both are relative to the site's root. */
export function previewOf(url: string): string {
  const page = readBook().pages.find((each) => each.url === url);
  return (page && drawingOf(page)) ?? `previews/${(page ? cardOf(page) : SITE_CARD).name}.png`;
}

export function titleCards(): TitleCard[] {
  return [SITE_CARD, ...readBook().pages.flatMap((page) => (drawingOf(page) ? [] : [cardOf(page)]))];
}

/** The words keep to the middle of the screen, since previews are cropped. */
export function drawCard({ title, autorun }: TitleCard): Uint8Array<ArrayBuffer> {
  const drawn = autorun && pictureOf({ ...autorun, options: { ...autorun.options, autorun: false } });
  if (drawn) return drawn.png;
  const typeable = withoutStandIns(title).replace(/[^ !#-~]/g, '');
  const rows = typeable.match(/\S.{0,35}(?= |$)|\S{36}/g) ?? [];
  const centred = (row: string): string => `HTAB ${21 - Math.ceil(row.length / 2)}: PRINT "${row}": PRINT`;
  const statements = [`HOME: VTAB 10: INVERSE: ${centred(' APPLESOFT BASIC ')}: NORMAL: PRINT`, ...rows.map(centred)];
  // The endless last line keeps the prompt off the card.
  const source = `${statements.map((statement, at) => `${at} ${statement}`).join('\n')}\n1000 GOTO 1000`;
  const apple = new AppleIIe({ dos: false });
  new Session(apple, { source }).run(CYCLES_PER_SECOND);
  return new Uint8Array(screenAsPng(apple, 'green'));
}
