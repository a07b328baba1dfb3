import type { Machine, Routine } from '../firmware/machine.ts';
import { blankDisk } from './disk/blank.ts';
import type { FileHandlers } from './file-handlers.ts';

/** A machine and the disk in its one drive. Everything else that DOS knows is in the machine's RAM. */
export class Drive {
  readonly machine: Machine;
  /** Used in place. */
  disk: Uint8Array;
  /** Absent until the optional part is installed, and so until a file has been used. */
  files: FileHandlers | undefined;
  /** Called for each sector written. */
  onWrite: (() => void) | undefined;
  /** Called just before the disk is formatted. */
  onErase: (() => void) | undefined;

  constructor(machine: Machine, disk: Uint8Array = blankDisk()) {
    this.machine = machine;
    this.disk = disk;
  }

  needFiles(): Routine<FileHandlers> {
    return this.machine.need('files', () => this.files);
  }
}
