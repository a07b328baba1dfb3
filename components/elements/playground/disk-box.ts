import {
  type Disk,
  type DiskSystem,
  type PackedDisk,
  PLAIN_EXTENSIONS,
  packDisk,
} from '../../../emulator/disks/index.ts';
import { blankVolume } from '../../../emulator/prodos/volume/index.ts';
import { sameBytes } from '../../../emulator/same-bytes.ts';
import * as store from '../../runtime/storage/guest-store.ts';
import { freeName, newId, withoutExtension } from './names.ts';

/** It is the same object for as long as the page is open, whatever is written on it. */
export type Guest = { -readonly [Key in keyof store.GuestDisk]: store.GuestDisk[Key] };

const OWN_VOLUME = 'Your ProDOS disk';

/** The playground's disks other than the shared one, and which of them each disk system uses. All are stored. */
export class DiskBox {
  guests: Guest[] = [];
  /** What the reader should know about storage. */
  problem: string | undefined;

  private choices: store.Choices = {};
  private readonly originals = new Map<Guest, store.Original>();
  private readonly unstored = new Set<Guest>();

  /** Some disk has changes that would go with the page. */
  get wouldLoseWork(): boolean {
    return [...this.unstored].some(({ changed }) => changed);
  }

  async restore(): Promise<void> {
    // Blocked storage is worth a word only once there is something to lose.
    const stored = await store.loadGuests().catch(() => undefined);
    this.guests = stored?.guests.sort((first, second) => first.name.localeCompare(second.name)) ?? [];
    this.choices = stored?.choices ?? {};
    if (stored?.unreadable) this.problem = 'A saved disk is damaged or from a newer version. It is left untouched.';
  }

  /** Undefined for the shared disk. ProDOS must never have that, so it gets an empty volume if need be. */
  chosenFor(system: DiskSystem): Guest | undefined {
    const usable = this.guests.filter((guest) => guest.system === system);
    const chosen = usable.find(({ id }) => id === this.choices[system]);
    if (chosen || system === 'dos33') return chosen;
    return usable.at(0) ?? this.create(OWN_VOLUME, { system, image: blankVolume('DISK') });
  }

  async choose(system: DiskSystem, guest: Guest | undefined): Promise<void> {
    this.choices = { ...this.choices, [system]: guest?.id };
    await store.saveChoices(this.choices).catch(() => undefined);
  }

  /** A file that is opened again replaces nothing: if the disk has changed since, there are then two. */
  async add(name: string, { system, image, file, order }: Disk): Promise<Guest> {
    const same = this.guests.find((guest) => guest.name === name && sameBytes(guest.image, image));
    if (same) return same;
    const guest = this.create(name, { system, image });
    this.originals.set(guest, { file, order });
    await this.keep(guest);
    return guest;
  }

  async write(guest: Guest, image: Uint8Array): Promise<void> {
    if (sameBytes(guest.image, image)) return;
    Object.assign(guest, { image, changed: true });
    await this.keep(guest);
  }

  async remove(guest: Guest): Promise<void> {
    this.guests = this.guests.filter((other) => other !== guest);
    this.unstored.delete(guest);
    this.originals.delete(guest);
    await store.deleteGuest(guest.id).catch(() => undefined);
  }

  /** The disk as a file to download, in the container that it came in if that can be written. */
  async pack(guest: Guest): Promise<PackedDisk & { readonly name: string }> {
    const { name, system, image } = guest;
    const original = await this.originalOf(guest);
    const packed = original ? packDisk({ ...original, system }, image) : { bytes: image };
    guest.changed = false;
    await this.keep(guest);
    const isPlain = !original || 'copy' in packed;
    return { ...packed, name: isPlain ? withoutExtension(name) + PLAIN_EXTENSIONS[system] : name };
  }

  private create(name: string, disk: Pick<Guest, 'system' | 'image'>): Guest {
    const guest = { ...disk, id: newId(), name: this.freeName(name), changed: false, revision: 0 };
    this.guests.push(guest);
    return guest;
  }

  private freeName(name: string): string {
    const stem = withoutExtension(name);
    const taken = this.guests.map((guest) => guest.name);
    return freeName(name, taken, (count) => `${stem} ${count}${name.slice(stem.length)}`);
  }

  private async originalOf(guest: Guest): Promise<store.Original | undefined> {
    return this.originals.get(guest) ?? (await store.loadOriginal(guest.id).catch(() => undefined));
  }

  private async keep(guest: Guest): Promise<void> {
    this.unstored.add(guest);
    try {
      const isNew = guest.revision === 0;
      if (!(await store.saveGuest(guest, isNew ? this.originals.get(guest) : undefined))) await this.fork(guest);
      else if (this.unstored.size === 1) this.problem = undefined;
      guest.revision++;
      this.unstored.delete(guest);
    } catch (error) {
      const cause = error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
      this.problem = `This browser’s storage is ${cause}, so ${guest.name} lasts only until you leave the page. Download it to keep it.`;
    }
  }

  /** Another tab has written on the same disk, so this tab's goes on under a new name. */
  private async fork(guest: Guest): Promise<void> {
    const { name } = guest;
    const original = await this.originalOf(guest);
    Object.assign(guest, { id: newId(), name: this.freeName(name), revision: 0 });
    await store.saveGuest(guest, original);
    await this.choose(guest.system, guest);
    this.problem = `Another tab changed ${name}, so this tab’s disk is kept as ${guest.name}.`;
  }
}
