import type { Cursor, VideoState } from '../../emulator/video/index.ts';
import type { Picture } from './protocol.ts';

const END_OF_HIRES_PAGE_2 = 0x6000;
const SPACE = 0xa0;

/** What shows between switching a machine on and its first report. */
export const BLANK_PICTURE: Picture = {
  display: { text: true, mixed: false, page2: false, hires: false, columns80: false, altCharset: false },
  cursor: undefined,
  patches: [{ auxiliary: false, address: 0x400, bytes: new Uint8Array(0x400).fill(SPACE) }],
};

/** The page's copy of what a machine shows. */
export class VideoMemory implements VideoState {
  readonly ram = new Uint8Array(END_OF_HIRES_PAGE_2).fill(SPACE);
  readonly auxRam = new Uint8Array(END_OF_HIRES_PAGE_2);
  display = BLANK_PICTURE.display;
  cursor: Cursor | undefined;

  update({ display, cursor, patches }: Picture): void {
    this.display = display;
    this.cursor = cursor;
    for (const { auxiliary, address, bytes } of patches) (auxiliary ? this.auxRam : this.ram).set(bytes, address);
  }
}
