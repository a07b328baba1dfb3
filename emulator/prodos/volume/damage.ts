import { STORAGE } from './entry.ts';
import { refuse, VolumeError } from './errors.ts';
import { blocksOf, entriesIn, isFolder, keyOf } from './folders.ts';
import type { Volume } from './volume.ts';

function checkBlocks(volume: Volume): void {
  const { header } = volume;
  volume.read(header.get('totalBlocks') - 1);
  const free = new Set(volume.freeBlocks());
  const used = new Set<number>();
  const claim = (block: number, owner: string): void => {
    if (free.has(block)) refuse('damagedBitmap', `block ${block} of ${owner} is marked as free`);
    if (used.has(block)) refuse('damagedFolder', `block ${block} of ${owner} is used twice`);
    if (block >= header.get('totalBlocks')) refuse('damagedFolder', `block ${block} of ${owner} is outside the volume`);
    used.add(block);
  };
  claim(0, 'the boot code');
  claim(header.get('bitmap'), 'the bitmap');
  const entries = [header];
  for (const entry of entries) {
    // Forked files and Pascal areas are left alone by every call.
    if (entry.storage > STORAGE.tree && !isFolder(entry)) continue;
    for (const block of blocksOf(volume, entry)) claim(block, entry.name);
    if (isFolder(entry)) for (const inner of entriesIn(volume, keyOf(entry))) entries.push(inner);
  }
}

/** Why writing to this volume could lose data, or nothing if it is sound. */
export function damageIn(volume: Volume): string | undefined {
  try {
    checkBlocks(volume);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof VolumeError) return thrown.message;
    throw thrown;
  }
}
