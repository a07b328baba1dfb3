import { expect, test } from 'vitest';
import { parsePage } from '../../components/site/book/read-pages.ts';
import { exhibits, parseExhibit } from '../../components/site/gallery/gallery.ts';
import { runListing } from '../../components/tooling/listings.ts';
import { CYCLES_PER_SECOND } from '../../emulator/hardware/clock.ts';
import { lint, renderFrame, SCREEN_HEIGHT, SCREEN_WIDTH } from '../../emulator/index.ts';

// listings.test.ts plays each of these programs, like any other listing.
for (const { page, listing, still } of exhibits()) {
  test(`content/${page.file} is fit for the gallery`, () => {
    const lines = listing.source.split('\n').filter(Boolean);
    expect(lines.filter((line) => !/^\d/.test(line))).toEqual([]);
    expect(lines.length).toBeGreaterThanOrEqual(20);
    expect(lines.length).toBeLessThanOrEqual(100);
    expect(lint(listing.source).map(({ row, message }) => `${row}: ${message}`)).toEqual([]);
    expect(listing.options.replies.length === 0 || listing.options.ask, 'replies need ask').toBe(true);

    const pixels = new Uint32Array(SCREEN_WIDTH * SCREEN_HEIGHT);
    const { video } = runListing(listing, still && still * CYCLES_PER_SECOND);
    renderFrame(video, { monitor: 'color', flashOn: false }, pixels);
    const lit = pixels.filter((pixel) => pixel & 0xffffff).length / pixels.length;
    expect(lit, 'the share of its picture that is not black').toBeGreaterThan(0.01);
  });
}

test.each([
  ['kind: toy\nhow: Look.', 'its kind must be one of game'],
  ['kind: game', 'needs "how"'],
  ['kind: game\nhow: Look.\nkeys: ← Left', '"Left" is not a key'],
  ['kind: game\nhow: Look.\nstill: soon', '"still" must be a number'],
])('a gallery page with %j is refused, by name', (fields, cause) => {
  const text = `---\ntitle: A\ndescription: B\n${fields}\n---\n\n\`\`\`applesoft\n10 END\n\`\`\`\n`;
  expect(() => parseExhibit(parsePage('gallery/a.mdx', text), text)).toThrow(new RegExp(`gallery/a.mdx: .*${cause}`));
});
