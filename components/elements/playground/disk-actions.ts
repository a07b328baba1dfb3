import { catalogOf, type Disk, type DiskImage, type DiskSystem } from '../../../emulator/disks/index.ts';
import { isNumbered, type Listing } from '../../../emulator/source/listing.ts';
import { readText } from '../../../emulator/source/read-text.ts';
import type { MachineEvent } from '../../runtime/controller.ts';
import { download } from '../download.ts';
import type { Guest } from './disk-box.ts';
import { commandsToRun, commandsToSave, wouldReplace } from './disk-commands.ts';
import type { Drive } from './drive.ts';
import { fileNameFor } from './names.ts';
import type { Workspace } from './workspace.ts';

export interface DiskActionParts {
  readonly drive: Drive;
  readonly workspace: Workspace;
  /** Resolves once the machine has started, and the editor has all that was typed at its prompt. */
  readonly settled: () => Promise<void>;
  /** Resolves once the machine is on and has that disk system. */
  readonly useSystem: (system: DiskSystem) => Promise<void>;
  /** Gives lines to a fresh machine. With `isRun`, they run the open program, and what they load is shown. */
  readonly give: (lines: Listing, isRun: boolean) => Promise<void>;
}

/** What the playground's buttons do with disks. */
export class DiskActions {
  /** What Save to disk has just done. */
  outcome: string | undefined;

  private readonly parts: DiskActionParts;
  /** The file that each program was last saved as or opened from, which it may replace unasked. */
  private readonly homes = new Map<string, string>();
  private saving: { readonly name: string; hasStarted: boolean } | undefined;

  constructor(parts: DiskActionParts) {
    this.parts = parts;
  }

  async mount(name: string, disk: Disk): Promise<Guest> {
    await this.parts.settled();
    const guest = await this.parts.drive.mount(name, disk);
    await this.parts.useSystem(disk.system);
    return guest;
  }

  async insert(guest: Guest | undefined): Promise<void> {
    this.outcome = undefined;
    await this.parts.settled();
    await this.parts.drive.insert(guest);
    await this.parts.useSystem(guest?.system ?? 'dos33');
  }

  remove(guest: Guest): void {
    const { drive, workspace, settled } = this.parts;
    const remove = (): unknown => settled().then(() => drive.remove(guest));
    const text = `${guest.name} has changes that you have not downloaded.`;
    if (guest.changed) workspace.ask(text, { 'Download it': () => this.download(), 'Remove it anyway': remove });
    else remove();
  }

  open(disk: DiskImage, path: string, keep = true): boolean {
    const { workspace } = this.parts;
    const isOpen = workspace.openFromDisk(disk, path, keep);
    if (isOpen) this.homes.set(workspace.shelf.current.id, this.placeOf(path));
    return isOpen;
  }

  /** The file runs from the disk, as by RUN and its name, with its text in the editor. */
  run(disk: DiskImage, path: string): void {
    if (!this.open(disk, path, false)) this.parts.workspace.startNew(this.parts.workspace.notices);
    this.parts.give(commandsToRun(disk, path), true);
  }

  save(): Promise<void> {
    const { drive, workspace, settled, useSystem } = this.parts;
    return workspace.attempt(async () => {
      await settled();
      await useSystem(workspace.system ?? 'dos33');
      const { source, shelf } = workspace;
      const listing = typeof source === 'string' ? readText(source) : source;
      if (!listing.lines.some(isNumbered)) throw new Error('Only numbered lines are saved, and there are none.');
      const disk = await drive.look(() => drive.disk);
      if (!disk) throw new Error('The machine is off, so nothing was saved.');
      const name = fileNameFor(shelf.current.name, disk.system);
      const isHome = this.homes.get(shelf.current.id) === this.placeOf(name);
      if (isHome || !wouldReplace(disk, name, listing)) return this.saveAs(name, listing);
      const taken = catalogOf(disk).files.map(({ path }) => path);
      const other = fileNameFor(shelf.current.name, disk.system, taken);
      return {
        text: `The disk already has a file named ${name}.`,
        choices: { 'Replace it': () => this.saveAgain(name), [`Save as ${other}`]: () => this.saveAgain(other) },
      };
    });
  }

  download(): Promise<void> {
    const { drive, workspace } = this.parts;
    return workspace.attempt(() =>
      drive.look(async () => {
        const { guest, disk, box } = drive;
        if (!guest && !disk) throw new Error('The disk can be downloaded while the machine has a disk system.');
        if (!guest) return disk && download('applesoft.dsk', disk.image);
        const { name, bytes, copy } = await box.pack(guest);
        download(name, bytes);
        return copy && `The disk was saved as a copy, ${name}, since ${copy.reason}.`;
      }),
    );
  }

  onMachineEvent(event: MachineEvent): void {
    const { saving } = this;
    if (event.type === 'start') this.outcome = undefined;
    if (saving && event.type === 'start') saving.hasStarted = true;
    if (!saving?.hasStarted || !(event.type === 'end' || event.type === 'error')) return;
    this.saving = undefined;
    this.outcome = event.type === 'end' ? `Saved as ${saving.name}.` : `${saving.name} was not saved.`;
    this.parts.drive.look();
  }

  /** The machine is about to be given something else. */
  forgetSaving(): void {
    this.saving = undefined;
  }

  /** The program takes the file's name, so that the next Save to disk goes to the same file. */
  private saveAgain(name: string): void {
    const { workspace } = this.parts;
    const system = workspace.system ?? 'dos33';
    if (fileNameFor(workspace.shelf.current.name, system) !== name) workspace.change({ name });
    this.homes.set(workspace.shelf.current.id, this.placeOf(name));
    this.save();
  }

  private async saveAs(name: string, listing: Listing): Promise<void> {
    const started = this.parts.give(commandsToSave(listing, name), false);
    this.saving = { name, hasStarted: false };
    this.homes.set(this.parts.workspace.shelf.current.id, this.placeOf(name));
    await started;
  }

  private placeOf(path: string): string {
    return `${this.parts.drive.guest?.id}:${path}`;
  }
}
