import type { Machine } from '../firmware/machine.ts';
import { bytesAt } from './buffers.ts';
import { SECTOR_SIZE, VOLUME_NUMBER } from './disk/layout.ts';
import { blankDisk, Volume } from './disk/volume.ts';
import { DosError } from './errors.ts';
import { DISK_DRIVE, DISK_SLOT, VOLUME_BUFFERS } from './locations.ts';

/** A machine and the disk in its one drive. Everything else that DOS knows is in the machine's RAM. */
export class Drive {
  readonly machine: Machine;
  /** Used in place. */
  disk: Uint8Array;
  /** Called for each sector written. */
  onWrite: (() => void) | undefined;
  /** Called just before the disk is formatted. */
  onErase: (() => void) | undefined;

  constructor(machine: Machine, disk: Uint8Array = blankDisk()) {
    this.machine = machine;
    this.disk = disk;
  }

  get volume(): Volume {
    const volume = new Volume(this.disk, bytesAt(this.machine, VOLUME_BUFFERS, 2 * SECTOR_SIZE));
    volume.onWrite = this.onWrite;
    volume.onErase = this.onErase;
    return volume;
  }

  /** Volume 0 matches any disk. */
  select(slot: number, drive: number, volumeNumber: number): Volume {
    if (slot !== DISK_SLOT || drive !== DISK_DRIVE) throw new DosError('I/O ERROR');
    if (volumeNumber !== 0 && volumeNumber !== VOLUME_NUMBER) throw new DosError('VOLUME MISMATCH');
    return this.volume;
  }
}
