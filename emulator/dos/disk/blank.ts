import {
  CATALOG_TRACK,
  DISK_SIZE,
  FREE_MAP_SIZE,
  LINK,
  PLACES_IN_LIST,
  SECTOR_SIZE,
  SECTORS_IN_TRACK,
  sectorOf,
  setPlace,
  TRACKS,
  VOLUME_NUMBER,
  VTOC,
  VTOC_PLACE,
} from './layout.ts';

/** Tracks 0 to 2 are where a bootable disk keeps DOS. They stay reserved, so that a disk holds what a real one does. */
const FIRST_FILE_TRACK = 3;

/** Writes an empty catalog, and its table of contents, on an image of zeros. */
export function layOutEmptyDisk(image: Uint8Array): Uint8Array {
  for (let sector = 2; sector < SECTORS_IN_TRACK; sector++) {
    setPlace(sectorOf(image, VTOC_PLACE + sector), LINK, VTOC_PLACE + sector - 1);
  }
  const vtoc = sectorOf(image, VTOC_PLACE);
  vtoc.set([4, CATALOG_TRACK, SECTORS_IN_TRACK - 1]);
  vtoc[VTOC.release] = 3;
  vtoc[VTOC.volume] = VOLUME_NUMBER;
  vtoc[VTOC.placesInList] = PLACES_IN_LIST;
  vtoc.set([CATALOG_TRACK, 1], VTOC.lastTrack);
  vtoc.set([TRACKS, SECTORS_IN_TRACK, SECTOR_SIZE & 0xff, SECTOR_SIZE >> 8], VTOC.geometry);
  for (let track = FIRST_FILE_TRACK; track < TRACKS; track++) {
    if (track !== CATALOG_TRACK) vtoc.set([0xff, 0xff], VTOC.freeMaps + track * FREE_MAP_SIZE);
  }
  return image;
}

/** A formatted disk with no files and 496 free sectors. It holds no DOS, so it does not boot. */
export function blankDisk(): Uint8Array {
  return layOutEmptyDisk(new Uint8Array(DISK_SIZE));
}
