import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { screenAsPng } from '../../../emulator/cli/png.ts';
import { SCENES } from './scenes.ts';

/** Versions of zlib compress differently, so the pixels are compared, not the files. */
function pixelsOf(png) {
  const data = png.indexOf('IDAT') + 4;
  return inflateSync(png.subarray(data, data + png.readUInt32BE(data - 8)));
}

test.each(Object.entries(SCENES))('%s looks as its picture does', (name, [state, monitor]) => {
  const drawn = screenAsPng(state, monitor);
  const kept = readFileSync(new URL(`pictures/${name}.png`, import.meta.url));
  const same = pixelsOf(drawn).equals(pixelsOf(kept));
  const path = same ? '' : join(mkdtempSync(join(tmpdir(), 'picture-')), `${name}.png`);
  if (!same) writeFileSync(path, drawn);
  expect(same, `Look at ${path}, and copy it to pictures/ if it is right.`).toBe(true);
});
