// A file's bytes: one data block (a seedling), under an index block (a sapling), under a master index (a tree).
import { BLOCK_SIZE, type Entry, STORAGE } from './entry.ts';
import { refuse } from './errors.ts';
import type { Volume } from './volume.ts';

export const LONGEST_FILE = 0xffffff;
/** An index block holds this many low bytes, then as many high bytes. A zero stands for a hole. */
const POINTERS = 256;

/** The part of an entry that changes as the file is written. */
export interface Extent {
  storage: number;
  key: number;
  blocks: number;
  length: number;
}

export function extentOf(entry: Entry): Extent {
  return { storage: entry.storage, key: entry.get('key'), blocks: entry.get('blocks'), length: entry.get('length') };
}

export function storeExtent(entry: Entry, { storage, key, blocks, length }: Extent): void {
  entry.label(storage);
  entry.set({ key, blocks, length });
}

function pointer(index: Uint8Array, slot: number): number {
  return index[slot] | (index[slot + POINTERS] << 8);
}

function setPointer(index: Uint8Array, slot: number, block: number): void {
  index[slot] = block;
  index[slot + POINTERS] = block >> 8;
}

/** How many data blocks fit under a block that has this storage type. */
function reach(storage: number): number {
  return POINTERS ** (storage - STORAGE.seedling);
}

function slotFor(position: number, storage: number): number {
  return Math.floor(position / BLOCK_SIZE / reach(storage - 1)) % POINTERS;
}

/** The blocks from the key block down to the data at `position`, as far as they exist. */
export function pathTo(volume: Volume, { storage, key }: Extent, position: number): number[] {
  const path = position < reach(storage) * BLOCK_SIZE ? [key] : [];
  for (let level = storage; path.length > 0 && level > STORAGE.seedling; level--) {
    const next = pointer(volume.read(path[path.length - 1]), slotFor(position, level));
    if (!next) break;
    path.push(next);
  }
  return path;
}

/** The block that holds the byte at `position`, or nothing in a hole. */
export function dataAt(volume: Volume, extent: Extent, position: number): Uint8Array | undefined {
  const block = pathTo(volume, extent, position)[extent.storage - STORAGE.seedling];
  return block ? volume.read(block) : undefined;
}

/** As `dataAt`, for writing: the file grows as it must, or not at all. */
export function claimDataAt(volume: Volume, extent: Extent, position: number): Uint8Array {
  let storage = extent.storage;
  while (position >= reach(storage) * BLOCK_SIZE) storage++;
  const newLevels = storage - extent.storage;
  volume.requireFree(newLevels + storage - (pathTo(volume, extent, position).length || 1));
  const grow = (): number => {
    const block = volume.allocate();
    extent.blocks++;
    return block;
  };
  for (; extent.storage < storage; extent.storage++) {
    const index = grow();
    setPointer(volume.write(index), 0, extent.key);
    extent.key = index;
  }
  let block = extent.key;
  for (let level = storage; level > STORAGE.seedling; level--) {
    const [index, slot] = [volume.write(block), slotFor(position, level)];
    block = pointer(index, slot) || grow();
    setPointer(index, slot, block);
  }
  return volume.write(block);
}

/** Tells `onProgress` of each piece, since the volume may fill part-way. */
export function writeBytes(
  volume: Volume,
  extent: Extent,
  start: number,
  bytes: Uint8Array,
  onProgress?: (count: number) => void,
): void {
  if (start + bytes.length > LONGEST_FILE) refuse('badPosition');
  for (let done = 0; done < bytes.length; ) {
    const offset = (start + done) % BLOCK_SIZE;
    const piece = bytes.subarray(done, done + BLOCK_SIZE - offset);
    claimDataAt(volume, extent, start + done).set(piece, offset);
    done += piece.length;
    extent.length = Math.max(extent.length, start + done);
    onProgress?.(piece.length);
  }
}

/** Every block under and including `block`, which has this storage type. */
export function blocksUnder(volume: Volume, block: number, storage: number): number[] {
  const bytes = volume.read(block);
  const blocks = [block];
  for (let slot = 0; storage > STORAGE.seedling && slot < POINTERS; slot++) {
    if (pointer(bytes, slot)) blocks.push(...blocksUnder(volume, pointer(bytes, slot), storage - 1));
  }
  return blocks;
}

/** ProDOS swaps the halves of a deleted file's index blocks, which programs that bring files back rely on. */
export function markDeleted(volume: Volume, block: number, storage: number): void {
  if (storage === STORAGE.seedling) return;
  const bytes = volume.write(block);
  for (let slot = 0; slot < POINTERS; slot++) {
    const lower = pointer(bytes, slot);
    if (lower) markDeleted(volume, lower, storage - 1);
    setPointer(bytes, slot, (lower >> 8) | (lower << 8));
  }
}

/** Sets the length. A shorter file gives back the blocks, and levels of index, that it no longer needs. */
export function setLength(volume: Volume, extent: Extent, length: number): void {
  const release = (block: number): void => {
    volume.mark(block, true);
    extent.blocks--;
  };
  if (length < extent.length) {
    const last = Math.max(0, length - 1);
    for (const [depth, block] of pathTo(volume, extent, last).entries()) {
      const [bytes, level] = [volume.write(block), extent.storage - depth];
      if (level === STORAGE.seedling) bytes.fill(0, length - last + (last % BLOCK_SIZE));
      for (let slot = slotFor(last, level) + 1; level > STORAGE.seedling && slot < POINTERS; slot++) {
        if (pointer(bytes, slot)) blocksUnder(volume, pointer(bytes, slot), level - 1).forEach(release);
        setPointer(bytes, slot, 0);
      }
    }
    while (extent.storage > STORAGE.seedling && last < reach(extent.storage - 1) * BLOCK_SIZE) {
      const first = pointer(volume.read(extent.key), 0);
      // An index with nothing left under it is all zeros, and serves as the lower block itself.
      if (first) release(extent.key);
      setPointer(volume.write(extent.key), 0, 0);
      extent.key = first || extent.key;
      extent.storage--;
    }
  }
  extent.length = length;
}
