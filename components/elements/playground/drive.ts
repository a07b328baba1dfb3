import { sameBytes } from '../../../emulator/same-bytes.ts';
import type { MachineController, MachineEvent } from '../../runtime/controller.ts';

/** A disk opened from a file. It is never stored, and lasts as long as the page. */
export interface GuestDisk {
  readonly name: string;
  image: Uint8Array;
  /** As it was when opened or last downloaded. */
  onFile: Uint8Array;
}

/** What is in the playground's drive: the reader's own disk, which the whole site shares, or a guest. */
export class Drive {
  readonly guests: GuestDisk[] = [];
  /** Undefined for the reader's own disk. */
  guest: GuestDisk | undefined;
  /** The disk as last seen; undefined while the machine is off or has no DOS. */
  image: Uint8Array | undefined;

  private readonly machine: () => MachineController | undefined;
  private readonly changed: () => void;
  private seen = '';

  constructor(machine: () => MachineController | undefined, changed: () => void) {
    this.machine = machine;
    this.changed = changed;
  }

  /** Some guest has changes that would go with the page. */
  get hasUnsavedChanges(): boolean {
    return this.guests.some(({ image, onFile }) => !sameBytes(image, onFile));
  }

  mount(name: string, image: Uint8Array): void {
    const guest = { name, image, onFile: image };
    this.guests.push(guest);
    this.insert(guest);
  }

  /** The machine runs on with its program, so that one can be loaded from one disk and saved on another. */
  insert(guest: GuestDisk | undefined): void {
    this.look();
    this.guest = guest;
    this.machine()?.insertDisk(guest?.image);
    this.look();
  }

  onMachineEvent(event: MachineEvent): void {
    if (event.type === 'start') this.seen = '';
    else if (event.type === 'failure') {
      // A new worker would know nothing of the guest, and would write on the reader's own disk.
      if (this.guest) this.machine()?.insertDisk(this.guest.image);
    } else if (event.type === 'status') {
      const state = `${event.status.diskWrites} ${event.status.phase === 'prompt'}`;
      if (state !== this.seen) this.look();
      this.seen = state;
    }
  }

  /** The worker answers in order, so the image is that of the disk that is in the drive at this call. */
  async look(): Promise<void> {
    const { guest } = this;
    const disk = (await this.machine()?.snapshot())?.disk;
    if (guest && disk) guest.image = disk;
    if (guest === this.guest) this.image = disk;
    this.changed();
  }
}
