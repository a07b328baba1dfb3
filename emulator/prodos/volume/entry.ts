export const BLOCK_SIZE = 512;
export const ENTRY_SIZE = 39;
export const ENTRIES_PER_BLOCK = 13;
/** Each block of a folder starts with links to the block before and the block after. */
export const LINKS_SIZE = 4;
export const LONGEST_NAME = 15;

/** How a file's blocks are arranged, or which kind of header an entry is. */
export const STORAGE = {
  free: 0,
  seedling: 1,
  sapling: 2,
  tree: 3,
  forked: 5,
  folder: 13,
  folderHeader: 14,
  volumeHeader: 15,
} as const;

export const ACCESS = { read: 0x01, write: 0x02, changed: 0x20, rename: 0x40, destroy: 0x80, full: 0xc3 } as const;

/** Each number's offset and size. Those from `entrySize` on are in headers only. */
const FIELDS = {
  type: [0x10, 1],
  key: [0x11, 2],
  blocks: [0x13, 2],
  length: [0x15, 3],
  created: [0x18, 4],
  version: [0x1c, 1],
  access: [0x1e, 1],
  auxType: [0x1f, 2],
  modified: [0x21, 4],
  folderKey: [0x25, 2],
  entrySize: [0x1f, 1],
  entriesPerBlock: [0x20, 1],
  fileCount: [0x21, 2],
  bitmap: [0x23, 2],
  totalBlocks: [0x25, 2],
  parentBlock: [0x23, 2],
  parentSlot: [0x25, 1],
  parentEntrySize: [0x26, 1],
} as const;

export type Field = keyof typeof FIELDS;

/** Low byte first. */
export function numberAt(bytes: Uint8Array, at: number, size: number): number {
  return bytes.subarray(at, at + size).reduceRight((value, byte) => value * 0x100 + byte, 0);
}

export function bytesOf(value: number, size: number): number[] {
  return Array.from({ length: size }, (_, index) => (value >>> (8 * index)) & 0xff);
}

export function codesOf(text: string): number[] {
  return Array.from(text, (character) => character.charCodeAt(0));
}

export function isName(text: string): boolean {
  return text.length <= LONGEST_NAME && /^[A-Z][A-Z0-9.]*$/.test(text);
}

/** A view of one entry in a block of a folder. A folder's first entry is its header. */
export class Entry {
  readonly bytes: Uint8Array;
  readonly block: number;
  readonly slot: number;

  constructor(blockBytes: Uint8Array, block: number, slot: number) {
    const start = LINKS_SIZE + slot * ENTRY_SIZE;
    this.bytes = blockBytes.subarray(start, start + ENTRY_SIZE);
    this.block = block;
    this.slot = slot;
  }

  get storage(): number {
    return this.bytes[0] >> 4;
  }

  get name(): string {
    return String.fromCharCode(...this.bytes.subarray(1, 1 + (this.bytes[0] & LONGEST_NAME)));
  }

  get(field: Field): number {
    const [at, size] = FIELDS[field];
    return numberAt(this.bytes, at, size);
  }

  set(values: Partial<Record<Field, number>>): void {
    for (const [field, value] of Object.entries(values)) {
      const [at, size] = FIELDS[field as Field];
      this.bytes.set(bytesOf(value, size), at);
    }
  }

  label(storage: number, name = this.name): void {
    this.bytes.set([(storage << 4) | name.length, ...codesOf(name)]);
  }
}
