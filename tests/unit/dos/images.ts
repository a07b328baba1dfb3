import fc from 'fast-check';
import { blankDisk, DosError, readCatalog, readFile, writeFile } from '../../../emulator/dos/disk/index.ts';

export const offsetOf = (track, sector) => (track * 16 + sector) * 256;

export function binary(length, seed = 1) {
  return { type: 'B', address: 768, bytes: new Uint8Array(length).map((_, index) => index * 7 + seed) };
}

export function diskWith(files, from = blankDisk()) {
  const image = from.slice();
  for (const [name, file] of Object.entries(files)) writeFile(image, name, file);
  return image;
}

export function filesOn(image) {
  return Object.fromEntries(readCatalog(image).map(({ name }) => [name, readFile(image, name)]));
}

/** The DOS error that `action` ends with, if any. Any other exception fails the test. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof DosError) return error.message;
    throw error;
  }
}

const sound = diskWith({ A: binary(600), B: binary(40000), T: { type: 'T', bytes: new Uint8Array(700).fill(0xc1) } });
/** The table of contents, the first catalog sectors, and the files' sector lists. */
const STRUCTURE = [
  offsetOf(17, 0),
  offsetOf(17, 15),
  offsetOf(17, 14),
  offsetOf(18, 15),
  offsetOf(19, 15),
  offsetOf(29, 15),
];
const hit = fc.tuple(
  fc.constantFrom(...STRUCTURE),
  fc.oneof(fc.constantFrom(1, 11, 12, 46, 48, 81), fc.nat(254)),
  fc.oneof(fc.constantFrom(17, 18, 19, 29), fc.nat(255)),
  fc.oneof(fc.constantFrom(0, 14, 15), fc.nat(255)),
);

/** Disks holding A, B and T, with links that loop or point anywhere; and plain noise. */
export const damagedDisks = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.array(hit, { minLength: 1, maxLength: 6 }).map((hits) => {
      const image = sound.slice();
      for (const [sector, offset, ...place] of hits) image.set(place, sector + offset);
      return image;
    }),
  },
  {
    weight: 1,
    arbitrary: fc
      .tuple(fc.uint8Array({ minLength: 251, maxLength: 251 }), fc.constantFrom(15, 31, 255))
      .map(([noise, mask]) => sound.map((_, index) => noise[index % noise.length] & mask)),
  },
);
