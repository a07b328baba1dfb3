export type DiskSystem = 'dos33' | 'prodos';

/** The order of each track's sectors in an image: as DOS 3.3 or ProDOS numbers them, or as they pass the head. */
export type SectorOrder = DiskSystem | 'physical';

export { LARGEST_DISK_FILE } from '../largest-files.ts';

/** What a machine mounts. */
export interface DiskImage {
  readonly system: DiskSystem;
  /** In that system's own sector order. */
  readonly image: Uint8Array;
}

/** A disk, and what it takes to put it back in its file. Plain data, so it can be stored or posted to a worker. */
export interface Disk extends DiskImage {
  /** The file that it came from, which `image` shares nothing with. */
  readonly file: Uint8Array;
  /** The order in which that file has its sectors. */
  readonly order: SectorOrder;
}

/** The only error that this folder throws. Its message is a sentence that names the cause. */
export class DiskError extends Error {
  override readonly name = 'DiskError';
}

export const textAt = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

/** Low byte first. What lies past the end counts as zero, so that a short file fails a check and does not throw. */
export const littleEndian = (bytes: Uint8Array, at: number, size: number): number =>
  bytes.subarray(at, at + size).reduceRight((value, byte) => value * 256 + byte, 0);

export const bigEndian = (bytes: Uint8Array, at: number, size: number): number =>
  bytes.subarray(at, at + size).reduce((value, byte) => value * 256 + byte, 0);
