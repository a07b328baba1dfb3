// A disk image's files, for hosts. Failures are `DosError`s, and leave the image as it was.
import { DosError } from '../errors.ts';
import { ENTRY, FILE_TYPE, LOCKED, NAME_LENGTH, SECTOR_SIZE, typeLetter, wordAt } from './layout.ts';
import { allOrNothing, loadFile, type StoredFile, storeFile } from './stored-file.ts';
import { nameIn, type Slot, Volume } from './volume.ts';

export interface CatalogEntry {
  readonly name: string;
  /** As CATALOG shows it: T, I, A, B, S or R. */
  readonly type: string;
  readonly locked: boolean;
  readonly sectors: number;
}

export interface DiskFile {
  readonly type: string;
  /** The contents, without DOS's header and padding. Text is as the Apple has it, with bit 7 set. */
  readonly bytes: Uint8Array;
  /** Where a binary file loads. */
  readonly address?: number;
}

export interface NewFile extends DiskFile {
  readonly type: 'T' | 'A' | 'B';
}

const TYPE_BYTES = { T: FILE_TYPE.text, A: FILE_TYPE.applesoft, B: FILE_TYPE.binary };
const LONGEST_WITH_HEADER = 0xffff;

export function decodeName(name: Uint8Array): string {
  return String.fromCharCode(...name.map((byte) => byte & 0x7f)).replace(/ +$/, '');
}

export function encodeName(name: string): Uint8Array {
  return Uint8Array.from(name.slice(0, NAME_LENGTH).padEnd(NAME_LENGTH), (letter) => letter.charCodeAt(0) | 0x80);
}

/** Whether DOS's commands can name it: up to 30 ASCII characters, the first a letter, with no comma. */
export function isFileName(name: string): boolean {
  return /^[@-~][ -+\--~]*$/.test(name) && name.length <= NAME_LENGTH;
}

export function readCatalog(image: Uint8Array): CatalogEntry[] {
  return Array.from(new Volume(image).files(), (slot) => ({
    name: decodeName(nameIn(slot)),
    type: typeLetter(slot.bytes[ENTRY.type]),
    locked: (slot.bytes[ENTRY.type] & LOCKED) !== 0,
    sectors: wordAt(slot.bytes, ENTRY.sectors),
  }));
}

export function freeSectors(image: Uint8Array): number {
  return new Volume(image).freeSectors();
}

/** Goes by the name as `readCatalog` gives it, so that names in inverse or flashing letters are found too. */
function findNamed(volume: Volume, name: string): Slot | undefined {
  for (const slot of volume.files()) if (decodeName(nameIn(slot)) === name.trimEnd()) return slot;
}

function existing(volume: Volume, name: string): Slot {
  const slot = findNamed(volume, name);
  if (!slot) throw new DosError('FILE NOT FOUND');
  return slot;
}

function joinSectors({ sectors }: StoredFile): Uint8Array {
  const bytes = new Uint8Array((Math.max(-1, ...sectors.keys()) + 1) * SECTOR_SIZE);
  for (const [index, sector] of sectors) bytes.set(sector, index * SECTOR_SIZE);
  return bytes;
}

export function readFile(image: Uint8Array, name: string): DiskFile {
  const volume = new Volume(image);
  const slot = existing(volume, name);
  const type = typeLetter(slot.bytes[ENTRY.type]);
  const start = (length: number): Uint8Array =>
    joinSectors(loadFile(volume, slot, Math.ceil(length / SECTOR_SIZE))).slice(0, length);
  if (type === 'A' || type === 'I') return { type, bytes: start(2 + wordAt(start(2), 0)).slice(2) };
  if (type === 'B') return { type, bytes: start(4 + wordAt(start(4), 2)).slice(4), address: wordAt(start(2), 0) };
  const bytes = start(Infinity);
  return { type, bytes: type === 'T' ? bytes.slice(0, bytes.findLastIndex(Boolean) + 1) : bytes };
}

/** Changes `image`, replacing any unlocked file of the same name. */
export function writeFile(image: Uint8Array, name: string, { type, bytes, address = 0 }: NewFile): void {
  if (!isFileName(name)) throw new DosError('SYNTAX ERROR');
  if (type !== 'T' && bytes.length > LONGEST_WITH_HEADER) throw new DosError('RANGE ERROR');
  if (bytes.length > image.length) throw new DosError('DISK FULL');
  const header = { T: [], A: [bytes.length], B: [address, bytes.length] }[type];
  const contents = Uint8Array.from([...header.flatMap((word) => [word, word >> 8]), ...bytes]);
  const sectors = new Map<number, Uint8Array>();
  for (let start = 0; start < contents.length; start += SECTOR_SIZE) {
    sectors.set(sectors.size, contents.subarray(start, start + SECTOR_SIZE));
  }
  const volume = new Volume(image);
  storeFile(volume, { name: encodeName(name), type: TYPE_BYTES[type], sectors }, findNamed(volume, name));
}

/** Changes `image`. */
export function deleteFile(image: Uint8Array, name: string): void {
  const volume = new Volume(image);
  allOrNothing(volume, () => volume.delete(existing(volume, name)));
}
