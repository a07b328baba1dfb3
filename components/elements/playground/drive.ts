import type { Disk, DiskImage, DiskSystem } from '../../../emulator/disks/index.ts';
import type { MachineController, MachineEvent } from '../../runtime/controller.ts';
import { DiskBox, type Guest } from './disk-box.ts';

/** What is in the playground's drive: the reader's own DOS 3.3 disk, which the whole site shares, or a guest. */
export class Drive {
  readonly box = new DiskBox();
  /** Undefined for the reader's own disk. */
  guest: Guest | undefined;
  /** The disk as last seen; undefined while the machine is off or has no disk system. */
  disk: DiskImage | undefined;

  private readonly machine: () => MachineController | undefined;
  private readonly changed: () => void;
  private system: DiskSystem | undefined;
  private seen = '';
  private isLookDue = false;
  /** One task at a time, so that an image is never taken for that of another disk. */
  private work: Promise<unknown> = this.box.restore();

  constructor(machine: () => MachineController | undefined, changed: () => void) {
    this.machine = machine;
    this.changed = changed;
  }

  /** Before each start: gives the machine the disk that is chosen for its disk system. */
  prepare(system: DiskSystem): Promise<void> {
    return this.enqueue(async () => {
      if (system === this.system) return;
      const machine = this.machine();
      // Neither disk system may have the other's disk, even for a moment.
      machine?.stop();
      await this.read();
      machine?.close();
      this.system = system;
      this.load();
    });
  }

  async mount(name: string, disk: Disk): Promise<Guest> {
    const guest = await this.enqueue(() => this.box.add(name, disk));
    await this.insert(guest);
    return guest;
  }

  /** The machine runs on, so that a program can be loaded from one disk and saved on another. */
  insert(guest: Guest | undefined): Promise<void> {
    return this.change(() => this.box.choose(guest?.system ?? 'dos33', guest));
  }

  remove(guest: Guest): Promise<void> {
    return this.change(() => this.box.remove(guest));
  }

  /** Takes in what the machine has written, and stores it. */
  look<Result>(then?: () => Result): Promise<Awaited<Result> | undefined> {
    this.isLookDue = true;
    return this.enqueue(async (): Promise<Awaited<Result> | undefined> => {
      this.isLookDue = false;
      await this.read();
      return await then?.();
    });
  }

  onMachineEvent(event: MachineEvent): void {
    if (event.type === 'start') this.seen = '';
    // A new worker would know nothing of the guest, and would write on the reader's own disk.
    else if (event.type === 'failure') this.system = undefined;
    else if (event.type === 'status') {
      const state = `${event.status.diskWrites} ${event.status.phase === 'prompt' && !this.guest}`;
      if (state !== this.seen && !this.isLookDue) this.look();
      this.seen = state;
    }
  }

  private change(choose: () => Promise<void>): Promise<void> {
    return this.enqueue(async () => {
      await this.read();
      await choose();
      if (!this.system || this.box.chosenFor(this.system) === this.guest) return;
      // Asked for now, this is the last state of the disk that goes out.
      const last = this.read();
      this.load();
      await last;
      await this.read();
    });
  }

  private load(): void {
    this.guest = this.system && this.box.chosenFor(this.system);
    this.machine()?.insertDisk(this.guest?.image);
  }

  /** The worker answers in order, so the image is that of the disk that is in the drive at this call. */
  private async read(): Promise<void> {
    const { guest, system = 'dos33' } = this;
    const image = (await this.machine()?.snapshot())?.disk;
    if (guest && image && this.box.guests.includes(guest)) await this.box.write(guest, image);
    if (guest === this.guest) this.disk = image && { system: guest?.system ?? system, image };
  }

  private enqueue<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.work.then(task).finally(this.changed);
    this.work = result.catch(() => undefined);
    return result;
  }
}
