import { asDosError } from '../errors.ts';
import {
  chainFrom,
  DISK_SIZE,
  ENTRY,
  isDiskSize,
  LINK,
  placeAt,
  placesInList,
  SECTORS_IN_TRACK,
  sectorOf,
  TRACK_SIZE,
  VTOC,
  VTOC_PLACE,
  wordAt,
} from './layout.ts';
import { type Slot, Volume } from './volume.ts';

/** Where a ProDOS volume's header is in an image in ProDOS order, and in one in DOS order. */
const PRODOS_HEADERS = [0x400, 0xb00];
/** A longer catalog says no more about the disk, and would be slow to follow on one that is all links. */
const MOST_FILES_SAMPLED = 105;

function holdsProdos(image: Uint8Array): boolean {
  return PRODOS_HEADERS.some(
    (at) => image[at + 4] >> 4 === 0xf && image[at + 0x23] === 0x27 && image[at + 0x24] === 13,
  );
}

/** How many of the items pass the test, up to the first that damage keeps from being read. */
function countSound<Item>(items: Iterable<Item>, test: (item: Item) => boolean = () => true): number {
  let count = 0;
  try {
    for (const item of items) if (count < MOST_FILES_SAMPLED && test(item)) count++;
  } catch (thrown) {
    asDosError(thrown);
  }
  return count;
}

/** The files whose first sector list has as many sectors as the catalog says, which chance does not bring about. */
function countSoundFiles(image: Uint8Array): number {
  const hasItsSize = ({ bytes }: Slot): boolean => {
    const { length } = placesInList(sectorOf(image, placeAt(bytes, ENTRY.list))).filter(Boolean);
    return length > 0 && length + 1 === wordAt(bytes, ENTRY.sectors);
  };
  return countSound(new Volume(image).files(), (slot) => countSound([slot], hasItsSize) > 0);
}

/** How much of the catalog and its files holds together. It is highest when the sectors are in the right order. */
export function catalogEvidence(image: Uint8Array): number {
  const pages = countSound(chainFrom(image, placeAt(sectorOf(image, VTOC_PLACE), LINK)));
  return Math.min(pages, SECTORS_IN_TRACK) + 2 * countSoundFiles(image);
}

/** DOS reads a disk whatever its table of contents says of its shape, and some disks have nonsense there. */
export function hasCatalog(image: Uint8Array): boolean {
  const vtoc = sectorOf(image, VTOC_PLACE);
  const [track, sector] = vtoc.subarray(LINK);
  const isLinked = track > 0 && track < image.length / TRACK_SIZE && sector < SECTORS_IN_TRACK;
  return isLinked && (vtoc[VTOC.geometry + 1] === SECTORS_IN_TRACK || countSoundFiles(image) > 0);
}

/** Why an image cannot be used as a DOS 3.3 disk, as a sentence; nothing if it can. */
export function checkDisk(image: Uint8Array): string | undefined {
  if (!isDiskSize(image.length)) return `A DOS 3.3 disk image has ${DISK_SIZE} bytes, and this has ${image.length}.`;
  if (!hasCatalog(image)) {
    return holdsProdos(image) ? 'This is a ProDOS disk, not a DOS 3.3 one.' : 'This disk has no DOS 3.3 catalog.';
  }
  try {
    Array.from(new Volume(image).files());
  } catch (thrown) {
    return `This disk's catalog is damaged (${asDosError(thrown).message}).`;
  }
}
