import { readFile as readFromDisk } from '../../../emulator/dos/disk/index.ts';
import type { Listing } from '../../../emulator/source/listing.ts';
import type { SavedProgram } from '../../runtime/storage/program-store.ts';
import { openAddress, rememberProgram } from './address.ts';
import { bytesOf, type OpenedProgram, openBytes } from './open-file.ts';
import { Shelf, UNTITLED } from './shelf.ts';

const MOST_NOTES = 5;

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
}

export interface WorkspaceHost {
  /** Another program is open. */
  readonly switched: () => void;
  readonly changed: () => void;
  readonly mount: (name: string, image: Uint8Array) => void;
}

const withoutExtension = (name: string): string => name.replace(/(?<=.)\.\w{1,4}$/, '');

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
    // While storage refuses it, a link in the address is all that a reload would have.
    if (this.shelf.isStored) rememberProgram(this.shelf);
    this.host.changed();
  }

  startNew(): void {
    this.switchBy(() => this.shelf.visit(UNTITLED, { source: '' }));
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
    for (const file of files) {
      notices.push(...(await this.openFile(file.name, withoutExtension(file.name), () => bytesOf(file))));
    }
    this.show(notices);
  }

  async openFromDisk(image: Uint8Array, name: string): Promise<void> {
    this.show(await this.openFile(name, name, async () => readFromDisk(image, name).bytes));
  }

  /** Tells the reader what `act` returns, or what it throws. */
  async attempt(act: () => unknown): Promise<void> {
    try {
      const outcome = await act();
      this.show(typeof outcome === 'string' ? [{ text: outcome }] : []);
    } catch (error) {
      this.show([{ text: (error as Error).message, isError: true }]);
    }
  }

  show(notices: readonly Notice[]): void {
    this.notices = notices;
    this.host.changed();
  }

  private async openFile(fileName: string, name: string, read: () => Promise<Uint8Array>): Promise<Notice[]> {
    try {
      const opened = openBytes(await read());
      if (opened.kind === 'disk') {
        this.host.mount(fileName, opened.image);
        return [{ text: `${fileName} is in the drive. Your own disk is untouched, and can be put back at any time.` }];
      }
      this.file = opened;
      this.switchBy(() => this.shelf.add(name, opened.source));
      const notes = opened.listing.notes.map(({ message }) => message);
      const more = notes.length > MOST_NOTES ? [`(And ${notes.length - MOST_NOTES} more.)`] : [];
      const text = [`Opened ${fileName}.`, ...notes.slice(0, MOST_NOTES), ...more].join(' ');
      return notes.length > 0 ? [{ text }] : [];
    } catch (error) {
      return [{ text: `Could not open ${fileName}. ${(error as Error).message}`, isError: true }];
    }
  }

  private switchBy(act: () => void): void {
    act();
    this.notices = [];
    rememberProgram(this.shelf);
    this.host.switched();
  }
}
