import type { Plugin } from 'vite';
import { GLYPH_HEIGHT, GLYPH_ROWS } from '../../../emulator/video/font.ts';

/** Added to each row of dots, to make it a character. */
const OFFSET = 48;

/** The font is written as a picture, for people. Its rows alone, one to a character, are half the weight. */
export const packedFont: Plugin = {
  name: 'packed-font',
  enforce: 'pre',
  load: {
    filter: { id: /[/\\]emulator[/\\]video[/\\]font\.ts$/ },
    handler() {
      const rows = JSON.stringify(String.fromCharCode(...GLYPH_ROWS.map((dots) => dots + OFFSET)));
      return `export const GLYPH_HEIGHT = ${GLYPH_HEIGHT};
export const GLYPH_ROWS = /* @__PURE__ */ Uint8Array.from(${rows}, (row) => row.charCodeAt(0) - ${OFFSET});`;
    },
  },
};
