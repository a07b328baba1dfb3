import { sameBytes } from '../../same-bytes.ts';
import { asDosError } from '../errors.ts';
import { checkDisk } from './check.ts';
import { decodeName, encodeName } from './files.ts';
import { ENTRY, LOCKED, NAME_LENGTH } from './layout.ts';
import { allOrNothing, loadFile, type StoredFile, storeFile } from './stored-file.ts';
import { nameIn, type Slot, Volume } from './volume.ts';

export interface Merge {
  /** A new image. */
  readonly image: Uint8Array;
  /** Files that both sides changed. Mine keeps the name; theirs is kept as `copy`. */
  readonly conflicts: readonly { readonly name: string; readonly copy: string }[];
  /** False if a change of theirs did not fit or could not be read. Storing `image` over theirs would then lose it. */
  readonly complete: boolean;
}

/** A file whose sector chain is broken has no `file`. */
interface Listed {
  readonly slot: Slot;
  readonly file: StoredFile | undefined;
}

/** Keyed by name and, since RENAME allows two of a name, by how many came before. */
function listFiles(image: Uint8Array): Map<string, Listed> {
  const listed = new Map<string, Listed>();
  if (checkDisk(image)) return listed;
  const volume = new Volume(image);
  for (const slot of volume.files()) {
    let key = String.fromCharCode(...nameIn(slot));
    while (listed.has(key)) key += '+';
    let file: StoredFile | undefined;
    succeeds(() => {
      file = loadFile(volume, slot);
    });
    listed.set(key, { slot, file });
  }
  return listed;
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (thrown) {
    asDosError(thrown);
    return false;
  }
}

function same(left: Listed | undefined, right: Listed | undefined): boolean {
  if (!left || !right) return left === right;
  const [a, b] = [left.file, right.file];
  if (!a || !b) return a === b;
  if (a.type !== b.type || a.sectors.size !== b.sectors.size) return false;
  return [...a.sectors].every(([index, bytes]) => sameBytes(bytes, b.sectors.get(index) ?? new Uint8Array()));
}

/** The slot as it now stands, unlocked: the other side has had to unlock the file to change it. */
function replaceable(volume: Volume, { slot }: Listed): Slot {
  const current = volume.slotAt(slot.page, slot.offset);
  current.bytes[ENTRY.type] &= ~LOCKED;
  return current;
}

function spareName(volume: Volume, name: string, theirFiles: Map<string, Listed>): Uint8Array {
  for (let number = 2; ; number++) {
    const suffix = `.${number}`;
    const spare = encodeName(name.slice(0, NAME_LENGTH - suffix.length) + suffix);
    if (!volume.find(spare) && !theirFiles.has(String.fromCharCode(...spare))) return spare;
  }
}

/**
 * Merges two images that both began as `base`, file by file. A change beats a deletion. My files stay in their
 * sectors, so a machine that has one open can carry on with the result.
 */
export function mergeDisks(base: Uint8Array, mine: Uint8Array, theirs: Uint8Array): Merge {
  const conflicts: { name: string; copy: string }[] = [];
  if (sameBytes(mine, base)) return { image: Uint8Array.from(theirs), conflicts, complete: true };
  const image = Uint8Array.from(mine);
  if (sameBytes(theirs, base) || sameBytes(theirs, mine)) return { image, conflicts, complete: true };
  if (checkDisk(mine) || checkDisk(theirs)) return { image, conflicts, complete: false };

  const volume = new Volume(image);
  const [baseFiles, myFiles, theirFiles] = [base, mine, theirs].map(listFiles);
  let complete = true;
  for (const [key, myFile] of myFiles) {
    if (theirFiles.has(key) || !same(myFile, baseFiles.get(key))) continue;
    succeeds(() => allOrNothing(volume, () => volume.delete(replaceable(volume, myFile))));
  }
  for (const [key, theirFile] of theirFiles) {
    const [baseFile, myFile, { file }] = [baseFiles.get(key), myFiles.get(key), theirFile];
    if (same(theirFile, baseFile) || same(theirFile, myFile)) continue;
    const keep = (stored: StoredFile): void => {
      if (!myFile || same(myFile, baseFile)) storeFile(volume, stored, myFile && replaceable(volume, myFile));
      else {
        const name = decodeName(stored.name);
        const copy = spareName(volume, name, theirFiles);
        storeFile(volume, { ...stored, name: copy });
        conflicts.push({ name, copy: decodeName(copy) });
      }
    };
    if (!file || !succeeds(() => keep(file))) complete = false;
  }
  return { image, conflicts, complete };
}
