import { sameBytes } from '../../same-bytes.ts';
import { DosError } from '../errors.ts';
import { layOutEmptyDisk } from './blank.ts';
import {
  CATALOG_TRACK,
  chainFrom,
  DELETED,
  ENTRY,
  ENTRY_SIZE,
  FIRST_ENTRY,
  FREE_MAP_SIZE,
  LINK,
  LOCKED,
  NAME_LENGTH,
  NEVER_USED,
  placeAt,
  placesInList,
  SECTOR_SIZE,
  SECTORS_IN_TRACK,
  sectorOf,
  TRACK_SIZE,
  TRACKS,
  VTOC,
  VTOC_PLACE,
} from './layout.ts';

/** A place in the catalog. Its `bytes` are good until the catalog is next read. */
export interface Slot {
  /** Which sector of the catalog it is in, and where in that sector. */
  readonly page: number;
  readonly offset: number;
  readonly place: number;
  readonly bytes: Uint8Array;
}

/** The catalog and the free-sector maps of a disk image, worked on through one buffer for each, as DOS does. */
export class Volume {
  readonly image: Uint8Array;
  onWrite: (() => void) | undefined;
  onErase: (() => void) | undefined;
  private readonly vtoc: Uint8Array;
  private readonly catalog: Uint8Array;

  constructor(image: Uint8Array, buffers: Uint8Array = new Uint8Array(2 * SECTOR_SIZE)) {
    this.image = image;
    this.vtoc = buffers.subarray(0, SECTOR_SIZE);
    this.catalog = buffers.subarray(SECTOR_SIZE);
  }

  read(place: number, into: Uint8Array): void {
    into.set(sectorOf(this.image, place));
  }

  write(place: number, from: Uint8Array): void {
    sectorOf(this.image, place).set(from);
    this.onWrite?.();
  }

  erase(): void {
    this.onErase?.();
    this.image.fill(0);
    this.onWrite?.();
  }

  format(): void {
    this.erase();
    layOutEmptyDisk(this.image);
    // The buffers are left holding what was last written from them.
    this.read(VTOC_PLACE + SECTORS_IN_TRACK - 1, this.catalog);
    this.read(VTOC_PLACE, this.vtoc);
    this.onWrite?.();
  }

  *slots(): Generator<Slot> {
    this.read(VTOC_PLACE, this.vtoc);
    let page = 0;
    for (const place of chainFrom(this.image, placeAt(this.vtoc, LINK))) {
      this.read(place, this.catalog);
      for (let offset = 0; FIRST_ENTRY + offset < SECTOR_SIZE; offset += ENTRY_SIZE) {
        const start = FIRST_ENTRY + offset;
        yield { page, offset, place, bytes: this.catalog.subarray(start, start + ENTRY_SIZE) };
      }
      page++;
    }
  }

  /** The catalog ends at the first slot that was never used. */
  *files(): Generator<Slot> {
    for (const slot of this.slots()) {
      if (slot.bytes[ENTRY.list] === NEVER_USED) return;
      if (holdsFile(slot)) yield slot;
    }
  }

  find(name: Uint8Array): Slot | undefined {
    for (const slot of this.files()) if (sameBytes(nameIn(slot), name)) return slot;
  }

  freeSlot(): Slot {
    for (const slot of this.slots()) if (!holdsFile(slot)) return slot;
    throw new DosError('DISK FULL');
  }

  slotAt(page: number, offset: number): Slot {
    for (const slot of this.slots()) if (slot.page === page && slot.offset === offset) return slot;
    throw new DosError('I/O ERROR');
  }

  saveSlot(slot: Slot): void {
    this.write(slot.place, this.catalog);
  }

  /** The entry stays, with the track of its sector list moved to the end of its name, so that it can be recovered. */
  delete(slot: Slot): void {
    const { bytes } = unlocked(slot);
    const firstList = placeAt(bytes, ENTRY.list);
    bytes[ENTRY.lastLetter] = bytes[ENTRY.list];
    bytes[ENTRY.list] = DELETED;
    this.saveSlot(slot);
    for (const list of chainFrom(this.image, firstList)) {
      for (const place of [list, ...placesInList(sectorOf(this.image, list))]) {
        const track = place >> 8;
        if (track !== 0 && track < this.tracks) this.setFreeMap(track, this.freeMap(track) | (1 << (place & 0xff)));
      }
    }
    this.write(VTOC_PLACE, this.vtoc);
  }

  /**
   * Takes all the free sectors of a track, as a bit for each, for one file. The search goes on from the track last
   * taken: outwards from the catalog to one edge of the disk, and then from the catalog to the other.
   */
  takeTrack(): { track: number; sectors: number } {
    const { vtoc } = this;
    this.read(VTOC_PLACE, vtoc);
    let track = vtoc[VTOC.lastTrack];
    let direction = vtoc[VTOC.direction] & 0x80 ? -1 : 1;
    for (let tries = 0; tries < 2 * this.tracks; tries++) {
      track += direction;
      if (track <= 0 || track >= this.tracks) {
        direction = track <= 0 ? 1 : -1;
        track = CATALOG_TRACK + direction;
      }
      const sectors = this.freeMap(track);
      if (sectors === 0) continue;
      vtoc.set([track, direction], VTOC.lastTrack);
      this.setFreeMap(track, 0);
      this.write(VTOC_PLACE, vtoc);
      return { track, sectors };
    }
    throw new DosError('DISK FULL');
  }

  giveBack(track: number, sectors: number): void {
    this.read(VTOC_PLACE, this.vtoc);
    this.setFreeMap(track, this.freeMap(track) | sectors);
    this.write(VTOC_PLACE, this.vtoc);
  }

  freeSectors(): number {
    this.read(VTOC_PLACE, this.vtoc);
    let count = 0;
    for (let track = 1; track < this.tracks; track++) {
      for (let sectors = this.freeMap(track); sectors !== 0; sectors &= sectors - 1) count++;
    }
    return count;
  }

  /** More than the usual number only if the table of contents in hand and the image both have them. */
  private get tracks(): number {
    return Math.max(TRACKS, Math.min(this.vtoc[VTOC.geometry], this.image.length / TRACK_SIZE));
  }

  private freeMap(track: number): number {
    const at = VTOC.freeMaps + track * FREE_MAP_SIZE;
    return (this.vtoc[at] << 8) | this.vtoc[at + 1];
  }

  private setFreeMap(track: number, sectors: number): void {
    const at = VTOC.freeMaps + track * FREE_MAP_SIZE;
    this.vtoc[at] = sectors >> 8;
    this.vtoc[at + 1] = sectors;
  }
}

function holdsFile({ bytes }: Slot): boolean {
  return bytes[ENTRY.list] !== NEVER_USED && bytes[ENTRY.list] < 0x80;
}

export function nameIn({ bytes }: Slot): Uint8Array {
  return bytes.subarray(ENTRY.name, ENTRY.name + NAME_LENGTH);
}

export function unlocked(slot: Slot): Slot {
  if (slot.bytes[ENTRY.type] & LOCKED) throw new DosError('FILE LOCKED');
  return slot;
}
