import type { Disk, DiskImage, DiskSystem } from '../../../emulator/disks/index.ts';
import type { Listing } from '../../../emulator/source/listing.ts';
import type { SharedProgram } from '../../runtime/share-link.ts';
import type { SavedProgram } from '../../runtime/storage/program-store.ts';
import { openAddress, rememberProgram } from './address.ts';
import type { EditedText } from './edit-text.ts';
import { type Attributes, machineOf, systemOf } from './machine-choice.ts';
import { withoutExtension } from './names.ts';
import { bytesOf, describeNotes, type OpenedProgram, openBytes, openSaved } from './open-file.ts';
import { Shelf, UNTITLED } from './shelf.ts';

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
  /** Buttons, by their labels. */
  readonly choices?: Readonly<Record<string, () => unknown>>;
}

export interface WorkspaceHost {
  /** Another program is open. */
  readonly switched: () => void;
  readonly changed: () => void;
  /** Resolves with the name that the disk is kept under. */
  readonly mount: (name: string, disk: Disk) => Promise<{ readonly name: string }>;
}

const refusal = (name: string, error: unknown): Notice => ({
  text: `Could not open ${name}. ${(error as Error).message}`,
  isError: true,
});

/** How programs come into the playground and are changed, and what the reader is told of it. */
export class Workspace {
  readonly shelf = new Shelf();
  notices: readonly Notice[] = [];

  private readonly host: WorkspaceHost;
  private file: OpenedProgram | undefined;
  private hasOpened = false;

  constructor(host: WorkspaceHost) {
    this.host = host;
    this.shelf.onFork = () =>
      this.show([{ text: `Another tab changed this program, so yours is kept as “${this.shelf.current.name}”.` }]);
  }

  /** A file's own lines while they are unedited, since text cannot hold all that a tokenized file can. */
  get source(): string | Listing {
    const { source } = this.shelf.current;
    return this.file?.source === source ? this.file.listing : source;
  }

  get attributes(): Attributes {
    return this.shelf.current.attributes ?? {};
  }

  get system(): DiskSystem | undefined {
    return systemOf(this.attributes);
  }

  async followAddress(): Promise<void> {
    const { shelf } = this;
    const openId = this.hasOpened ? shelf.current.id : undefined;
    await this.attempt(async () => {
      const isLink = await openAddress(shelf, openId);
      return isLink && shelf.programs.length > 0 ? 'Opened from a link. Your own work is under Programs.' : undefined;
    });
    this.hasOpened = true;
    if (shelf.current.id !== openId) this.host.switched();
  }

  change(changes: Parameters<Shelf['change']>[0]): void {
    this.shelf.change(changes);
    this.remember();
  }

  /** The reader has changed the text in the editor. */
  write(source: string): void {
    if (this.shelf.takeBack(source)) this.notices = [];
    this.change({ source });
  }

  /** Lines were typed, loaded or erased at the prompt. */
  edit({ text, isReplaced }: EditedText): void {
    const kept = isReplaced ? this.shelf.setAside(text) : undefined;
    this.shelf.change({ source: text });
    if (kept) this.notices = [{ text: `“${kept.name}” is kept under Programs. Undo in the editor goes back to it.` }];
    this.remember();
  }

  startNew(notices: readonly Notice[] = []): void {
    this.startFrom({ source: '', attributes: machineOf(this.attributes) });
    this.show(notices);
  }

  startFrom(program: SharedProgram): void {
    this.switchBy(() => this.shelf.visit(program));
  }

  open({ id }: SavedProgram): void {
    this.switchBy(() => this.shelf.open(id));
  }

  remove(program: SavedProgram): void {
    if (program.id === this.shelf.current.id) this.switchBy(() => this.shelf.remove(program));
    else this.shelf.remove(program);
    this.host.changed();
  }

  async openFiles(files: readonly File[]): Promise<void> {
    const notices: Notice[] = [];
    for (const file of files) notices.push(...(await this.openFile(file)));
    this.show(notices);
  }

  /** Without `keep`, it is not stored until it is changed. Returns whether it could be opened. */
  openFromDisk(disk: DiskImage, path: string, keep: boolean): boolean {
    try {
      this.file = openSaved(disk, path);
      const name = disk.system === 'prodos' ? path.slice(path.lastIndexOf('/') + 1) : path;
      const program = { name, source: this.file.source, attributes: machineOf(this.attributes) };
      this.switchBy(() => (keep ? this.shelf.add(program) : this.shelf.visit(program)));
      this.show(describeNotes(path, this.file).map((text) => ({ text })));
      return true;
    } catch (error) {
      this.show([refusal(path, error)]);
      return false;
    }
  }

  /** Tells the reader the text or the notice that `act` returns, or what it throws. */
  async attempt(act: () => unknown): Promise<void> {
    try {
      const outcome = (await act()) as Notice | string | undefined;
      this.show(outcome ? [typeof outcome === 'string' ? { text: outcome } : outcome] : []);
    } catch (error) {
      this.show([{ text: (error as Error).message, isError: true }]);
    }
  }

  ask(text: string, choices: Notice['choices']): void {
    this.show([{ text, choices }]);
  }

  show(notices: readonly Notice[]): void {
    this.notices = notices;
    this.host.changed();
  }

  /** `choice` is one of an article's programs, from 1. */
  private async openFile(file: File, choice?: number): Promise<Notice[]> {
    try {
      const opened = openBytes(await bytesOf(file), choice);
      if (opened.kind === 'disk') {
        const { name } = await this.host.mount(file.name, opened);
        return [{ text: `${name} is in the drive. Your own disk is untouched, and can be put back at any time.` }];
      }
      const { source, programs = [] } = opened;
      const name = (programs.length > 1 && programs[(choice ?? 1) - 1]) || withoutExtension(file.name) || UNTITLED;
      this.file = opened;
      this.switchBy(() => this.shelf.add({ name, source, attributes: machineOf(this.attributes) }));
      const choices = programs.map((title, at): [string, () => unknown] => [
        `${at + 1}. ${title}`,
        async () => this.show(await this.openFile(file, at + 1)),
      ]);
      const offer = { text: `${file.name} has ${programs.length} programs.`, choices: Object.fromEntries(choices) };
      return [...describeNotes(file.name, opened).map((text) => ({ text })), ...(programs.length > 1 ? [offer] : [])];
    } catch (error) {
      return [refusal(file.name, error)];
    }
  }

  private remember(): void {
    // While storage refuses it, a link in the address is all that a reload would have.
    if (this.shelf.isStored) rememberProgram(this.shelf);
    this.host.changed();
  }

  private switchBy(act: () => void): void {
    act();
    this.notices = [];
    rememberProgram(this.shelf);
    this.host.switched();
  }
}
