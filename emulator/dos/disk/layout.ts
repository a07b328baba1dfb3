// Where things are on a DOS 3.3 disk. A "place" is a track in the high byte and a sector in the low one.
import { DosError } from '../errors.ts';

export const TRACKS = 35;
/** Some drives reach 40 tracks, and the table of contents has room for this many. */
export const MOST_TRACKS = 50;
export const SECTORS_IN_TRACK = 16;
export const SECTOR_SIZE = 256;
export const TRACK_SIZE = SECTORS_IN_TRACK * SECTOR_SIZE;
export const DISK_SIZE = TRACKS * TRACK_SIZE;
/** A sector image has no address fields to hold a volume number, so every disk has the usual one. */
export const VOLUME_NUMBER = 254;

export const CATALOG_TRACK = 17;
export const VTOC_PLACE = CATALOG_TRACK << 8;
/** In the volume table of contents, a catalog sector or a sector list: the place of the next in the chain. */
export const LINK = 1;

/** The volume table of contents. */
export const VTOC = {
  release: 0x03,
  volume: 0x06,
  placesInList: 0x27,
  lastTrack: 0x30,
  direction: 0x31,
  geometry: 0x34,
  freeMaps: 0x38,
} as const;
export const FREE_MAP_SIZE = 4;

/** A catalog entry. */
export const ENTRY = { list: 0, type: 2, name: 3, lastLetter: 32, sectors: 33 } as const;
export const ENTRY_SIZE = 35;
export const FIRST_ENTRY = 0x0b;
/** What DOS keeps about each open file, beside its two sectors. */
export const WORK_AREA_SIZE = 45;
export const NAME_LENGTH = 30;
/** What stands for the track in an entry that was never used, and in a deleted one. */
export const NEVER_USED = 0;
export const DELETED = 0xff;

export const FILE_TYPE = { text: 0, integer: 1, applesoft: 2, binary: 4 } as const;
export const LOCKED = 0x80;

/** A sector list. */
export const LIST = { firstIndex: 5, places: 0x0c } as const;
export const PLACES_IN_LIST = 122;

export function isDiskSize(size: number): boolean {
  return size % TRACK_SIZE === 0 && size >= DISK_SIZE && size <= MOST_TRACKS * TRACK_SIZE;
}

/** The letter that CATALOG shows: that of the highest bit set. */
export function typeLetter(type: number): string {
  return 'TIABSRAB'[32 - Math.clz32(type & ~LOCKED)];
}

/** Track 0 holds no files, so it stands for no place at all, and gives 0. */
export function placeAt(bytes: Uint8Array, offset: number): number {
  return bytes[offset] === 0 ? 0 : (bytes[offset] << 8) | bytes[offset + 1];
}

export function setPlace(bytes: Uint8Array, offset: number, place: number): void {
  bytes[offset] = place >> 8;
  bytes[offset + 1] = place;
}

export function wordAt(bytes: Uint8Array, offset: number): number {
  return bytes[offset] | (bytes[offset + 1] << 8);
}

export function setWord(bytes: Uint8Array, offset: number, word: number): void {
  bytes[offset] = word;
  bytes[offset + 1] = word >> 8;
}

/** The sector itself, not a copy. */
export function sectorOf(image: Uint8Array, place: number): Uint8Array {
  const [track, sector] = [place >> 8, place & 0xff];
  const start = (track * SECTORS_IN_TRACK + sector) * SECTOR_SIZE;
  if (start >= image.length || sector >= SECTORS_IN_TRACK || !isDiskSize(image.length)) throw new DosError('I/O ERROR');
  return image.subarray(start, start + SECTOR_SIZE);
}

/** Follows links from `first`. Where the real DOS would go round a loop for ever, this reports an I/O ERROR. */
export function* chainFrom(image: Uint8Array, first: number): Generator<number> {
  const seen = new Set<number>();
  for (let place = first; place !== 0; place = placeAt(sectorOf(image, place), LINK)) {
    if (seen.has(place)) throw new DosError('I/O ERROR');
    seen.add(place);
    yield place;
  }
}

/** The places in one sector list; 0 for a sector that was never written. */
export function placesInList(list: Uint8Array): number[] {
  return Array.from({ length: PLACES_IN_LIST }, (_, index) => placeAt(list, LIST.places + index * 2));
}
