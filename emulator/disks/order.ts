import { SECTOR_SIZE, SECTORS_IN_TRACK } from '../dos/disk/layout.ts';
import type { SectorOrder } from './disk.ts';

/** Each order's number for the sectors of a track, as they pass the head. */
const NUMBERING: Readonly<Record<SectorOrder, readonly number[]>> = {
  dos33: [0, 7, 14, 6, 13, 5, 12, 4, 11, 3, 10, 2, 9, 1, 8, 15],
  prodos: [0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15],
  physical: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
};

/** Where a sector, counted from the start of the disk, is in another order. */
export function renumberSector(index: number, from: SectorOrder, to: SectorOrder): number {
  const sector = index % SECTORS_IN_TRACK;
  return index - sector + NUMBERING[to][NUMBERING[from].indexOf(sector)];
}

export const sectorAt = (image: Uint8Array, index: number): Uint8Array =>
  image.subarray(index * SECTOR_SIZE, (index + 1) * SECTOR_SIZE);

/** A copy of `size` bytes in another order. Unless the orders are the same, `size` is a whole number of tracks. */
export function reorder(image: Uint8Array, from: SectorOrder, to: SectorOrder, size = image.length): Uint8Array {
  const result = new Uint8Array(size);
  if (from === to) result.set(image.subarray(0, size));
  else {
    for (let index = 0; index < size / SECTOR_SIZE; index++) {
      sectorAt(result, renumberSector(index, from, to)).set(sectorAt(image, index));
    }
  }
  return result;
}
