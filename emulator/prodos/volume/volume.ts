import { ACCESS, BLOCK_SIZE, bytesOf, ENTRIES_PER_BLOCK, ENTRY_SIZE, Entry, STORAGE } from './entry.ts';
import { refuse } from './errors.ts';

export const ROOT_BLOCK = 2;
export const FLOPPY_BLOCKS = 280;
export const BLOCKS_PER_BITMAP = BLOCK_SIZE * 8;
const ROOT_BLOCKS = 4;

/** Where a volume's blocks are kept. */
export interface Device {
  /** A view that is written in place, or nothing past the end. */
  block(number: number): Uint8Array | undefined;
  /** Called before each change. It may refuse. */
  beforeWrite?(): void;
}

export function imageDevice(image: Uint8Array): Device {
  return {
    block(number) {
      const end = (number + 1) * BLOCK_SIZE;
      return end <= image.length ? image.subarray(end - BLOCK_SIZE, end) : undefined;
    },
  };
}

/** A device's blocks, and the bitmap of those that are free. It keeps no state of its own. */
export class Volume {
  readonly device: Device;

  constructor(device: Device) {
    this.device = device;
  }

  read(block: number): Uint8Array {
    return this.device.block(block) ?? refuse('inputOutput', `block ${block} is past the end of the disk`);
  }

  /** The block's bytes, to be changed. */
  write(block: number): Uint8Array {
    const bytes = this.read(block);
    this.device.beforeWrite?.();
    return bytes;
  }

  entry(block: number, slot = 0): Entry {
    return new Entry(this.read(block), block, slot);
  }

  /** The same entry, to be changed. */
  change({ block, slot }: Pick<Entry, 'block' | 'slot'>): Entry {
    return new Entry(this.write(block), block, slot);
  }

  get header(): Entry {
    return this.entry(ROOT_BLOCK);
  }

  get recognized(): boolean {
    const block = this.device.block(ROOT_BLOCK);
    if (!block || block[0] || block[1]) return false;
    const { header } = this;
    return header.storage === STORAGE.volumeHeader && header.name !== '' && header.get('entrySize') === ENTRY_SIZE;
  }

  /** The free blocks, lowest first. */
  *freeBlocks(): Generator<number> {
    const { header } = this;
    const total = header.get('totalBlocks');
    for (let first = 0; first < total; first += BLOCKS_PER_BITMAP) {
      const bits = this.read(header.get('bitmap') + first / BLOCKS_PER_BITMAP);
      for (let index = 0; index < Math.min(BLOCKS_PER_BITMAP, total - first); index++) {
        if (bits[index >> 3] === 0) index |= 7;
        else if (bits[index >> 3] & (0x80 >> (index & 7))) yield first + index;
      }
    }
  }

  get freeCount(): number {
    return [...this.freeBlocks()].length;
  }

  /** Refuses unless this many blocks are free. */
  requireFree(count: number): void {
    const free = this.freeBlocks();
    for (let left = count; left > 0; left--) if (free.next().done) refuse('volumeFull');
  }

  /** Takes the lowest free block, and clears it. */
  allocate(): number {
    const [block = refuse('volumeFull')] = this.freeBlocks();
    this.write(block).fill(0);
    this.mark(block, false);
    return block;
  }

  mark(block: number, free: boolean): void {
    const bits = this.write(this.header.get('bitmap') + Math.floor(block / BLOCKS_PER_BITMAP));
    const [at, bit] = [(block % BLOCKS_PER_BITMAP) >> 3, 0x80 >> (block & 7)];
    bits[at] = free ? bits[at] | bit : bits[at] & ~bit;
  }

  /** Writes an empty root folder and its bitmap onto zeroed blocks. */
  format(name: string, totalBlocks: number, rootBlocks = ROOT_BLOCKS, reserved = 0): void {
    const bitmap = ROOT_BLOCK + rootBlocks;
    for (let block = ROOT_BLOCK; block < bitmap; block++) {
      const links = [block > ROOT_BLOCK ? block - 1 : 0, block + 1 < bitmap ? block + 1 : 0];
      this.write(block).set(links.flatMap((link) => bytesOf(link, 2)));
    }
    const { header } = this;
    header.label(STORAGE.volumeHeader, name);
    header.set({ access: ACCESS.full, entrySize: ENTRY_SIZE, entriesPerBlock: ENTRIES_PER_BLOCK, bitmap, totalBlocks });
    const firstFree = bitmap + Math.ceil(totalBlocks / BLOCKS_PER_BITMAP) + reserved;
    for (let block = firstFree; block < totalBlocks; block++) this.mark(block, true);
  }
}

/** An empty volume with no boot code, as an image in ProDOS order. */
export function blankVolume(name = 'BLANK', blocks = FLOPPY_BLOCKS): Uint8Array {
  const image = new Uint8Array(blocks * BLOCK_SIZE);
  new Volume(imageDevice(image)).format(name, blocks);
  return image;
}
