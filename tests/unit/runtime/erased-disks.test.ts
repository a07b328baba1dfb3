import { expect, test } from 'vitest';
import { withErased } from '../../../components/runtime/storage/erased-disks.ts';
import { blankDisk } from '../../../emulator/dos/disk/index.ts';
import { binary, diskWith } from '../dos/images.ts';

test('a disk with no files, or that is kept already, is not kept', () => {
  const kept = [diskWith({ A: binary(10) })];
  for (const image of [blankDisk(), new Uint8Array(143_360), kept[0].slice()])
    expect(withErased(kept, image)).toBe(kept);
});

test("a program that formats over and over does not push out the reader's files", () => {
  const readers = diskWith({ WORK: binary(3000) });
  let kept = withErased([], readers);
  for (let count = 0; count < 20; count++) kept = withErased(kept, diskWith({ [`HELLO ${count}`]: binary(10) }));
  expect(kept).toHaveLength(8);
  expect(kept[0]).toBe(readers);
});
