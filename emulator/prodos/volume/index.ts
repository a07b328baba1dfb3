// Whole files on an image in ProDOS order, for hosts. Every failure is a `VolumeError`.
import { dataAt, type Extent, extentOf, storeExtent, writeBytes } from './contents.ts';
import { damageIn } from './damage.ts';
import { ACCESS, BLOCK_SIZE, type Entry, isName, numberAt, STORAGE } from './entry.ts';
import { refuse } from './errors.ts';
import { FILE_TYPE } from './file-types.ts';
import { create, DEEPEST_FOLDER, destroy, entriesIn, find, isFolder, keyOf, lookUp, parentOf } from './folders.ts';
import { imageDevice, Volume } from './volume.ts';

export { BLOCK_SIZE, isName } from './entry.ts';
export { type Fault, VolumeError } from './errors.ts';
export { FILE_TYPE, typeName } from './file-types.ts';
export { blankVolume } from './volume.ts';

export interface VolumeFile {
  /** Below the volume, as in `GAMES/SNAKE`. */
  readonly path: string;
  readonly name: string;
  readonly isFolder: boolean;
  readonly type: number;
  /** The load address of a BIN or BAS file, or the record length of a TXT file. */
  readonly auxType: number;
  readonly length: number;
  readonly blocks: number;
  readonly locked: boolean;
}

export interface VolumeInfo {
  readonly name: string;
  readonly totalBlocks: number;
  readonly freeBlocks: number;
}

export function isVolume(image: Uint8Array): boolean {
  return new Volume(imageDevice(image)).recognized;
}

function mount(image: Uint8Array): Volume {
  return isVolume(image) ? new Volume(imageDevice(image)) : refuse('notProdos', 'this is not a ProDOS volume');
}

/** In either case, and with or without the volume's name: `games/snake` or `/DISK/GAMES/SNAKE`. */
function namesIn(volume: Volume, path: string): string[] {
  const names = path.toUpperCase().split('/').filter(Boolean);
  if (path.startsWith('/') && names.shift() !== volume.header.name) refuse('volumeNotFound');
  return names;
}

/** Of a forked file, the data fork. */
function dataOf(volume: Volume, entry: Entry): Extent {
  if (entry.storage !== STORAGE.forked) return extentOf(entry);
  const fork = volume.read(entry.get('key'));
  return { storage: fork[0], key: numberAt(fork, 1, 2), blocks: entry.get('blocks'), length: numberAt(fork, 5, 3) };
}

export function volumeInfo(image: Uint8Array): VolumeInfo {
  const { header, freeCount } = mount(image);
  return { name: header.name, totalBlocks: header.get('totalBlocks'), freeBlocks: freeCount };
}

/** Why the volume must not be written, or nothing if it is sound. */
export function volumeDamage(image: Uint8Array): string | undefined {
  return damageIn(mount(image));
}

/** Every file and folder, in catalog order, each folder followed by what it holds. */
export function listFiles(image: Uint8Array): VolumeFile[] {
  const volume = mount(image);
  const files: VolumeFile[] = [];
  const seen = new Set<string>();
  const visit = (folder: Entry, above: readonly string[]): void => {
    for (const entry of entriesIn(volume, keyOf(folder))) {
      const names = [...above, entry.name];
      const place = `${entry.block}.${entry.slot}`;
      if (seen.has(place) || above.length > DEEPEST_FOLDER) {
        refuse('damagedFolder', `the folder ${folder.name} runs into another`);
      }
      seen.add(place);
      const { length, blocks } = dataOf(volume, entry);
      const [type, auxType, locked] = [entry.get('type'), entry.get('auxType'), !(entry.get('access') & ACCESS.write)];
      const path = names.join('/');
      files.push({ path, name: entry.name, isFolder: isFolder(entry), type, auxType, length, blocks, locked });
      if (isFolder(entry)) visit(entry, names);
    }
  };
  visit(volume.header, []);
  return files;
}

/** Holes in a sparse file read as zeros. */
export function readFile(image: Uint8Array, path: string): Uint8Array {
  const volume = mount(image);
  const extent = dataOf(volume, find(volume, namesIn(volume, path)));
  if (extent.storage < STORAGE.seedling || extent.storage > STORAGE.tree) refuse('badStorage', `${path} is not a file`);
  const bytes = new Uint8Array(extent.length);
  for (let at = 0; at < bytes.length; at += BLOCK_SIZE) {
    bytes.set(dataAt(volume, extent, at)?.subarray(0, bytes.length - at) ?? [], at);
  }
  return bytes;
}

/** Changes the image in place, wholly or not at all, and never if it is damaged. */
function change(image: Uint8Array, path: string, action: (volume: Volume, names: string[]) => void): void {
  const copy = new Uint8Array(image);
  const volume = mount(copy);
  const damage = damageIn(volume);
  if (damage) refuse('damagedFolder', damage);
  const names = namesIn(volume, path);
  if (names.length === 0 || !names.every(isName)) {
    refuse('badPath', 'a ProDOS name is a letter and up to 14 more letters, digits and periods');
  }
  action(volume, names);
  image.set(copy);
}

/** Replaces a file of that name unless it is locked. */
export function writeFile(image: Uint8Array, path: string, bytes: Uint8Array, type: number, auxType = 0): void {
  change(image, path, (volume, names) => {
    const old = lookUp(volume, parentOf(volume, names), names[names.length - 1]);
    if (old && isFolder(old)) refuse('duplicateName', `${path} is a folder`);
    if (old) destroy(volume, names);
    const entry = create(volume, names, STORAGE.seedling, { type, auxType });
    const extent = extentOf(entry);
    writeBytes(volume, extent, 0, bytes);
    storeExtent(entry, extent);
  });
}

export function makeFolder(image: Uint8Array, path: string): void {
  change(image, path, (volume, names) => create(volume, names, STORAGE.folder, { type: FILE_TYPE.DIR }));
}

/** A folder must be empty. */
export function deleteFile(image: Uint8Array, path: string): void {
  change(image, path, destroy);
}
