import { expect, test } from 'vitest';
import { LISTING_COLORS, PALETTE } from '../../../components/grammar/palette.ts';

/** WCAG's relative luminance. */
function luminance(color: string) {
  const [red, green, blue] = color.match(/\w\w/g).map((pair) => {
    const value = Number.parseInt(pair, 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each(['light', 'dark'])('every kind of token has a contrast of 4.5 to 1 in the %s theme', (theme) => {
  for (const [kind, colors] of Object.entries(PALETTE)) {
    const pair = [colors[theme], LISTING_COLORS.background[theme]].map((color) => luminance(color) + 0.05);
    expect(Math.max(...pair) / Math.min(...pair), kind).toBeGreaterThanOrEqual(4.5);
  }
});
