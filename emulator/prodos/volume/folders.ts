// A folder is known by its key block, the first of a chain of blocks of entries.
import { blocksUnder, markDeleted } from './contents.ts';
import {
  ACCESS,
  BLOCK_SIZE,
  bytesOf,
  ENTRIES_PER_BLOCK,
  ENTRY_SIZE,
  type Entry,
  type Field,
  LONGEST_NAME,
  numberAt,
  STORAGE,
} from './entry.ts';
import { refuse } from './errors.ts';
import { ROOT_BLOCK, type Volume } from './volume.ts';

/** A path has at most 64 characters, and so does the prefix that it is added to. */
export const DEEPEST_FOLDER = 64;
const NEXT_LINK = 2;
/** ProDOS 2.4 stamps what it creates. */
const VERSION = 0x24;
/** What a folder's header must have after its name. */
const FOLDER_MARK = [0x75, VERSION, 0, ACCESS.full, ENTRY_SIZE, ENTRIES_PER_BLOCK];

export function isFolder({ storage }: Pick<Entry, 'storage'>): boolean {
  return storage >= STORAGE.folder;
}

/** Of a folder's entry, or of the volume's header. */
export function keyOf(folder: Entry): number {
  return folder.storage === STORAGE.volumeHeader ? ROOT_BLOCK : folder.get('key');
}

export function folderBlocks(volume: Volume, key: number): number[] {
  if (volume.entry(key).storage < STORAGE.folderHeader) refuse('badFormat', `block ${key} does not start a folder`);
  const blocks = new Set<number>();
  for (let block = key; block; block = numberAt(volume.read(block), NEXT_LINK, 2)) {
    if (blocks.has(block)) refuse('damagedFolder', `a folder runs in a circle at block ${block}`);
    blocks.add(block);
  }
  return [...blocks];
}

/** Free ones too, but not the header. */
export function slotsIn(volume: Volume, key: number): Entry[] {
  return folderBlocks(volume, key)
    .flatMap((block) => Array.from({ length: ENTRIES_PER_BLOCK }, (_, slot) => volume.entry(block, slot)))
    .slice(1);
}

export function entriesIn(volume: Volume, key: number): Entry[] {
  return slotsIn(volume, key).filter(({ storage }) => storage !== STORAGE.free);
}

export function lookUp(volume: Volume, folder: Entry, name: string): Entry | undefined {
  if (!isFolder(folder)) refuse('folderNotFound');
  return entriesIn(volume, keyOf(folder)).find((entry) => entry.name === name);
}

/** The folder that holds the last of these names, which start below the volume's own. */
export function parentOf(volume: Volume, names: readonly string[]): Entry {
  return names
    .slice(0, -1)
    .reduce((folder, name) => lookUp(volume, folder, name) ?? refuse('folderNotFound'), volume.header);
}

/** With no names, the volume's header. */
export function find(volume: Volume, names: readonly string[]): Entry {
  if (names.length === 0) return volume.header;
  return lookUp(volume, parentOf(volume, names), names[names.length - 1]) ?? refuse('fileNotFound');
}

function countFile(volume: Volume, key: number, change: number): void {
  const header = volume.change(volume.entry(key));
  header.set({ fileCount: header.get('fileCount') + change });
}

/** The root folder cannot grow. */
function extend(volume: Volume, folder: Entry): Entry {
  if (folder.storage === STORAGE.volumeHeader) refuse('folderFull');
  volume.requireFree(2);
  const blocks = folderBlocks(volume, keyOf(folder));
  const [last, added] = [blocks[blocks.length - 1], volume.allocate()];
  volume.write(last).set(bytesOf(added, 2), NEXT_LINK);
  volume.write(added).set(bytesOf(last, 2));
  volume.change(folder).set({ blocks: blocks.length + 1, length: (blocks.length + 1) * BLOCK_SIZE });
  return volume.entry(added);
}

export type Details = Partial<Record<Field, number>>;

/** Makes an empty seedling or folder. */
export function create(volume: Volume, names: readonly string[], storage: number, details: Details): Entry {
  const folder = parentOf(volume, names);
  const name = names[names.length - 1];
  if (!name) refuse('badPath');
  if (lookUp(volume, folder, name)) refuse('duplicateName');
  const folderKey = keyOf(folder);
  const free = slotsIn(volume, folderKey).find((slot) => slot.storage === STORAGE.free) ?? extend(volume, folder);
  const key = volume.allocate();
  const entry = volume.change(free);
  entry.bytes.fill(0);
  entry.label(storage, name);
  entry.set({ access: ACCESS.full | ACCESS.changed, ...details, key, blocks: 1, version: VERSION, folderKey });
  countFile(volume, folderKey, 1);
  if (storage === STORAGE.folder) {
    const header = volume.entry(key);
    entry.set({ length: BLOCK_SIZE });
    header.label(STORAGE.folderHeader, name);
    header.bytes.set(FOLDER_MARK, 1 + LONGEST_NAME);
    header.set({ created: entry.get('created'), version: VERSION, access: ACCESS.full });
    header.set({ entrySize: ENTRY_SIZE, entriesPerBlock: ENTRIES_PER_BLOCK });
    header.set({ parentBlock: entry.block, parentSlot: entry.slot + 1, parentEntrySize: ENTRY_SIZE });
  }
  return entry;
}

/** Of a seedling, sapling, tree or folder. */
export function blocksOf(volume: Volume, entry: Entry): number[] {
  if (isFolder(entry)) return folderBlocks(volume, keyOf(entry));
  if (entry.storage > STORAGE.tree) refuse('badStorage');
  return blocksUnder(volume, entry.get('key'), entry.storage);
}

export function destroy(volume: Volume, names: readonly string[]): void {
  const entry = find(volume, names);
  const holdsFiles = isFolder(entry) && entriesIn(volume, keyOf(entry)).length > 0;
  if (names.length === 0) refuse('badPath');
  if (holdsFiles || !(entry.get('access') & ACCESS.destroy)) refuse('locked');
  for (const block of blocksOf(volume, entry)) volume.mark(block, true);
  if (isFolder(entry)) volume.change(volume.entry(keyOf(entry))).label(STORAGE.free, '');
  else markDeleted(volume, entry.get('key'), entry.storage);
  countFile(volume, keyOf(parentOf(volume, names)), -1);
  volume.change(entry).label(STORAGE.free, '');
}

/** Dates each folder that the entry is inside. */
export function dateFolders(volume: Volume, entry: Entry, modified: number): void {
  for (let depth = 0, inner = entry; modified && depth < DEEPEST_FOLDER; depth++) {
    const header = volume.entry(inner.get('folderKey'));
    if (header.storage !== STORAGE.folderHeader) return;
    inner = volume.entry(header.get('parentBlock'), header.get('parentSlot') - 1);
    if (inner.storage !== STORAGE.folder) return;
    volume.change(inner).set({ modified });
  }
}

export function rename(volume: Volume, names: readonly string[], name: string): void {
  const entry = find(volume, names);
  if (names.length > 0 && lookUp(volume, parentOf(volume, names), name)) refuse('duplicateName');
  if (!(entry.get('access') & ACCESS.rename)) refuse('locked');
  volume.change(entry).label(entry.storage, name);
  if (entry.storage === STORAGE.folder) volume.change(volume.entry(keyOf(entry))).label(STORAGE.folderHeader, name);
}
