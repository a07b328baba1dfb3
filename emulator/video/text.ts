import { GLYPH_HEIGHT, GLYPH_ROWS } from './font.ts';
import { MOUSE_TEXT_CHARACTERS } from './mouse-text.ts';
import { BLACK } from './phosphors.ts';
import {
  BYTES_IN_ROW,
  type Display,
  isTextRow,
  SCREEN_WIDTH,
  TEXT_ROWS,
  textRowAddress,
  type VideoState,
} from './state.ts';

const CELL_DOTS = 7;
const FIRST_FLASHING = 0x40;
const FIRST_MOUSE_TEXT = 0x40;
const FIRST_NORMAL = 0x80;
const CHECKERBOARD = 0x7f;
const PLUS = 0x2b;

/** The screen codes of a row. With 80 columns, auxiliary memory holds the even ones. */
function codesInRow({ ram, auxRam, display }: VideoState, row: number): Uint8Array {
  const start = textRowAddress(row, display.page2);
  const main = ram.subarray(start, start + BYTES_IN_ROW);
  if (!display.columns80) return main;
  return new Uint8Array(BYTES_IN_ROW * 2).map((_, column) =>
    column & 1 ? main[column >> 1] : auxRam[start + (column >> 1)],
  );
}

/** The alternate set gives up flashing for inverse lower case. */
function flashes(code: number, altCharset: boolean): boolean {
  return !altCharset && code >= FIRST_FLASHING && code < FIRST_NORMAL;
}

function isMouseText(code: number, { mouseText }: Display): boolean {
  return mouseText === true && code >= FIRST_MOUSE_TEXT && code < FIRST_MOUSE_TEXT + MOUSE_TEXT_CHARACTERS.length;
}

/** Its place in the font: its ASCII code, or below 32 for MouseText. */
function glyphOf(code: number, display: Display): number {
  const { altCharset } = display;
  if (isMouseText(code, display)) return code - FIRST_MOUSE_TEXT;
  const ascii = code & (flashes(code, altCharset) ? 0x3f : 0x7f);
  return ascii < 0x20 ? ascii + 0x40 : ascii;
}

export function drawTextRow(state: VideoState, row: number, lit: number, flashOn: boolean, pixels: Uint32Array): void {
  const { altCharset, columns80 } = state.display;
  const cursor = state.cursor?.row === row ? state.cursor : undefined;
  const codes = codesInRow(state, row);
  const widening = columns80 ? 0 : 1;
  const cellWidth = CELL_DOTS << widening;
  pixels.fill(BLACK, row * GLYPH_HEIGHT * SCREEN_WIDTH, (row + 1) * GLYPH_HEIGHT * SCREEN_WIDTH);
  for (let column = 0; column < codes.length; column++) {
    const code = codes[column];
    let glyph = glyphOf(code, state.display);
    let inverse = flashes(code, altCharset) ? flashOn : code < FIRST_NORMAL && !isMouseText(code, state.display);
    if (cursor?.column === column) {
      if (cursor.style === 'block') inverse = !inverse;
      else if (cursor.style === 'escape') [glyph, inverse] = [PLUS, true];
      else if (flashOn) [glyph, inverse] = [CHECKERBOARD, false];
    }
    for (let line = 0; line < GLYPH_HEIGHT; line++) {
      const dots = GLYPH_ROWS[glyph * GLYPH_HEIGHT + line] ^ (inverse ? 0x7f : 0);
      const at = (row * GLYPH_HEIGHT + line) * SCREEN_WIDTH + column * cellWidth;
      for (let x = 0, rest = dots; rest !== 0; rest = dots >> (++x >> widening)) if (rest & 1) pixels[at + x] = lit;
    }
  }
}

function characterOf(glyph: number): string {
  return glyph === CHECKERBOARD ? '▒' : (MOUSE_TEXT_CHARACTERS[glyph] ?? String.fromCharCode(glyph));
}

/** The 24 rows as text, without trailing spaces or the cursor. Rows that show graphics are empty. */
export function screenLines(state: VideoState): string[] {
  return Array.from({ length: TEXT_ROWS }, (_, row) => {
    if (!isTextRow(state.display, row)) return '';
    return Array.from(codesInRow(state, row), (code) => characterOf(glyphOf(code, state.display)))
      .join('')
      .trimEnd();
  });
}

/** Whether the picture depends on `flashOn`, through flashing text or the blinking cursor. */
export function hasFlashing(state: VideoState): boolean {
  const { display, cursor } = state;
  for (let row = 0; row < TEXT_ROWS; row++) {
    if (!isTextRow(display, row)) continue;
    if (cursor?.row === row && cursor.style === 'checkerboard') return true;
    if (codesInRow(state, row).some((code) => flashes(code, display.altCharset))) return true;
  }
  return false;
}
