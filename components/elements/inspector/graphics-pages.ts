import { HIRES_PAGE } from '../../../emulator/applesoft/hires/locations.ts';
import type { Region } from '../../../emulator/applesoft/inspect.ts';
import { TOKEN } from '../../../emulator/applesoft/keywords.ts';
import type { ProgramLine } from '../../../emulator/applesoft/program.ts';
import type { Display } from '../../../emulator/video/index.ts';

export interface GraphicsPage {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const TEXT_PAGE_2: GraphicsPage = { name: 'text and low-res page 2', start: 0x800, end: 0xc00 };
export const HIRES_PAGES = [
  { name: 'hi-res page 1', start: 0x2000, end: 0x4000, token: TOKEN.HGR, page2: false },
  { name: 'hi-res page 2', start: 0x4000, end: 0x6000, token: TOKEN.HGR2, page2: true },
];
const SUBJECTS = { program: 'the program', variables: 'the variables', arrays: 'the arrays', strings: 'the strings' };

/** The pages that are on show or being drawn on, and those that the program has an HGR or HGR2 for. */
export function pagesInUse(ram: Uint8Array, display: Display, program: readonly ProgramLine[]): GraphicsPage[] {
  const showsHires = display.hires && !display.text;
  const hires = HIRES_PAGES.filter(
    ({ start, token, page2 }) =>
      (showsHires && display.page2 === page2) ||
      ram[HIRES_PAGE] === start >> 8 ||
      program.some(({ tokens }) => tokens.includes(token)),
  );
  return display.page2 && !showsHires ? [TEXT_PAGE_2, ...hires] : hires;
}

function remedy(page: GraphicsPage, intruders: readonly Region[], pages: readonly GraphicsPage[]): string {
  const clear = Math.max(...pages.map(({ end }) => end));
  if (intruders[0].name === 'program') return `Shorten the program, or load it above ${clear}.`;
  if (intruders[0].name !== 'strings') return `Start the program with LOMEM: ${clear}.`;
  return `Start the program with LOMEM: ${clear}, or with HIMEM: ${page.start}.`;
}

/** One warning for each of `pages` that holds any of the program or its data. */
export function collisionWarnings(regions: readonly Region[], pages: readonly GraphicsPage[]): string[] {
  return pages.flatMap((page) => {
    const intruders = regions.filter(
      ({ name, start, end }) => name !== 'free' && Math.max(start, page.start) < Math.min(end, page.end),
    );
    if (intruders.length === 0) return [];
    const names = new Intl.ListFormat('en-GB').format(
      intruders.flatMap(({ name }) => (name === 'free' ? [] : SUBJECTS[name])),
    );
    const place = `${page.name} (${page.start} to ${page.end - 1})`;
    const advice = page === TEXT_PAGE_2 ? `Move them above ${page.end}.` : remedy(page, intruders, pages);
    return [`Graphics will overwrite ${names} in ${place}. ${advice}`];
  });
}
