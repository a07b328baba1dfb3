/** In half-dots: a hi-res dot and a 40-column text dot are two wide. Rows are twice as tall as that unit. */
export const SCREEN_WIDTH = 560;
export const SCREEN_HEIGHT = 192;
export const TEXT_ROWS = 24;
export const BYTES_IN_ROW = 40;

const FIRST_MIXED_ROW = 20;
const TEXT_PAGE_SIZE = 0x400;
const HIRES_PAGE_SIZE = 0x2000;

export interface Display
  extends Readonly<Record<'text' | 'mixed' | 'page2' | 'hires' | 'columns80' | 'altCharset', boolean>> {
  /** Annunciator 3 is off and 80 columns are on, so graphics have twice the resolution. */
  readonly double?: boolean;
  /** The alternate set is on, and is the enhanced IIe's. */
  readonly mouseText?: boolean;
}

export interface Cursor {
  readonly row: number;
  readonly column: number;
  readonly style: 'checkerboard' | 'block' | 'escape';
}

/** All that decides the picture. Only $400-$BFF and $2000-$5FFF of each bank are read. */
export interface VideoState {
  readonly ram: Uint8Array;
  readonly auxRam: Uint8Array;
  readonly display: Display;
  readonly cursor?: Cursor | undefined;
}

export function isTextRow({ text, mixed }: Display, row: number): boolean {
  return text || (mixed && row >= FIRST_MIXED_ROW);
}

function rowOffset(row: number): number {
  return (row & 7) * 128 + (row >> 3) * BYTES_IN_ROW;
}

/** Where a row of text or of low-res blocks begins. */
export function textRowAddress(row: number, page2: boolean): number {
  return TEXT_PAGE_SIZE * (page2 ? 2 : 1) + rowOffset(row);
}

export function hiresLineAddress(y: number, page2: boolean): number {
  return HIRES_PAGE_SIZE * (page2 ? 2 : 1) + (y & 7) * 0x400 + rowOffset(y >> 3);
}
