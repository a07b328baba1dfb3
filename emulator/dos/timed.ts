// The disk's structures as the running DOS works on them: taking its time, and heeding its POKEs.
import type { Machine } from '../firmware/machine.ts';
import { bytesAt } from './buffers.ts';
import { DOS_COST } from './costs.ts';
import {
  chainFrom,
  ENTRY,
  NEVER_USED,
  PLACES_IN_LIST,
  placeAt,
  SECTOR_SIZE,
  VTOC_PLACE,
  wordAt,
} from './disk/layout.ts';
import { type FileBuffers, OpenFile, WORK } from './disk/open-file.ts';
import { nameIn, type Slot, Volume } from './disk/volume.ts';
import type { Drive } from './drive.ts';
import { VOLUME_BUFFERS } from './locations.ts';
import { CONTENTS_TRACK } from './patches.ts';

export class TimedVolume extends Volume {
  readonly machine: Machine;

  constructor({ disk, machine, onErase, onWrite }: Drive) {
    super(disk, bytesAt(machine, VOLUME_BUFFERS, 2 * SECTOR_SIZE));
    Object.assign(this, { onErase, onWrite });
    this.machine = machine;
  }

  override read(place: number, into: Uint8Array): void {
    super.read(this.relocated(place), into);
  }

  override write(place: number, from: Uint8Array): void {
    super.write(this.relocated(place), from);
  }

  /** The slots up to the first that was never used. */
  *slotsInUse(): Generator<Slot> {
    for (const slot of this.slots()) {
      this.machine.charge(DOS_COST.entryPassed + (slot.offset === 0 ? DOS_COST.catalogSector : 0));
      if (slot.bytes[ENTRY.list] === NEVER_USED) return;
      yield slot;
    }
  }

  /** A search that fails is followed by one for a free slot, whether or not a file is to be made. */
  override find(name: Uint8Array): Slot | undefined {
    return this.search(name, 'file') ?? this.search(name, 'freeSlot');
  }

  override freeSlot(): Slot {
    this.machine.charge(DOS_COST.create);
    return super.freeSlot();
  }

  override delete(slot: Slot): void {
    const lists = [...chainFrom(this.image, placeAt(slot.bytes, ENTRY.list))].length;
    const sectors = Math.max(0, wordAt(slot.bytes, ENTRY.sectors) - lists);
    super.delete(slot);
    this.machine.charge(lists * DOS_COST.listDeleted + sectors * DOS_COST.sectorDeleted);
  }

  private search(name: Uint8Array, goal: 'file' | 'freeSlot'): Slot | undefined {
    for (const slot of this.slotsInUse()) {
      const isDeleted = slot.bytes[ENTRY.list] > 0x7f;
      if (isDeleted && goal === 'freeSlot') break;
      if (isDeleted) continue;
      const differsAt = nameIn(slot).findIndex((code, index) => code !== name[index]);
      if (differsAt < 0) return slot;
      this.machine.charge(differsAt * DOS_COST.letterMatched);
    }
    return undefined;
  }

  private relocated(place: number): number {
    return place === VTOC_PLACE ? this.machine.ram[CONTENTS_TRACK] << 8 : place;
  }
}

export class TimedFile extends OpenFile {
  private readonly machine: Machine;
  private readonly state: Uint8Array;

  constructor(volume: TimedVolume, buffers: FileBuffers) {
    super(volume, buffers);
    this.machine = volume.machine;
    this.state = buffers.work;
  }

  override readByte(): number | undefined {
    return this.isInHand ? super.readByte() : this.moving(() => super.readByte());
  }

  override writeByte(byte: number): void {
    if (this.isInHand) super.writeByte(byte);
    else this.moving(() => super.writeByte(byte));
  }

  /** A file that has grown has its entry found again, to be given its new size. */
  override close(): void {
    if (this.hasGrown) this.machine.charge(this.state[WORK.catalogPage] * DOS_COST.catalogSector);
    super.close();
  }

  private get isInHand(): boolean {
    return this.position >> 8 === wordAt(this.state, WORK.dataIndex);
  }

  /** DOS goes forwards from the list in hand, and to go back it starts again from the first. */
  private moving<Result>(access: () => Result): Result {
    const { state } = this;
    const [fromList, size] = [wordAt(state, WORK.listIndex), wordAt(state, WORK.sectors)];
    const result = access();
    const toList = wordAt(state, WORK.listIndex);
    const lists = (toList >= fromList ? toList - fromList : toList + PLACES_IN_LIST) / PLACES_IN_LIST;
    const added = wordAt(state, WORK.sectors) - size;
    this.machine.charge(
      DOS_COST.dataSector + Math.floor(lists) * DOS_COST.list + Math.max(0, added) * DOS_COST.newSector,
    );
    return result;
  }
}
