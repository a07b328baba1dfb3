import type { Machine } from '../firmware/machine.ts';
import { blankDisk } from './disk/blank.ts';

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
}
