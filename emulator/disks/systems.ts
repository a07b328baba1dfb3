// Tells the file system, and with it the sector order, by trying each order that the container allows.
import { catalogEvidence, hasCatalog } from '../dos/disk/check.ts';
import {
  CATALOG_TRACK,
  DISK_SIZE,
  FREE_MAP_SIZE,
  MOST_TRACKS,
  SECTOR_SIZE,
  SECTORS_IN_TRACK,
  TRACK_SIZE,
  VTOC,
} from '../dos/disk/layout.ts';
import type { Container } from './containers.ts';
import { type DiskImage, littleEndian, type SectorOrder } from './disk.ts';
import { reorder } from './order.ts';

export interface Found extends DiskImage {
  readonly order: SectorOrder;
  /** How many bytes of the disk the file lacks. They are zeros in `image`. */
  readonly missing: number;
}

const BLOCK_SIZE = 512;
/** The first block of a ProDOS volume's directory. */
const DIRECTORY = 2 * BLOCK_SIZE;
const HEADER = { kind: 0x04, entrySize: 0x23, entriesInBlock: 0x24, freeMap: 0x27, blocks: 0x29 } as const;
const VOLUME_KIND = 0xf;
const ENTRY_SIZE = 0x27;
const ENTRIES_IN_BLOCK = 13;
const VTOC_START = CATALOG_TRACK * TRACK_SIZE;
/** Where DOS itself is kept, which we do not need. */
const BOOT_TRACKS = 3;

const wholeTracks = (size: number): number => Math.ceil(size / TRACK_SIZE) * TRACK_SIZE;

export function findDos({ sectors, orders }: Container): Found | undefined {
  // Transfers have left some images a few bytes long or short.
  const size = Math.max(DISK_SIZE, Math.floor((sectors.length + SECTOR_SIZE - 1) / TRACK_SIZE) * TRACK_SIZE);
  if (sectors.length < VTOC_START + SECTOR_SIZE || size > MOST_TRACKS * TRACK_SIZE) return undefined;
  const [best] = orders
    .map((order) => ({ order, image: reorder(sectors, order, 'dos33', size) }))
    .filter(({ image }) => hasCatalog(image))
    .sort((first, second) => catalogEvidence(second.image) - catalogEvidence(first.image));
  return best && { system: 'dos33', ...best, missing: Math.max(0, size - sectors.length) };
}

function hasVolumeHeader(image: Uint8Array): boolean {
  const block = image.subarray(DIRECTORY);
  const hasLayout = block[HEADER.entrySize] === ENTRY_SIZE && block[HEADER.entriesInBlock] === ENTRIES_IN_BLOCK;
  return hasLayout && block[HEADER.kind] >> 4 === VOLUME_KIND;
}

export function findProdos({ sectors, orders }: Container): Found | undefined {
  for (const order of orders) {
    const firstTrack = reorder(sectors, order, 'prodos', TRACK_SIZE);
    if (!hasVolumeHeader(firstTrack)) continue;
    const stated = littleEndian(firstTrack, DIRECTORY + HEADER.blocks, 2) * BLOCK_SIZE;
    const size = Math.max(stated, sectors.length - (sectors.length % BLOCK_SIZE));
    const image = reorder(sectors, order, 'prodos', order === 'prodos' ? size : wholeTracks(size));
    return { system: 'prodos', order, image, missing: Math.max(0, stated - sectors.length) };
  }
}

/** Whether files may depend on a sector, which is counted from the start of the image. */
export function isInUse({ system, image }: DiskImage, index: number): boolean {
  if (system === 'prodos') {
    const block = index >> 1;
    const [freeMap, blocks] = [HEADER.freeMap, HEADER.blocks].map((at) => littleEndian(image, DIRECTORY + at, 2));
    return block >= 2 && block < blocks && !(image[freeMap * BLOCK_SIZE + (block >> 3)] & (0x80 >> (block & 7)));
  }
  const [track, sector] = [Math.floor(index / SECTORS_IN_TRACK), index % SECTORS_IN_TRACK];
  const freeMap = VTOC_START + VTOC.freeMaps + track * FREE_MAP_SIZE;
  const isFree = image[freeMap + (sector < 8 ? 1 : 0)] & (1 << (sector & 7));
  return track >= BOOT_TRACKS && track < image[VTOC_START + VTOC.geometry] && !isFree;
}

/** A disk can be made to hold both systems, but a DOS catalog in ProDOS's free space is only a leftover. */
export const sparesDosCatalog = (prodos: DiskImage): boolean => isInUse(prodos, VTOC_START / SECTOR_SIZE);
