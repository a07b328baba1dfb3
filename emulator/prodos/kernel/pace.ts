// What the file calls' work costs. The disk's blocks arrive at once, but /RAM's are copied by the processor.
import { pathTo } from '../volume/contents.ts';
import { BLOCK_SIZE, ENTRIES_PER_BLOCK, STORAGE } from '../volume/entry.ts';
import { entriesIn, isFolder, keyOf } from '../volume/folders.ts';
import { BLOCKS_PER_BITMAP, type Volume } from '../volume/volume.ts';
import type { Kernel, OpenFile } from './kernel.ts';
import { DISK_UNIT, KNOWN, RAM_DISK_UNIT } from './locations.ts';

const TRANSFER_CYCLES = { disk: 200, ramDisk: 7850 };
const PATH_CYCLES = 1550;
const PATH_CHARACTER_CYCLES = 75;
const MOUNT_CYCLES = 3700;
const FOLDER_CYCLES = 250;
const FOLDER_BLOCK_CYCLES = 200;
const ENTRY_CYCLES = { beforeMatch: 75, withNoMatch: 32 };
const CLEARING_CYCLES = 5650;
const NEW_BLOCK_CYCLES = 600;
const NEW_LEVEL_TRANSFERS = 6;
const COUNTING_CYCLES = { block: 22, freeBlock: 14 };

/** For blocks read from or written to a unit: the one last used, unless told otherwise. */
export function chargeTransfers({ machine, globals }: Kernel, count: number, unit = globals.unit): void {
  machine.charge(count * TRANSFER_CYCLES[unit === RAM_DISK_UNIT ? 'ramDisk' : 'disk']);
}

/** For reading a path, and finding its volume's unit. A name that is not yet known is looked for in every drive. */
export function chargePath(kernel: Kernel, path: string, unit: number | undefined): void {
  const { machine, globals } = kernel;
  machine.charge(PATH_CYCLES + PATH_CHARACTER_CYCLES * path.length);
  if (unit && (unit !== DISK_UNIT || globals.knownOfDisk)) return;
  globals.knownOfDisk = KNOWN.name;
  for (const each of kernel.units) {
    machine.charge(MOUNT_CYCLES);
    chargeTransfers(kernel, 1, each);
  }
}

/** For following `names` down from the root. The first `known` are the prefix's, whose place is remembered. */
export function chargeSearch(kernel: Kernel, volume: Volume, names: readonly string[], known: number): void {
  let folder = volume.header;
  if (names.length === 0) chargeTransfers(kernel, 1);
  for (const [depth, name] of names.entries()) {
    if (!isFolder(folder)) return;
    const entries = entriesIn(volume, keyOf(folder));
    const index = entries.findIndex((entry) => entry.name === name);
    const passed = index < 0 ? entries.length : index;
    if (depth >= known) {
      kernel.machine.charge(FOLDER_CYCLES + passed * ENTRY_CYCLES[index < 0 ? 'withNoMatch' : 'beforeMatch']);
      const blocks = Math.ceil((passed + 1) / ENTRIES_PER_BLOCK);
      kernel.machine.charge(FOLDER_BLOCK_CYCLES * blocks);
      chargeTransfers(kernel, blocks);
    }
    if (index < 0) return;
    folder = entries[index];
  }
}

/** For bringing the block at `position` into the file's buffer. A data or index block that is absent is cleared. */
export function chargeNewPlace(kernel: Kernel, file: OpenFile, position: number): void {
  const levels = Math.max(file.storage, position < BLOCK_SIZE ? STORAGE.seedling : STORAGE.sapling);
  const absent = isFolder(file) ? 0 : Math.min(2, levels - pathTo(kernel.use(file.unit), file, position).length);
  if (absent) kernel.machine.charge(CLEARING_CYCLES * absent);
  else chargeTransfers(kernel, 1, file.unit);
}

/** For counting the free blocks of the volume last used. */
export function chargeFreeCount(kernel: Kernel, volume: Volume): void {
  const total = volume.header.get('totalBlocks');
  kernel.machine.charge(COUNTING_CYCLES.block * total + COUNTING_CYCLES.freeBlock * volume.freeCount);
  chargeTransfers(kernel, 1 + Math.ceil(total / BLOCKS_PER_BITMAP));
}

/** For adding blocks, and levels of index, to a file. The free blocks are counted first, unless they have been. */
export function chargeGrowth(kernel: Kernel, blocks: number, levels: number): void {
  const { machine, globals } = kernel;
  machine.charge(NEW_BLOCK_CYCLES * blocks);
  chargeTransfers(kernel, NEW_LEVEL_TRANSFERS * levels);
  if (globals.knownOfDisk !== KNOWN.freeCount) chargeFreeCount(kernel, kernel.use(globals.unit));
  globals.knownOfDisk = KNOWN.freeCount;
}
