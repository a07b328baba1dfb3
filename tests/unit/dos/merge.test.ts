import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deleteFile, mergeDisks, readCatalog } from '../../../emulator/dos/disk/index.ts';
import { binary, diskWith, errorOf, filesOn, offsetOf } from './images.ts';

const [old, mine, theirs] = [1, 2, 3].map((seed) => binary(20, seed));
const base = diskWith({ A: old, B: old });

function without(name, from) {
  const image = from.slice();
  deleteFile(image, name);
  return image;
}

test('both sides keep their new files, though both used the same sectors', () => {
  const merge = mergeDisks(base, diskWith({ M: mine }, base), diskWith({ T: theirs }, base));
  expect(filesOn(merge.image)).toEqual({ A: old, B: old, M: mine, T: theirs });
  expect(merge).toMatchObject({ conflicts: [], complete: true });
});

test('a deletion carries over, unless the other side changed the file', () => {
  const [deleted, changed] = [without('B', without('A', base)), diskWith({ A: mine }, base)];
  expect(filesOn(mergeDisks(base, deleted, changed).image)).toEqual({ A: mine });
  expect(filesOn(mergeDisks(base, changed, deleted).image)).toEqual({ A: mine });
});

test('a file that both changed is kept twice, under a name that neither uses', () => {
  const merge = mergeDisks(base, diskWith({ A: mine }, base), diskWith({ A: theirs, 'A.2': old }, base));
  expect(filesOn(merge.image)).toEqual({ A: mine, 'A.2': old, 'A.3': theirs, B: old });
  expect(merge.conflicts).toEqual([{ name: 'A', copy: 'A.3' }]);
});

test('a lock carries over', () => {
  const locked = base.slice();
  locked[offsetOf(17, 15) + 13] |= 0x80;
  const { image } = mergeDisks(base, diskWith({ M: mine }, base), locked);
  expect(readCatalog(image)[0]).toMatchObject({ name: 'A', locked: true });
});

test('it says so when their files do not fit, or their image is unreadable', () => {
  const big = diskWith({ M: binary(65000) }, base);
  for (const other of [diskWith({ T: binary(65000) }, base), new Uint8Array(143360)]) {
    const { image, complete } = mergeDisks(base, big, other);
    expect([complete, Object.keys(filesOn(image))]).toEqual([false, ['A', 'B', 'M']]);
  }
});

test('nothing that either side wrote is lost', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('A', 'B', 'C', 'A.2'), fc.option(fc.integer({ min: 2, max: 9 }))));
  const edited = steps.map((edits) => {
    let image = base.slice();
    for (const [name, seed] of edits) {
      if (seed === null) errorOf(() => deleteFile(image, name));
      else image = diskWith({ [name]: binary(20, seed) }, image);
    }
    return image;
  });
  const property = fc.property(edited, edited, (left, right) => {
    const { image, conflicts, complete } = mergeDisks(base, left, right);
    const merged = filesOn(image);
    const written = (side) => Object.entries(filesOn(side)).filter(([, file]) => file.bytes[0] !== old.bytes[0]);
    expect(complete).toBe(true);
    for (const [name, file] of written(left)) expect(merged[name]).toEqual(file);
    for (const [name, file] of written(right)) {
      expect(merged[conflicts.find((conflict) => conflict.name === name)?.copy ?? name]).toEqual(file);
    }
  });
  fc.assert(property, { seed: 33, numRuns: 100 });
});
