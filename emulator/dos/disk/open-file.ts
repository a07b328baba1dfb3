import { DosError } from '../errors.ts';
import {
  chainFrom,
  ENTRY,
  LINK,
  LIST,
  LOCKED,
  PLACES_IN_LIST,
  placeAt,
  SECTOR_SIZE,
  setPlace,
  setWord,
  wordAt,
} from './layout.ts';
import type { Slot, Volume } from './volume.ts';

/** The file manager's work area, where an open file keeps all its state. */
export const WORK = {
  firstList: 0,
  list: 2,
  flags: 4,
  data: 5,
  catalogPage: 7,
  catalogOffset: 8,
  /** The index in the file of the first sector on the list in hand, and of the data sector in hand. */
  listIndex: 11,
  dataIndex: 15,
  positionSector: 19,
  positionByte: 21,
  recordLength: 23,
  sectors: 29,
  spareTrack: 32,
  spareSectors: 33,
  type: 37,
} as const;

const LIST_CHANGED = 0x80;
const DATA_CHANGED = 0x40;
const GREW = 0x02;
const NO_SECTOR = 0xffff;

export interface FileBuffers {
  readonly work: Uint8Array;
  readonly list: Uint8Array;
  readonly data: Uint8Array;
}

/** Reads and writes a file through its buffers. It has no state of its own, so one may be made for each use. */
export class OpenFile {
  private readonly volume: Volume;
  private readonly work: Uint8Array;
  private readonly list: Uint8Array;
  private readonly data: Uint8Array;

  constructor(volume: Volume, { work, list, data }: FileBuffers) {
    this.volume = volume;
    this.work = work;
    this.list = list;
    this.data = data;
  }

  /** Without the lock bit. */
  get type(): number {
    return this.work[WORK.type] & ~LOCKED;
  }

  get recordLength(): number {
    return wordAt(this.work, WORK.recordLength);
  }

  set recordLength(length: number) {
    setWord(this.work, WORK.recordLength, length);
  }

  get position(): number {
    return wordAt(this.work, WORK.positionSector) * SECTOR_SIZE + this.work[WORK.positionByte];
  }

  set position(position: number) {
    setWord(this.work, WORK.positionSector, position >> 8);
    this.work[WORK.positionByte] = position;
  }

  get slot(): Slot {
    return this.volume.slotAt(this.work[WORK.catalogPage], this.work[WORK.catalogOffset]);
  }

  get hasGrown(): boolean {
    return (this.work[WORK.flags] & GREW) !== 0;
  }

  open(slot: Slot): void {
    this.work.fill(0);
    this.attach(slot);
  }

  create(name: Uint8Array, type: number): void {
    const slot = this.volume.freeSlot();
    this.work.fill(0);
    const place = this.allocate();
    setPlace(slot.bytes, ENTRY.list, place);
    slot.bytes[ENTRY.type] = type;
    slot.bytes.set(name, ENTRY.name);
    setWord(slot.bytes, ENTRY.sectors, 1);
    this.volume.saveSlot(slot);
    this.volume.write(place, this.list.fill(0));
    this.attach(slot);
  }

  /** Gives nothing, and stays where it is, at a sector that was never written. */
  readByte(): number | undefined {
    if (!this.fetchData(false)) return undefined;
    return this.data[this.position++ & 0xff];
  }

  writeByte(byte: number): void {
    if (this.work[WORK.type] & LOCKED) throw new DosError('FILE LOCKED');
    this.fetchData(true);
    this.data[this.position++ & 0xff] = byte;
    this.work[WORK.flags] |= DATA_CHANGED;
  }

  /** Until this, the catalog has the file's old size and the rest of its last track is not free. */
  close(): void {
    const { volume, work } = this;
    this.flushData();
    this.flushList();
    if (work[WORK.spareTrack] !== 0) volume.giveBack(work[WORK.spareTrack], wordAt(work, WORK.spareSectors));
    work[WORK.spareTrack] = 0;
    if (this.hasGrown) {
      const { slot } = this;
      setWord(slot.bytes, ENTRY.sectors, wordAt(work, WORK.sectors));
      volume.saveSlot(slot);
    }
  }

  private attach({ page, offset, bytes }: Slot): void {
    const { work } = this;
    const firstList = placeAt(bytes, ENTRY.list);
    setPlace(work, WORK.firstList, firstList);
    setPlace(work, WORK.list, firstList);
    work.set([page, offset], WORK.catalogPage);
    work[WORK.type] = bytes[ENTRY.type];
    setWord(work, WORK.sectors, wordAt(bytes, ENTRY.sectors));
    setWord(work, WORK.dataIndex, NO_SECTOR);
    this.recordLength = 1;
    this.volume.read(firstList, this.list);
  }

  private fetchData(extend: boolean): boolean {
    const { work, list, data } = this;
    const index = wordAt(work, WORK.positionSector);
    if (index === wordAt(work, WORK.dataIndex)) return true;
    this.flushData();
    if (!this.fetchList(index - (index % PLACES_IN_LIST), extend)) return false;
    const offset = LIST.places + (index % PLACES_IN_LIST) * 2;
    if (placeAt(list, offset) !== 0) this.volume.read(placeAt(list, offset), data);
    else if (extend) {
      setPlace(list, offset, this.allocate());
      data.fill(0);
      work[WORK.flags] |= LIST_CHANGED;
    } else return false;
    setPlace(work, WORK.data, placeAt(list, offset));
    setWord(work, WORK.dataIndex, index);
    return true;
  }

  private fetchList(firstIndex: number, extend: boolean): boolean {
    const { volume, work, list } = this;
    if (firstIndex === wordAt(work, WORK.listIndex)) return true;
    this.flushList();
    let index = 0;
    for (const place of chainFrom(volume.image, placeAt(work, WORK.firstList))) {
      volume.read(place, list);
      setPlace(work, WORK.list, place);
      setWord(work, WORK.listIndex, index);
      if (index === firstIndex) return true;
      index += PLACES_IN_LIST;
      if (extend && placeAt(list, LINK) === 0) this.addList(place, index);
    }
    return false;
  }

  private addList(lastPlace: number, firstIndex: number): void {
    const place = this.allocate();
    const added = new Uint8Array(SECTOR_SIZE);
    setWord(added, LIST.firstIndex, firstIndex);
    this.volume.write(place, added);
    setPlace(this.list, LINK, place);
    this.volume.write(lastPlace, this.list);
  }

  /** Sectors go from the highest down, on a track that the file has to itself while it is open. */
  private allocate(): number {
    const { work } = this;
    let spare = wordAt(work, WORK.spareSectors);
    if (work[WORK.spareTrack] === 0 || spare === 0) {
      const { track, sectors } = this.volume.takeTrack();
      work[WORK.spareTrack] = track;
      spare = sectors;
    }
    const sector = 31 - Math.clz32(spare);
    setWord(work, WORK.spareSectors, spare ^ (1 << sector));
    setWord(work, WORK.sectors, wordAt(work, WORK.sectors) + 1);
    work[WORK.flags] |= GREW;
    return (work[WORK.spareTrack] << 8) | sector;
  }

  private flushData(): void {
    this.flush(DATA_CHANGED, WORK.data, this.data);
  }

  private flushList(): void {
    this.flush(LIST_CHANGED, WORK.list, this.list);
  }

  private flush(flag: number, placeOffset: number, buffer: Uint8Array): void {
    const { work } = this;
    if (work[WORK.flags] & flag) this.volume.write(placeAt(work, placeOffset), buffer);
    work[WORK.flags] &= ~flag;
  }
}
