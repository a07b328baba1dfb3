// Whole files as the disk holds them, for moving between images without changing a byte.

import { DosError } from '../errors.ts';
import { chainFrom, ENTRY, LOCKED, placeAt, placesInList, SECTOR_SIZE, sectorOf, WORK_AREA_SIZE } from './layout.ts';
import { OpenFile } from './open-file.ts';
import { nameIn, type Slot, type Volume } from './volume.ts';

export interface StoredFile {
  readonly name: Uint8Array;
  /** With the lock bit. */
  readonly type: number;
  /** By index in the file. A random-access file has gaps. */
  readonly sectors: ReadonlyMap<number, Uint8Array>;
}

/** Stops after `most` sectors. Real sector lists often have rubbish past the end of their file. */
export function loadFile({ image }: Volume, slot: Slot, most = Infinity): StoredFile {
  const sectors = new Map<number, Uint8Array>();
  let index = 0;
  for (const list of chainFrom(image, placeAt(slot.bytes, ENTRY.list))) {
    for (const place of placesInList(sectorOf(image, list))) {
      if (place !== 0 && index < most) sectors.set(index, sectorOf(image, place));
      index++;
    }
    if (sectors.size > image.length / SECTOR_SIZE) throw new DosError('I/O ERROR');
    if (index >= most) break;
  }
  return { name: nameIn(slot).slice(), type: slot.bytes[ENTRY.type], sectors };
}

/** Adds a file, in place of `old` if that is given. On DISK FULL or any other error the image is left as it was. */
export function storeFile(volume: Volume, { name, type, sectors }: StoredFile, old?: Slot): void {
  allOrNothing(volume, () => {
    if (old) volume.delete(old);
    const [work, list, data] = [WORK_AREA_SIZE, SECTOR_SIZE, SECTOR_SIZE].map((size) => new Uint8Array(size));
    const file = new OpenFile(volume, { work, list, data });
    file.create(name, type & ~LOCKED);
    for (const [index, bytes] of sectors) {
      file.position = index * SECTOR_SIZE;
      for (const byte of bytes) file.writeByte(byte);
    }
    file.close();
    const { slot } = file;
    slot.bytes[ENTRY.type] = type;
    volume.saveSlot(slot);
  });
}

export function allOrNothing({ image }: Volume, change: () => void): void {
  const before = Uint8Array.from(image);
  try {
    change();
  } catch (error) {
    image.set(before);
    throw error;
  }
}
