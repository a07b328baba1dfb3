import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  BLOCK_SIZE,
  blankVolume,
  deleteFile,
  FILE_TYPE,
  isVolume,
  listFiles,
  makeFolder,
  readFile,
  VolumeError,
  volumeDamage,
  volumeInfo,
  writeFile,
} from '../../../emulator/prodos/volume/index.ts';

const ROOT = 2 * BLOCK_SIZE;
const FIRST_ENTRY = ROOT + 4 + 39;
const KEY = 0x11;
const BITMAP = 6 * BLOCK_SIZE;

const pattern = (length) => Uint8Array.from({ length }, (_, index) => (index * 7) % 251);
const same = (one, other) => Buffer.compare(one, other) === 0;

function faultOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof VolumeError) return error.fault;
    throw error;
  }
}

function sample() {
  const image = blankVolume();
  writeFile(image, 'BIG', pattern(2000), FILE_TYPE.BIN, 0x2000);
  makeFolder(image, 'SUB');
  writeFile(image, 'sub/small', pattern(10), FILE_TYPE.TXT);
  return image;
}

test('a blank volume has the free blocks that CAT shows on the real machine', () => {
  expect(volumeInfo(blankVolume())).toEqual({ name: 'BLANK', totalBlocks: 280, freeBlocks: 273 });
  expect([blankVolume(), new Uint8Array(143360), new Uint8Array(0)].map(isVolume)).toEqual([true, false, false]);
});

// Data blocks, plus an index block for each 256 of them, plus a master index above more than one of those.
test.each([
  [0, 1],
  [512, 1],
  [513, 3],
  [131072, 257],
  [131073, 260],
])('a file of %i bytes takes %i blocks, reads back, and gives them up', (length, blocks) => {
  const image = blankVolume('BIG', 5000);
  const { freeBlocks } = volumeInfo(image);
  writeFile(image, 'F', pattern(length), FILE_TYPE.BIN);
  expect(listFiles(image)).toMatchObject([{ length, blocks }]);
  expect(same(readFile(image, '/big/f'), pattern(length))).toBe(true);
  expect(volumeDamage(image)).toBeUndefined();
  deleteFile(image, 'F');
  expect(volumeInfo(image).freeBlocks).toBe(freeBlocks);
});

test('each folder is listed before what it holds', () => {
  expect(listFiles(sample())).toMatchObject([
    { path: 'BIG', type: FILE_TYPE.BIN, auxType: 0x2000, isFolder: false, locked: false },
    { path: 'SUB', type: FILE_TYPE.DIR, isFolder: true },
    { path: 'SUB/SMALL', name: 'SMALL', length: 10 },
  ]);
});

test.each([
  ['fileNotFound', (image) => readFile(image, 'NO')],
  ['folderNotFound', (image) => readFile(image, 'BIG/X')],
  ['volumeNotFound', (image) => readFile(image, '/OTHER/BIG')],
  ['badStorage', (image) => readFile(image, 'SUB')],
  ['badPath', (image) => writeFile(image, 'TWO WORDS', pattern(1), 0)],
  ['duplicateName', (image) => makeFolder(image, 'BIG')],
  ['locked', (image) => deleteFile(image, 'SUB')],
  ['volumeFull', (image) => writeFile(image, 'BIG', pattern(200_000), 0)],
])('%s leaves the image as it was', (fault, action) => {
  const image = sample();
  expect(faultOf(() => action(image))).toBe(fault);
  expect(same(image, sample())).toBe(true);
});

describe('damage', () => {
  test.each([
    ['runs in a circle', ROOT + 2, [2, 0]],
    ['past the end', FIRST_ENTRY + KEY, [0xff, 0x7f]],
    ['marked as free', BITMAP + 1, [0xff]],
    ['used twice', FIRST_ENTRY + 39 + KEY, [2, 0]],
  ])('is named, and stops a write: %s', (cause, at, bytes) => {
    const image = sample();
    image.set(bytes, at);
    const before = image.slice();
    expect(volumeDamage(image)).toContain(cause);
    expect(() => writeFile(image, 'NEW', pattern(1), 0)).toThrow(cause);
    expect(same(image, before)).toBe(true);
  });

  test('of any kind gives a named error or a sound volume', () => {
    const place = fc.tuple(fc.integer({ min: 2, max: 13 }), fc.nat(130));
    const property = fc.property(fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1 }), (changes) => {
      const image = sample();
      for (const [[block, offset], byte] of changes) image[block * BLOCK_SIZE + offset] = byte;
      const before = image.slice();
      faultOf(() => listFiles(image).map(({ path }) => faultOf(() => readFile(image, path))));
      if (faultOf(() => writeFile(image, 'NEW', pattern(600), 0))) expect(same(image, before)).toBe(true);
      else expect(volumeDamage(image)).toBeUndefined();
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
