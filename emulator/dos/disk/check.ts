import { asDosError } from '../errors.ts';
import { DISK_SIZE, LINK, placeAt, SECTORS_IN_TRACK, sectorOf, VTOC, VTOC_PLACE } from './layout.ts';
import { Volume } from './volume.ts';

/** Where a ProDOS volume's header is in an image in ProDOS order, and in one in DOS order. */
const PRODOS_HEADERS = [0x400, 0xb00];

function holdsProdos(image: Uint8Array): boolean {
  return PRODOS_HEADERS.some(
    (at) => image[at + 4] >> 4 === 0xf && image[at + 0x23] === 0x27 && image[at + 0x24] === 13,
  );
}

/** Why an image cannot be used as a DOS 3.3 disk, as a sentence; nothing if it can. */
export function checkDisk(image: Uint8Array): string | undefined {
  if (image.length !== DISK_SIZE) return `A DOS 3.3 disk image has ${DISK_SIZE} bytes, and this has ${image.length}.`;
  const vtoc = sectorOf(image, VTOC_PLACE);
  if (vtoc[VTOC.geometry + 1] !== SECTORS_IN_TRACK || placeAt(vtoc, LINK) === 0) {
    return holdsProdos(image) ? 'This is a ProDOS disk, not a DOS 3.3 one.' : 'This disk has no DOS 3.3 catalog.';
  }
  try {
    Array.from(new Volume(image).files());
  } catch (thrown) {
    return `This disk's catalog is damaged (${asDosError(thrown).message}).`;
  }
}
