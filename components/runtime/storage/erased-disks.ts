import { blankDisk } from '../../../emulator/dos/disk/blank.ts';
import { checkDisk } from '../../../emulator/dos/disk/check.ts';
import { freeSectors, readCatalog } from '../../../emulator/dos/disk/files.ts';
import { mergeDisks } from '../../../emulator/dos/disk/merge.ts';
import { sameBytes } from '../../../emulator/same-bytes.ts';
import { updateStoredDisks } from './disk-store.ts';

/** INIT needs only a slip of the keys: `INITIAL = 5` is one. What it erases is kept until the reader decides. */

const MOST_KEPT = 8;

/** A program that formats over and over pushes out only the emptiest disks. */
export function withErased(kept: readonly Uint8Array[], image: Uint8Array): readonly Uint8Array[] {
  if (checkDisk(image) || readCatalog(image).length === 0 || kept.some((other) => sameBytes(other, image))) return kept;
  return [...kept, image].sort((first, second) => freeSectors(first) - freeSectors(second)).slice(0, MOST_KEPT);
}

export async function keepErased(image: Uint8Array): Promise<void> {
  await updateStoredDisks(({ erased }) => ({ erased: withErased(erased, image) }));
}

/** Adds the erased files to those saved since, and says how that went. A disk that does not fit stays aside. */
export async function restoreErased(): Promise<string> {
  const notes: string[] = [];
  const { erased: left } = await updateStoredDisks((stored) => {
    // Machine code can format a disk without giving it a catalog.
    let image = stored.image?.some(Boolean) ? stored.image : blankDisk();
    const erased = stored.erased.filter((files) => {
      const merged = mergeDisks(blankDisk(), image, files);
      if (!merged.complete) return true;
      image = merged.image;
      notes.push(...merged.conflicts.map(({ name, copy }) => `The earlier ${name} is now ${copy}.`));
      return false;
    });
    return { image, erased };
  });
  const outcome =
    left.length > 0 ? 'The disk has no room for all the files. Delete some and try again.' : 'The files are back.';
  return [outcome, ...notes].join(' ');
}

export async function discardErased(): Promise<string> {
  await updateStoredDisks(() => ({ erased: [] }));
  return 'The erased files are gone for good.';
}
