import type { Machine } from '../../firmware/machine.ts';
import { IO_PAGE } from '../../hardware/address-space.ts';
import { countedText, type Overlay, overlay } from '../overlay.ts';
import { damageIn } from '../volume/damage.ts';
import { type Entry, isName } from '../volume/entry.ts';
import { refuse } from '../volume/errors.ts';
import { find } from '../volume/folders.ts';
import { blankVolume, imageDevice, Volume } from '../volume/volume.ts';
import * as at from './locations.ts';
import { chargePath, chargeSearch } from './pace.ts';
import { ramDisk } from './ram-disk.ts';

export type OpenFile = Overlay<typeof at.OPEN_FILE>;
export type Parameters = Overlay<typeof at.PARAMETERS>;

/** A path, as far as its volume. */
export interface Place {
  readonly volume: Volume;
  readonly names: string[];
}

/** The drives, and views of what the file calls keep in RAM. */
export class Kernel {
  readonly machine: Machine;
  readonly globals: Overlay<typeof at.SYSTEM_GLOBALS>;
  readonly files: readonly OpenFile[];
  readonly ramDisk: Volume;
  /** Whether the call under way has changed the disk. */
  written = false;
  /** Called after each file call that changes the disk. */
  onWrite: (() => void) | undefined;
  private image!: Uint8Array;
  private volume!: Volume;

  constructor(machine: Machine, disk = blankVolume()) {
    const { ram, bus } = machine;
    this.machine = machine;
    this.globals = overlay(ram, 0, at.SYSTEM_GLOBALS);
    this.files = Array.from({ length: at.MOST_OPEN_FILES }, (_, index) =>
      overlay(ram, at.OPEN_FILES + index * at.OPEN_FILE_SIZE, at.OPEN_FILE),
    );
    this.ramDisk = ramDisk(bus.auxRam);
    this.disk = disk;
  }

  /** An image in ProDOS order, which is written in place. A damaged one is write-protected. */
  get disk(): Uint8Array {
    return this.image;
  }

  set disk(image: Uint8Array) {
    const volume = new Volume({
      ...imageDevice(image),
      beforeWrite: () => {
        if (damage) refuse('writeProtected');
        this.written = true;
      },
    });
    if (!volume.recognized) throw new RangeError('This disk image is not a ProDOS volume in ProDOS order.');
    const damage = damageIn(volume);
    // What the open files know of the old disk would spoil the new one.
    for (const file of this.files) if (file.unit === at.DISK_UNIT && image !== this.image) file.unit = 0;
    this.image = image;
    this.volume = volume;
  }

  /** Those in the global page's list, from which a program may take /RAM away. */
  get units(): number[] {
    const list = this.machine.ram.subarray(at.UNITS, at.UNITS + this.globals.lastUnit + 1);
    return Array.from(list, (unit) => unit & 0xf0).reverse();
  }

  volumeIn(unit: number): Volume | undefined {
    const driver = this.machine.bus.word(at.DRIVERS + (unit >> 4) * 2);
    if (driver === at.DISK_DRIVER && unit >> 4 === at.DISK_UNIT >> 4) return this.volume;
    return driver === at.RAM_DISK_DRIVER ? this.ramDisk : undefined;
  }

  use(unit: number): Volume {
    this.globals.unit = unit & 0xf0;
    return this.volumeIn(unit) ?? refuse('noDevice');
  }

  get prefix(): string {
    return countedText(this.machine.ram, at.PREFIX);
  }

  /** The volume's name and those below it, for the path at this address. */
  namesAt(address: number): string[] {
    const path = countedText(this.machine.ram, address).toUpperCase();
    const [before, ...names] = (path.startsWith('/') ? path : this.prefix + path).replace(/\/$/, '').split('/');
    const valid = path && path.length <= at.LONGEST_PATH && !before && names.length > 0 && names.every(isName);
    return valid ? names : refuse('badPath');
  }

  place(address: number): Place {
    const [name, ...names] = this.namesAt(address);
    const unit = this.units.find((each) => this.volumeIn(each)?.recognized && this.use(each).header.name === name);
    const path = countedText(this.machine.ram, address);
    chargePath(this, path, unit);
    const volume = this.use(unit ?? refuse('volumeNotFound'));
    chargeSearch(this, volume, names, path.startsWith('/') ? 0 : this.prefix.split('/').length - 3);
    return { volume, names };
  }

  entry(address: number): Entry {
    const { volume, names } = this.place(address);
    return find(volume, names);
  }

  /** The entry must be on the unit last used. */
  openAs({ block, slot }: Entry): OpenFile | undefined {
    const { unit } = this.globals;
    return this.files.find(
      (file) => file.reference && file.unit === unit && file.block === block && file.slot === slot,
    );
  }

  file(reference: number): OpenFile {
    const file = this.files[reference - 1];
    return file?.reference ? file : refuse('badReference');
  }

  /** Memory to be written to a disk. The devices' page is left untouched. */
  bytesAt(start: number, length: number): Uint8Array {
    return Uint8Array.from({ length }, (_, offset) => {
      const address = (start + offset) & 0xffff;
      return address >> 8 === IO_PAGE ? 0 : this.machine.bus.read(address);
    });
  }

  /** Refuses memory that the file calls may not load into. */
  requireUnprotected(start: number, length: number): void {
    for (let page = start >> 8; page <= (start + length - 1) >> 8; page++) {
      const marked = this.machine.ram[at.PROTECTED_PAGES + (page >> 3)] & (0x80 >> (page & 7));
      if (page >= IO_PAGE || marked) refuse('badBuffer');
    }
  }

  protect(start: number, length: number, on: boolean): void {
    const { ram } = this.machine;
    for (let page = start >> 8; page < (start + length) >> 8; page++) {
      const [place, bit] = [at.PROTECTED_PAGES + (page >> 3), 0x80 >> (page & 7)];
      ram[place] = on ? ram[place] | bit : ram[place] & ~bit;
    }
  }
}
