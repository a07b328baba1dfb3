// WOZ 1 and 2: the bits of each track, in a file of chunks.
import { crc32 } from '../crc32.ts';
import { DiskError, littleEndian, textAt } from './disk.ts';
import type { Track } from './nibbles.ts';

const CHECKSUM = 8;
const FIRST_CHUNK = 12;
const CHUNK_HEADER = 8;
const INFO = { diskType: 1, writeProtected: 2 } as const;
const THREE_AND_A_HALF_INCH = 2;
/** The map has an entry for each quarter of a track. */
const STEPS_IN_TRACK = 4;
const MAPPED_TRACKS = 40;
const NO_TRACK = 0xff;
const VERSION_1_TRACK = { size: 6656, bitCount: 6648 } as const;
const VERSION_2_ENTRY = { size: 8, firstBlock: 0, bitCount: 4 } as const;
const BLOCK_SIZE = 512;
/** Twice what a drive can record. */
const MOST_BITS = 110_000;

const damaged = (fault: string): DiskError => new DiskError(`This WOZ image is damaged: ${fault}.`);

export const isWoz = (file: Uint8Array): boolean => /^WOZ\d\xff/.test(textAt(file, 0, 5));

function chunkNamed(file: Uint8Array, name: string): Uint8Array | undefined {
  for (let at = FIRST_CHUNK; /^\w{4}$/.test(textAt(file, at, 4)); ) {
    const end = at + CHUNK_HEADER + littleEndian(file, at + 4, 4);
    if (end > file.length) throw damaged('it is cut short');
    if (textAt(file, at, 4) === name) return file.subarray(at + CHUNK_HEADER, end);
    at = end;
  }
}

function trackAt(file: Uint8Array, table: Uint8Array, index: number): Track {
  const isVersion1 = textAt(file, 0, 4) === 'WOZ1';
  const entry = table.subarray(index * (isVersion1 ? VERSION_1_TRACK : VERSION_2_ENTRY).size);
  const bits = isVersion1 ? entry : file.subarray(littleEndian(entry, VERSION_2_ENTRY.firstBlock, 2) * BLOCK_SIZE);
  const length = isVersion1
    ? littleEndian(entry, VERSION_1_TRACK.bitCount, 2)
    : littleEndian(entry, VERSION_2_ENTRY.bitCount, 4);
  if (length > Math.min(MOST_BITS, bits.length * 8)) throw damaged('a track does not fit in it');
  return { bits, length, aligned: false };
}

export function readWoz(file: Uint8Array): { tracks: (Track | undefined)[]; writeProtected: boolean } {
  if (!/^WOZ[12]/.test(textAt(file, 0, 4))) throw new DiskError('Only versions 1 and 2 of WOZ images can be read.');
  const [info, map, table] = ['INFO', 'TMAP', 'TRKS'].map((name) => chunkNamed(file, name));
  if (!info || !map || !table) throw damaged('its tracks are missing');
  const checksum = littleEndian(file, CHECKSUM, 4);
  if (checksum !== 0 && checksum !== crc32(file.subarray(FIRST_CHUNK))) throw damaged('its checksum is wrong');
  if (info[INFO.diskType] === THREE_AND_A_HALF_INCH) {
    throw new DiskError('This WOZ image is of a 3.5-inch disk: convert it to a .po or .2mg image.');
  }
  if (map[0] === NO_TRACK && chunkNamed(file, 'FLUX')) {
    throw new DiskError('This WOZ image holds flux timings, not bits: convert it to a .dsk or .po image.');
  }
  const tracks = Array.from({ length: MAPPED_TRACKS }, (_, track) => {
    const index = map[track * STEPS_IN_TRACK] ?? NO_TRACK;
    return index === NO_TRACK ? undefined : trackAt(file, table, index);
  });
  return { tracks, writeProtected: info[INFO.writeProtected] === 1 };
}

export function updateWozChecksum(file: Uint8Array): void {
  new DataView(file.buffer, file.byteOffset).setUint32(CHECKSUM, crc32(file.subarray(FIRST_CHUNK)), true);
}
