import { GLYPH_HEIGHT } from './font.ts';
import { drawHiresLine, drawLoresRow } from './graphics.ts';
import { isTextRow, TEXT_ROWS, type VideoState } from './state.ts';
import { type RenderOptions, renderText } from './text-frame.ts';

/** Fills all of `pixels`, SCREEN_WIDTH by SCREEN_HEIGHT, whose bytes are then RGBA. */
export function renderFrame(state: VideoState, options: RenderOptions, pixels: Uint32Array): void {
  const { monitor } = options;
  renderText(state, options, pixels);
  for (let row = 0; row < TEXT_ROWS && !isTextRow(state.display, row); row++) {
    if (state.display.hires) {
      for (let line = 0; line < GLYPH_HEIGHT; line++) drawHiresLine(state, row * GLYPH_HEIGHT + line, monitor, pixels);
    } else {
      drawLoresRow(state, row * 2, monitor, pixels);
      drawLoresRow(state, row * 2 + 1, monitor, pixels);
    }
  }
}
