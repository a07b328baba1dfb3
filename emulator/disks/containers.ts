// Finds the sectors in a file, whatever is on them.
import { SECTOR_SIZE, SECTORS_IN_TRACK, TRACK_SIZE, TRACKS } from '../dos/disk/layout.ts';
import { bigEndian, DiskError, littleEndian, type SectorOrder, textAt } from './disk.ts';
import { readTrack, type Track, type TrackReading } from './nibbles.ts';
import { sectorAt } from './order.ts';
import { isWoz, readWoz } from './woz.ts';
import { withoutWrapper } from './wrappers.ts';

export interface Container {
  readonly format: 'plain' | '2IMG' | 'DiskCopy' | 'nibble' | 'WOZ';
  /** A view of the file, unless they were decoded from `tracks`. */
  readonly sectors: Uint8Array;
  /** The orders that they may be in, the likeliest first. */
  readonly orders: readonly SectorOrder[];
  readonly writeProtected?: boolean;
  readonly tracks?: readonly (Track & TrackReading)[];
}

const TWO_IMG = { format: 0x0c, flags: 0x10, blocks: 0x14, start: 0x18, length: 0x1c, headerSize: 64 } as const;
const TWO_IMG_FORMAT = { dos33: 0, prodos: 1, nibbles: 2 } as const;
const TWO_IMG_LOCKED = 0x80000000;
const DISK_COPY = { length: 0x40, tagLength: 0x44, magic: 0x52, headerSize: 0x54 } as const;
const BLOCK_SIZE = 512;
/** Of a .nib and of a .nb2. */
const NIBBLE_TRACK_SIZES = [6656, 6384];
const MOST_NIBBLE_TRACKS = 41;
const UNRECORDED: Track = { bits: new Uint8Array(), length: 0, aligned: true };

function fromTracks(format: Container['format'], recorded: readonly (Track | undefined)[]): Container {
  const all = recorded.map((track = UNRECORDED, number) => ({ ...track, ...readTrack(track, number) }));
  const tracks = all.slice(0, Math.max(TRACKS, all.findLastIndex((track) => track.sectors.size > 0) + 1));
  const sectors = new Uint8Array(tracks.length * TRACK_SIZE);
  for (const [number, track] of tracks.entries()) {
    for (const [sector, { bytes }] of track.sectors) sectorAt(sectors, number * SECTORS_IN_TRACK + sector).set(bytes);
  }
  return { format, sectors, orders: ['physical'], tracks };
}

function fromNibbles(bytes: Uint8Array): Container | undefined {
  const size = NIBBLE_TRACK_SIZES.find((each) => bytes.length % each === 0);
  const length = size ? bytes.length / size : 0;
  if (!size || length < TRACKS || length > MOST_NIBBLE_TRACKS) return undefined;
  if (bytes.filter((byte) => byte > 0x7f).length < bytes.length / 2) return undefined;
  const trackAt = (start: number): Track => ({ bits: bytes.subarray(start), length: size * 8, aligned: true });
  return fromTracks(
    'nibble',
    Array.from({ length }, (_, track) => trackAt(track * size)),
  );
}

function fromTwoImg(file: Uint8Array): Container {
  const field = (at: number): number => littleEndian(file, at, 4);
  const start = field(TWO_IMG.start) || TWO_IMG.headerSize;
  // One emulator leaves the length at zero.
  const length = field(TWO_IMG.length) || field(TWO_IMG.blocks) * BLOCK_SIZE;
  if (start + length > file.length) throw new DiskError('This 2IMG image is damaged: it is cut short.');
  const sectors = file.subarray(start, start + length);
  const format = field(TWO_IMG.format);
  const writeProtected = field(TWO_IMG.flags) >= TWO_IMG_LOCKED;
  if (format === TWO_IMG_FORMAT.dos33 || format === TWO_IMG_FORMAT.prodos) {
    const orders: SectorOrder[] = format === TWO_IMG_FORMAT.dos33 ? ['dos33', 'prodos'] : ['prodos', 'dos33'];
    return { format: '2IMG', sectors, orders, writeProtected };
  }
  const nibbles = format === TWO_IMG_FORMAT.nibbles && fromNibbles(sectors);
  if (!nibbles) throw new DiskError('This 2IMG image is damaged: its header does not match its contents.');
  return { ...nibbles, writeProtected };
}

function fromDiskCopy(file: Uint8Array): Container | undefined {
  const { length, tagLength, magic, headerSize } = DISK_COPY;
  const end = headerSize + bigEndian(file, length, 4);
  if (textAt(file, magic, 2) !== '\x01\0' || end + bigEndian(file, tagLength, 4) !== file.length) return undefined;
  return { format: 'DiskCopy', sectors: file.subarray(headerSize, end), orders: ['prodos'] };
}

/** Any file that is nothing else is taken as plain sectors. */
export function openContainer(wrapped: Uint8Array): Container {
  const file = withoutWrapper(wrapped);
  if (isWoz(file)) {
    const { tracks, writeProtected } = readWoz(file);
    return { ...fromTracks('WOZ', tracks), writeProtected };
  }
  if (textAt(file, 0, 4) === '2IMG') return fromTwoImg(file);
  const plain: Container = { format: 'plain', sectors: file, orders: ['dos33', 'prodos', 'physical'] };
  return fromDiskCopy(file) ?? fromNibbles(file) ?? plain;
}

/** The sectors that could not be read, counted from the start of the disk in physical order. */
export function unreadSectors({ tracks, sectors }: Container): number[] {
  if (!tracks) return [];
  return Array.from({ length: sectors.length / SECTOR_SIZE }, (_, index) => index).filter(
    (index) => !tracks[Math.floor(index / SECTORS_IN_TRACK)].sectors.has(index % SECTORS_IN_TRACK),
  );
}
