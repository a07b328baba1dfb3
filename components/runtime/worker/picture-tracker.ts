import { sameBytes } from '../../../emulator/same-bytes.ts';
import type { VideoState } from '../../../emulator/video/state.ts';
import type { Picture, VideoPatch } from '../protocol.ts';

type Region = readonly [auxiliary: boolean, address: number, length: number];

const MAIN = false;
const AUXILIARY = true;
const TEXT_PAGES: readonly Region[] = [
  [MAIN, 0x400, 0x400],
  [MAIN, 0x800, 0x400],
];
const HIRES_PAGES: readonly Region[] = [
  [MAIN, 0x2000, 0x2000],
  [MAIN, 0x4000, 0x2000],
];
const inAuxiliary = ([, address, length]: Region): Region => [AUXILIARY, address, length];
const AUXILIARY_TEXT_PAGES = TEXT_PAGES.map(inAuxiliary);
const AUXILIARY_HIRES_PAGES = HIRES_PAGES.map(inAuxiliary);

function regionsShown({ display }: VideoState): Region[] {
  const page = Number(display.page2);
  const regions = [TEXT_PAGES[page]];
  if (display.columns80) regions.push(AUXILIARY_TEXT_PAGES[page]);
  if (display.hires && !display.text) regions.push(HIRES_PAGES[page]);
  if (display.hires && !display.text && display.double) regions.push(AUXILIARY_HIRES_PAGES[page]);
  return regions;
}

/** Remembers what the page has been sent, so that a picture that has not changed costs nothing. */
export class PictureTracker {
  private readonly sent = new Map<Region, Uint8Array>();
  private sentMode = '';

  changes(state: VideoState): Picture | undefined {
    const patches: VideoPatch[] = [];
    for (const region of regionsShown(state)) {
      const [auxiliary, address, length] = region;
      const shown = (auxiliary ? state.auxRam : state.ram).subarray(address, address + length);
      const sent = this.sent.get(region);
      if (sent && sameBytes(sent, shown)) continue;
      const bytes = shown.slice();
      this.sent.set(region, bytes);
      patches.push({ auxiliary, address, bytes });
    }
    const { display, cursor } = state;
    const mode = JSON.stringify([display, cursor]);
    if (patches.length === 0 && mode === this.sentMode) return undefined;
    this.sentMode = mode;
    return { display, cursor, patches };
  }
}
