import type { VideoState } from '../../../emulator/video/state.ts';
import type { Picture, VideoPatch } from '../protocol.ts';
import { sameBytes } from '../same-bytes.ts';

type Region = readonly [bank: VideoPatch['bank'], address: number, length: number];

const TEXT_PAGES: readonly Region[] = [
  ['ram', 0x400, 0x400],
  ['ram', 0x800, 0x400],
];
const HIRES_PAGES: readonly Region[] = [
  ['ram', 0x2000, 0x2000],
  ['ram', 0x4000, 0x2000],
];
const EVEN_COLUMNS: Region = ['auxRam', 0x400, 0x400];

function regionsShown({ display }: VideoState): Region[] {
  const page = Number(display.page2);
  const regions = [TEXT_PAGES[page]];
  if (display.columns80) regions.push(EVEN_COLUMNS);
  if (display.hires && !display.text) regions.push(HIRES_PAGES[page]);
  return regions;
}

/** Remembers what the page has been sent, so that a picture that has not changed costs nothing. */
export class PictureTracker {
  private readonly sent = new Map<Region, Uint8Array>();
  private sentMode = '';

  changes(state: VideoState): Picture | undefined {
    const patches: VideoPatch[] = [];
    for (const region of regionsShown(state)) {
      const [bank, address, length] = region;
      const shown = state[bank].subarray(address, address + length);
      const sent = this.sent.get(region);
      if (sent && sameBytes(sent, shown)) continue;
      const bytes = shown.slice();
      this.sent.set(region, bytes);
      patches.push({ bank, address, bytes });
    }
    const { display, cursor } = state;
    const mode = JSON.stringify([display, cursor]);
    if (patches.length === 0 && mode === this.sentMode) return undefined;
    this.sentMode = mode;
    return { display, cursor, patches };
  }
}
