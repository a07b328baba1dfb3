import { drawDoubleHiresLine, drawDoubleLoresRow } from './double.ts';
import { GLYPH_HEIGHT } from './font.ts';
import { drawHiresLine, drawLoresRow } from './graphics.ts';
import { type Monitor, PHOSPHORS } from './phosphors.ts';
import { isTextRow, TEXT_ROWS, type VideoState } from './state.ts';
import { drawTextRow } from './text.ts';

export interface RenderOptions {
  readonly monitor: Monitor;
  /** The half of the blink in which flashing text is inverse and the checkerboard cursor shows. */
  readonly flashOn: boolean;
}

/** Fills all of `pixels`, SCREEN_WIDTH by SCREEN_HEIGHT, whose bytes are then RGBA. */
export function renderFrame(state: VideoState, { monitor, flashOn }: RenderOptions, pixels: Uint32Array): void {
  const [drawLine, drawBlocks] = state.display.double
    ? [drawDoubleHiresLine, drawDoubleLoresRow]
    : [drawHiresLine, drawLoresRow];
  for (let row = 0; row < TEXT_ROWS; row++) {
    if (isTextRow(state.display, row)) drawTextRow(state, row, PHOSPHORS[monitor], flashOn, pixels);
    else if (state.display.hires) {
      for (let line = 0; line < GLYPH_HEIGHT; line++) drawLine(state, row * GLYPH_HEIGHT + line, monitor, pixels);
    } else {
      drawBlocks(state, row * 2, monitor, pixels);
      drawBlocks(state, row * 2 + 1, monitor, pixels);
    }
  }
}
