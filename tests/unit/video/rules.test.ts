import { describe, expect, test } from 'vitest';
import { GLYPH_HEIGHT, GLYPH_ROWS } from '../../../emulator/video/font.ts';
import { HIRES_COLORS, hasFlashing, SCREEN_WIDTH, screenLines } from '../../../emulator/video/index.ts';
import { toPixel } from '../../../emulator/video/phosphors.ts';
import { blankState, render, writeText } from './scenes.ts';

const LETTERS = new Map(HIRES_COLORS.map(({ rgb }, color) => [toPixel(rgb), '.gvW.obW'[color]]));

/** The start of the top line, a letter for each half-dot. */
function hiresLine(bytes, length) {
  const state = blankState({ hires: true });
  state.ram.set(bytes, 0x2000);
  return Array.from(render(state).subarray(0, length), (pixel) => LETTERS.get(pixel)).join('');
}

function topLeftCell(state, flashOn = false) {
  return Array.from(render(state, 'white', flashOn).subarray(0, 8 * SCREEN_WIDTH))
    .filter((_, index) => index % SCREEN_WIDTH < 14)
    .map((pixel) => pixel !== toPixel(0));
}

function showing(code, switches = {}) {
  const state = blankState({ text: true, ...switches });
  state.ram[0x400] = code;
  return state;
}

describe('hi-res colour', () => {
  test.each([
    ['a dot in an even column is violet', [0x01], 'vv....'],
    ['a dot in an odd column is green', [0x02], '..gg..'],
    ['the palette bit makes them blue and orange, half a dot later', [0x89], '.bb....oo.'],
    ['neighbours merge to white', [0x03], 'WWWW..'],
    ['alternate dots make a solid colour', [0x15], 'vvvvvvvvvv..'],
    ['a gap between white runs stays black', [0x1b], 'WWWW..WWWW'],
    ['columns count across bytes', [0x00, 0x01], '..............gg..'],
    ['neighbours merge across bytes', [0x40, 0x01], '............WWWW..'],
    ['a delayed byte stretches the dot before it', [0x40, 0x80], '............vvv...'],
    ['an undelayed byte cuts the dot before it short', [0xc0, 0x00], '.............b....'],
  ])('%s', (_, bytes, expected) => {
    expect(hiresLine(bytes, expected.length)).toBe(expected);
  });
});

describe('text', () => {
  const normalA = topLeftCell(showing(0xc1));
  const inverseA = normalA.map((lit) => !lit);

  test('every character has a glyph of its own', () => {
    const glyph = (index) => GLYPH_ROWS.subarray((32 + index) * GLYPH_HEIGHT, (33 + index) * GLYPH_HEIGHT).join();
    expect(new Set(Array.from({ length: 96 }, (_, index) => glyph(index))).size).toBe(96);
  });

  test('flashing alternates between normal and inverse, in the primary set only', () => {
    expect(topLeftCell(showing(0x01))).toEqual(inverseA);
    expect([topLeftCell(showing(0x41)), topLeftCell(showing(0x41), true)]).toEqual([normalA, inverseA]);
    expect(topLeftCell(showing(0x41, { altCharset: true }))).toEqual(inverseA);
    expect([showing(0x41), showing(0x41, { altCharset: true }), showing(0xc1)].map(hasFlashing)).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('the checkerboard cursor blinks; the block and the escape cursor are steady', () => {
    const under = (style) => ({ ...showing(0xc1), cursor: { row: 0, column: 0, style } });
    expect(topLeftCell(under('checkerboard'))).toEqual(normalA);
    expect(topLeftCell(under('checkerboard'), true)).toEqual(topLeftCell(showing(0xff)));
    expect(topLeftCell(under('block'))).toEqual(inverseA);
    expect(topLeftCell(under('escape'))).toEqual(topLeftCell(showing(0x2b)));
    expect(['checkerboard', 'block'].map((style) => hasFlashing(under(style)))).toEqual([true, false]);
  });

  test.each([{}, { columns80: true }, { page2: true }])('screenLines reads the visible text with %o', (switches) => {
    const state = blankState({ mixed: true, ...switches });
    writeText(state, 0, 'HIDDEN BY GRAPHICS');
    writeText(state, 23, '  Last row');
    expect(screenLines(state)).toEqual([...Array(23).fill(''), '  Last row']);
  });
});
