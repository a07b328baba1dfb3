import type { Cursor, Display, VideoState } from '../../emulator/video/index.ts';
import type { Picture } from './protocol.ts';

const END_OF_HIRES_PAGE_2 = 0x6000;
const END_OF_TEXT_PAGE_1 = 0x800;
const BLANK = 0xa0;

/** The page's copy of what a machine shows. */
export class VideoMemory implements VideoState {
  readonly ram = new Uint8Array(END_OF_HIRES_PAGE_2).fill(BLANK);
  readonly auxRam = new Uint8Array(END_OF_TEXT_PAGE_1);
  display: Display = { text: true, mixed: false, page2: false, hires: false, columns80: false, altCharset: false };
  cursor: Cursor | undefined;

  update({ display, cursor, patches }: Picture): void {
    this.display = display;
    this.cursor = cursor;
    for (const { bank, address, bytes } of patches) this[bank].set(bytes, address);
  }
}
