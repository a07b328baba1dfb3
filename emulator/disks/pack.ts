import { SECTOR_SIZE, SECTORS_IN_TRACK } from '../dos/disk/layout.ts';
import { sameBytes } from '../same-bytes.ts';
import { type Container, openContainer } from './containers.ts';
import type { Disk, DiskSystem } from './disk.ts';
import { isDamaged } from './files.ts';
import { rewriteSector } from './nibbles.ts';
import { reorder, sectorAt } from './order.ts';
import { updateWozChecksum } from './woz.ts';
import { withoutWrapper } from './wrappers.ts';

/** For a plain image in its system's own order. */
export const PLAIN_EXTENSIONS: Readonly<Record<DiskSystem, string>> = { dos33: '.dsk', prodos: '.po' };

export interface PackedDisk {
  readonly bytes: Uint8Array;
  /** Present if `bytes` must not replace the file, and is a plain image instead. `reason` can follow "since". */
  readonly copy?: { readonly extension: string; readonly reason: string };
}

/** Changes the container's file, or says why it cannot. */
function writeInto({ format, sectors, tracks, writeProtected }: Container, changed: Uint8Array): string | undefined {
  const kept = changed.subarray(0, sectors.length);
  if (changed.subarray(sectors.length).some(Boolean)) return 'the image is shorter than the disk';
  if (writeProtected) return 'the image is marked as write-protected';
  if (format === 'DiskCopy') return 'DiskCopy images cannot be written';
  if (!tracks) sectors.set(kept);
  for (let index = 0; tracks && index < kept.length / SECTOR_SIZE; index++) {
    if (sameBytes(sectorAt(kept, index), sectorAt(sectors, index))) continue;
    const track = tracks[Math.floor(index / SECTORS_IN_TRACK)];
    const recorded = track.sectors.get(index % SECTORS_IN_TRACK);
    if (!recorded) return 'the image has unreadable sectors where the changes belong';
    rewriteSector(track, recorded, sectorAt(kept, index));
  }
}

/** The disk's file with `image` in it, in the same container and sector order, and all else as it was. */
export function packDisk({ file, system, order }: Omit<Disk, 'image'>, image: Uint8Array): PackedDisk {
  const bytes = new Uint8Array(file);
  const container = openContainer(bytes);
  const before = reorder(container.sectors, order, system, image.length);
  if (sameBytes(before, image)) return { bytes };
  const reason = isDamaged({ system, image: before })
    ? 'the disk was already damaged'
    : writeInto(container, reorder(image, system, order));
  if (reason) return { bytes: new Uint8Array(image), copy: { extension: PLAIN_EXTENSIONS[system], reason } };
  if (container.format === 'WOZ') updateWozChecksum(withoutWrapper(bytes));
  return { bytes };
}
