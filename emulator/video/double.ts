// Double resolution: auxiliary and main memory take turns, seven half-dots each, as they do for 80-column text.
import { LORES_COLORS } from './colors.ts';
import { BLACK, type Monitor, PHOSPHORS, toPixel } from './phosphors.ts';
import { hiresLineAddress, SCREEN_WIDTH, textRowAddress, type VideoState } from './state.ts';

const BYTE_WIDTH = 7;
const BLOCK_HEIGHT = 4;
const PIXELS = LORES_COLORS.map(({ rgb }) => toPixel(rgb));

/** Which bit of a colour's number the dot at `x` stands for. The picture starts one place on in the colour's cycle. */
function colorBit(x: number): number {
  return 1 << ((x + 1) & 3);
}

function byteAt({ ram, auxRam }: VideoState, address: number, x: number): number {
  const column = Math.floor(x / BYTE_WIDTH);
  return (column & 1 ? ram : auxRam)[address + (column >> 1)];
}

export function drawDoubleLoresRow(state: VideoState, y: number, monitor: Monitor, pixels: Uint32Array): void {
  const address = textRowAddress(y >> 1, state.display.page2);
  const start = y * BLOCK_HEIGHT * SCREEN_WIDTH;
  for (let x = 0; x < SCREEN_WIDTH; x++) {
    const stored = (byteAt(state, address, x) >> (y & 1 ? 4 : 0)) & 15;
    // An auxiliary block comes early, which turns its four bits round by one place.
    const color = x % (2 * BYTE_WIDTH) < BYTE_WIDTH ? ((stored << 1) | (stored >> 3)) & 15 : stored;
    if (monitor === 'color') pixels[start + x] = PIXELS[color];
    else pixels[start + x] = color & colorBit(x) ? PHOSPHORS[monitor] : BLACK;
  }
  for (let line = 1; line < BLOCK_HEIGHT; line++) {
    pixels.copyWithin(start + line * SCREEN_WIDTH, start, start + SCREEN_WIDTH);
  }
}

/** In colour, a dot shows the colour whose bits are the four dots around it. */
export function drawDoubleHiresLine(state: VideoState, y: number, monitor: Monitor, pixels: Uint32Array): void {
  const address = hiresLineAddress(y, state.display.page2);
  let color = 0;
  let ahead = 0;
  for (let x = 0; x < SCREEN_WIDTH; x++) {
    for (const end = Math.min(SCREEN_WIDTH, Math.max(4, x + 3)); ahead < end; ahead++) {
      const lit = (byteAt(state, address, ahead) >> (ahead % BYTE_WIDTH)) & 1;
      color = lit ? color | colorBit(ahead) : color & ~colorBit(ahead);
    }
    if (monitor === 'color') pixels[y * SCREEN_WIDTH + x] = PIXELS[color];
    else pixels[y * SCREEN_WIDTH + x] = color & colorBit(x) ? PHOSPHORS[monitor] : BLACK;
  }
}
