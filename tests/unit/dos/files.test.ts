import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  blankDisk,
  checkDisk,
  deleteFile,
  freeSectors,
  mergeDisks,
  readCatalog,
  readFile,
  writeFile,
} from '../../../emulator/dos/disk/index.ts';
import { binary, damagedDisks, diskWith, errorOf, filesOn, offsetOf } from './images.ts';

describe('files on an image', () => {
  test('a blank disk is sound, empty, and has the 496 free sectors of a real one', () => {
    const image = blankDisk();
    expect([checkDisk(image), readCatalog(image), freeSectors(image)]).toEqual([undefined, [], 496]);
  });

  test('each new file starts a track, from 18 up, and fills it from sector 15 down', () => {
    const image = diskWith({ ONE: binary(300), TWO: binary(1) });
    const entries = image.subarray(offsetOf(17, 15) + 11);
    expect([...entries.subarray(0, 3), ...entries.subarray(35, 38)]).toEqual([18, 15, 4, 19, 15, 4]);
    expect([...image.subarray(offsetOf(18, 15) + 12).subarray(0, 6)]).toEqual([18, 14, 18, 13, 0, 0]);
  });

  test('each type comes back without its header', () => {
    const bytes = Uint8Array.of(0xc1, 0, 0x8d);
    const files = { A: { type: 'A', bytes }, T: { type: 'T', bytes }, LONG: binary(40000) };
    expect(filesOn(diskWith(files))).toEqual(files);
  });

  test.each([
    ['1ST', binary(1), 'SYNTAX ERROR'],
    ['A,B', binary(1), 'SYNTAX ERROR'],
    ['HUGE', binary(70000), 'RANGE ERROR'],
    ['SMALL', binary(65000), 'DISK FULL'],
  ])('a refused write of %s leaves the image as it was', (name, file, error) => {
    const image = diskWith({ BIG: binary(65000), SMALL: binary(5) });
    const before = Buffer.from(image);
    expect(errorOf(() => writeFile(image, name, file))).toBe(error);
    expect(before.equals(image)).toBe(true);
  });

  test('the catalog holds 105 files', () => {
    const image = diskWith(Object.fromEntries(Array.from({ length: 105 }, (_, index) => [`F${index}`, binary(1)])));
    expect(errorOf(() => writeFile(image, 'ONE MORE', binary(1)))).toBe('DISK FULL');
  });

  test('files survive any sequence of writes and deletions, and no sector is lost', () => {
    const step = fc.tuple(fc.constantFrom('A', 'B', 'C', 'D'), fc.option(fc.nat(50000)), fc.nat(255));
    const property = fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      const image = blankDisk();
      const kept = new Map();
      for (const [name, length, seed] of steps) {
        const file = length === null ? undefined : binary(length, seed);
        if (errorOf(() => (file ? writeFile(image, name, file) : deleteFile(image, name)))) continue;
        if (file) kept.set(name, file);
        else kept.delete(name);
      }
      const catalog = readCatalog(image);
      expect(catalog.map(({ name }) => name).sort()).toEqual([...kept.keys()].sort());
      for (const [name, { bytes }] of kept) expect(Buffer.compare(readFile(image, name).bytes, bytes)).toBe(0);
      expect(catalog.reduce((sum, { sectors }) => sum + sectors, freeSectors(image))).toBe(496);
    });
    fc.assert(property, { seed: 33, numRuns: 40 });
  });
});

describe('images that are not sound', () => {
  test('the check names the cause', () => {
    const prodos = new Uint8Array(143360);
    prodos[0xb04] = 0xf5;
    prodos.set([0x27, 13], 0xb23);
    const looped = diskWith(Object.fromEntries([...'ABCDEFG'].map((name) => [name, binary(1)])));
    looped.set([17, 15], offsetOf(17, 15) + 1);
    expect(checkDisk(new Uint8Array(100))).toMatch(/143360 bytes/);
    expect(checkDisk(new Uint8Array(143360))).toMatch(/no DOS 3.3 catalog/);
    expect(checkDisk(prodos)).toMatch(/ProDOS/);
    expect(checkDisk(looped)).toMatch(/damaged/);
  });

  test('a sector list that links to itself is an I/O ERROR', () => {
    const image = diskWith({ A: { type: 'T', bytes: Uint8Array.of(0xc1) } });
    image.set([18, 15], offsetOf(18, 15) + 1);
    expect([readFile, deleteFile].map((action) => errorOf(() => action(image, 'A')))).toEqual([
      'I/O ERROR',
      'I/O ERROR',
    ]);
  });

  test('every function ends, with a result or a DOS error', () => {
    const other = diskWith({ A: binary(9), NEW: binary(9) });
    const property = fc.property(damagedDisks, (image) => {
      const listed = errorOf(() => readCatalog(image)) === undefined;
      expect(listed || checkDisk(image) !== undefined).toBe(true);
      mergeDisks(blankDisk(), image, other);
      mergeDisks(blankDisk(), other, image);
      mergeDisks(image, other, blankDisk());
      for (const name of ['A', 'B', 'T']) {
        errorOf(() => readFile(image, name));
        errorOf(() => (name === 'A' ? writeFile(image, name, binary(5000)) : deleteFile(image, name)));
      }
    });
    fc.assert(property, { seed: 33, numRuns: 150 });
  });
});
