import { catalogOf, type DiskImage, readDiskFile } from '../../../emulator/disks/index.ts';
import { sameBytes } from '../../../emulator/same-bytes.ts';
import type { Listing, ListingLine } from '../../../emulator/source/listing.ts';
import { programOf } from '../../../emulator/source/program.ts';
import { readSavedProgram } from '../../../emulator/source/read-file.ts';
import { writeTokenized } from '../../../emulator/source/write.ts';

/** Lines that are already read, since reading them as text would change the case of a name. */
const commands = (...texts: string[]): ListingLine[] => texts.map((text) => ({ kind: 'command', text, row: 1 }));

/** A ProDOS program expects the prefix to be its own folder. */
export function commandsToRun(disk: DiskImage, path: string): Listing {
  const folderEnd = disk.system === 'prodos' ? path.lastIndexOf('/') : -1;
  const prefix = folderEnd < 0 ? [] : [`PREFIX /${catalogOf(disk).volume}/${path.slice(0, folderEnd)}`];
  return { lines: commands(...prefix, `RUN ${path.slice(folderEnd + 1)}`), notes: [] };
}

export function commandsToSave({ lines }: Listing, name: string): Listing {
  return { lines: [...programOf(lines), ...commands(`SAVE ${name}`)], notes: [] };
}

/** Whether the disk has a file of that name which is anything but this program. */
export function wouldReplace(disk: DiskImage, name: string, listing: Listing): boolean {
  const file = catalogOf(disk).files.find(({ path }) => path === name);
  if (file?.kind !== 'applesoft') return file !== undefined;
  try {
    return !sameBytes(writeTokenized(readSavedProgram(readDiskFile(disk, name))), writeTokenized(listing));
  } catch {
    return true;
  }
}
