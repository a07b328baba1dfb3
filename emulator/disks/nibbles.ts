// The 16-sector track: an address field and a data field for each sector, in bytes that a drive can record.
import { SECTOR_SIZE, SECTORS_IN_TRACK } from '../dos/disk/layout.ts';

/** A loop of bits, high bit first. */
export interface Track {
  /** A view of the file. */
  readonly bits: Uint8Array;
  readonly length: number;
  /** Each byte is a nibble, and the zero bits that separated them were not kept. */
  readonly aligned: boolean;
}

export interface RecordedSector {
  readonly bytes: Uint8Array;
  /** The bit of the track at which each nibble of its data field starts. */
  readonly starts: readonly number[];
}

export interface TrackReading {
  /** By physical number. One that cannot be read is missing. */
  readonly sectors: Map<number, RecordedSector>;
  readonly has13Sectors: boolean;
}

const ADDRESS_MARK = 0xd5aa96;
const OLD_ADDRESS_MARK = 0xd5aab5;
const DATA_MARK = 0xd5aaad;
const ADDRESS_FIELD_SIZE = 8;
/** How far after its address a sector's data may start. */
const LONGEST_GAP = 64;
/** The low two bits of each byte come first, three pairs to a nibble; then each byte's high six; then a checksum. */
const LOW_BIT_NIBBLES = 86;
const DATA_FIELD_SIZE = LOW_BIT_NIBBLES + SECTOR_SIZE + 1;

/** The 64 nibbles for six bits: below the high bit, two ones together, and at most one pair of zeros. */
const NIBBLES = Array.from({ length: 128 }, (_, low) => low + 128).filter((nibble) => {
  const bits = nibble.toString(2).slice(1);
  return bits.includes('11') && !/000|00.*00/.test(bits);
});
const SIX_BITS = new Map(NIBBLES.map((nibble, value) => [nibble, value]));

const swapPair = (pair: number): number => ((pair & 1) << 1) | ((pair >> 1) & 1);
const pairShift = (at: number): number => 2 * Math.floor(at / LOW_BIT_NIBBLES);

function decodeField(field: readonly number[]): Uint8Array | undefined {
  if (field.length < DATA_FIELD_SIZE || !field.every((nibble) => SIX_BITS.has(nibble))) return undefined;
  let sum = 0;
  const values = field.map((nibble) => {
    sum ^= SIX_BITS.get(nibble) ?? 0;
    return sum;
  });
  if (sum !== 0) return undefined;
  return new Uint8Array(SECTOR_SIZE).map(
    (_, at) => (values[LOW_BIT_NIBBLES + at] << 2) | swapPair(values[at % LOW_BIT_NIBBLES] >> pairShift(at)),
  );
}

function encodeField(bytes: Uint8Array): number[] {
  const values = new Uint8Array(DATA_FIELD_SIZE);
  for (const [at, byte] of bytes.entries()) {
    values[at % LOW_BIT_NIBBLES] |= swapPair(byte) << pairShift(at);
    values[LOW_BIT_NIBBLES + at] = byte >> 2;
  }
  return Array.from(values, (value, at) => NIBBLES[value ^ (values[at - 1] ?? 0)]);
}

/** Goes round twice, since a sector may lie across the place where the recording starts. */
function nibblesOf({ bits, length, aligned }: Track): { nibbles: number[]; starts: number[] } {
  const [nibbles, starts]: number[][] = [[], []];
  let latch = 0;
  for (let count = 0; count < 2 * length; count++) {
    const at = count % length;
    latch = (latch << 1) | ((bits[at >> 3] >> (~at & 7)) & 1);
    if (aligned ? at % 8 < 7 : latch < 0x80) continue;
    if (latch >= 0x80) {
      nibbles.push(latch);
      starts.push(count - 7);
    }
    latch = 0;
  }
  return { nibbles, starts };
}

export function readTrack(track: Track, trackNumber: number): TrackReading {
  const { nibbles, starts } = nibblesOf(track);
  const sectors = new Map<number, RecordedSector>();
  let has13Sectors = false;
  let address: { sector: number; end: number } | undefined;
  for (let at = 3; at < nibbles.length; at++) {
    const mark = (nibbles[at - 3] << 16) | (nibbles[at - 2] << 8) | nibbles[at - 1];
    has13Sectors ||= mark === OLD_ADDRESS_MARK;
    if (mark === ADDRESS_MARK) {
      // Each value is two nibbles: its odd bits, then its even ones.
      const [volume, found, sector, sum] = [0, 2, 4, 6].map((i) => ((nibbles[at + i] << 1) | 1) & nibbles[at + i + 1]);
      const isSound = (volume ^ found ^ sector) === sum && found === trackNumber && sector < SECTORS_IN_TRACK;
      address = isSound ? { sector, end: at + ADDRESS_FIELD_SIZE } : undefined;
    } else if (mark === DATA_MARK && address && at - address.end <= LONGEST_GAP && !sectors.has(address.sector)) {
      const bytes = decodeField(nibbles.slice(at, at + DATA_FIELD_SIZE));
      if (bytes) sectors.set(address.sector, { bytes, starts: starts.slice(at, at + DATA_FIELD_SIZE) });
    }
  }
  return { sectors, has13Sectors };
}

/** Records new contents over a sector's data field, and leaves every other bit of the track as it was. */
export function rewriteSector({ bits, length }: Track, { starts }: RecordedSector, bytes: Uint8Array): void {
  for (const [index, nibble] of encodeField(bytes).entries()) {
    for (let bit = 0; bit < 8; bit++) {
      const at = (starts[index] + bit) % length;
      const mask = 0x80 >> (at & 7);
      bits[at >> 3] = nibble & (0x80 >> bit) ? bits[at >> 3] | mask : bits[at >> 3] & ~mask;
    }
  }
}
