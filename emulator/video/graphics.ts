import { HIRES_COLORS, LORES_COLORS } from './colors.ts';
import { BLACK, type Monitor, PHOSPHORS, toPixel } from './phosphors.ts';
import { BYTES_IN_ROW, hiresLineAddress, SCREEN_WIDTH, textRowAddress, type VideoState } from './state.ts';

const BLOCK_WIDTH = 14;
const BLOCK_HEIGHT = 4;
const DOTS_IN_BYTE = 7;
const LORES_PIXELS = LORES_COLORS.map(({ rgb }) => toPixel(rgb));
const HIRES_PIXELS = HIRES_COLORS.map(({ rgb }) => toPixel(rgb));

/** Draws row `y` of the 48 rows of blocks. */
export function drawLoresRow({ ram, display }: VideoState, y: number, monitor: Monitor, pixels: Uint32Array): void {
  const address = textRowAddress(y >> 1, display.page2);
  const start = y * BLOCK_HEIGHT * SCREEN_WIDTH;
  const lit = PHOSPHORS[monitor];
  for (let column = 0, x = 0; column < BYTES_IN_ROW; column++) {
    const color = (ram[address + column] >> (y & 1 ? 4 : 0)) & 15;
    for (const end = x + BLOCK_WIDTH; x < end; x++) {
      // The signal is the colour's four bits over and over, which a monochrome monitor shows as stripes.
      if (monitor === 'color') pixels[start + x] = LORES_PIXELS[color];
      else pixels[start + x] = (color >> (x & 3)) & 1 ? lit : BLACK;
    }
  }
  for (let line = 1; line < BLOCK_HEIGHT; line++) {
    pixels.copyWithin(start + line * SCREEN_WIDTH, start, start + SCREEN_WIDTH);
  }
}

/** The HCOLOR=, 0 to 3, that a dot shows. `around` holds five dots with this one in the middle, at bit 2. */
function colorOfDot(around: number, oddColumn: boolean): number {
  const neighbours = around & 0b01010;
  if (around & 0b00100) {
    if (neighbours) return 3;
    return oddColumn ? 1 : 2;
  }
  // Colour spreads across the gap between alternate dots, unless both belong to white runs.
  if (neighbours !== 0b01010 || around === 0b11011) return 0;
  return oddColumn ? 2 : 1;
}

/** `colorOfDot` for every `around`, in even columns and then in odd ones. */
const DOT_COLORS = new Uint8Array(64).map((_, index) => colorOfDot(index & 31, index >= 32));

export function drawHiresLine({ ram, display }: VideoState, y: number, monitor: Monitor, pixels: Uint32Array): void {
  const address = hiresLineAddress(y, display.page2);
  const lineEnd = (y + 1) * SCREEN_WIDTH;
  const inColor = monitor === 'color';
  const lit = PHOSPHORS[monitor];
  let previous = 0;
  for (let column = 0; column < BYTES_IN_ROW; column++) {
    const byte = ram[address + column];
    const next = column + 1 < BYTES_IN_ROW ? ram[address + column + 1] : 0;
    const dots = ((previous >> 5) & 3) | ((byte & 0x7f) << 2) | (next << 9);
    const palette = byte >> 7;
    let at = y * SCREEN_WIDTH + column * DOTS_IN_BYTE * 2;
    // The palette bit delays the byte by half a dot: the dot before it lingers, and its own last may be cut short.
    if (palette) {
      pixels[at] = column > 0 ? pixels[at - 1] : BLACK;
      at++;
    }
    for (let dot = 0; dot < DOTS_IN_BYTE; dot++, at += 2) {
      const around = (dots >> dot) & 31;
      let pixel = around & 0b00100 ? lit : BLACK;
      if (inColor) pixel = HIRES_PIXELS[palette * 4 + DOT_COLORS[((column + dot) & 1) * 32 + around]];
      pixels[at] = pixel;
      if (at + 1 < lineEnd) pixels[at + 1] = pixel;
    }
    previous = byte;
  }
}
