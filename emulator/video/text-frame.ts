import { type Monitor, PHOSPHORS } from './phosphors.ts';
import { isTextRow, TEXT_ROWS, type VideoState } from './state.ts';
import { drawTextRow } from './text.ts';

export interface RenderOptions {
  readonly monitor: Monitor;
  /** The half of the blink in which flashing text is inverse and the checkerboard cursor shows. */
  readonly flashOn: boolean;
}

/** Draws the rows that show text, and leaves the rest of `pixels` alone. For a text screen that is the whole frame. */
export function renderText(state: VideoState, { monitor, flashOn }: RenderOptions, pixels: Uint32Array): void {
  for (let row = 0; row < TEXT_ROWS; row++) {
    if (isTextRow(state.display, row)) drawTextRow(state, row, PHOSPHORS[monitor], flashOn, pixels);
  }
}
