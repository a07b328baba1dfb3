import { type Merge, mergeDisks } from '../../../emulator/dos/disk/merge.ts';
import { sameBytes } from '../../../emulator/same-bytes.ts';
import type { DiskChange } from '../protocol.ts';
import type { WorkerConnection } from '../worker-connection.ts';
import { UnreadableDisk } from './database.ts';
import { type StoredDisks, updateStoredDisks } from './disk-store.ts';
import { discardErased, keepErased, restoreErased } from './erased-disks.ts';

const FOR_NOW = 'Files saved now last only until you leave the page.';

/** A question for the reader, and a button for each answer. */
export interface Offer {
  readonly text: string;
  readonly choices: readonly (readonly [label: string, choose: () => void])[];
}

type Watcher = (notice: string | undefined, offer: Offer | undefined) => void;

class NoRoomToMerge extends Error {}

function explain(error: unknown): string {
  if (error instanceof UnreadableDisk) {
    return `Your saved disk is damaged or from a newer version, and is left untouched. ${FOR_NOW}`;
  }
  if (error instanceof NoRoomToMerge) return `The disk has no room for these files and another tab’s. ${FOR_NOW}`;
  const isFull = error instanceof Error && error.name === 'QuotaExceededError';
  return `This browser’s storage is ${isFull ? 'full' : 'blocked'}. ${FOR_NOW}`;
}

/** Keeps the worker's shared disk, the stored disk and other tabs in step. See docs/storage.md. */
class SharedDisk {
  private readonly watchers = new Set<Watcher>();
  private readonly otherTabs = new BroadcastChannel('applesoft-disk');
  private connection: WorkerConnection | undefined;
  private changesSeen = 0;
  /** The changes that could not be stored, as one; they are tried again with the next. */
  private unstored: DiskChange | undefined;
  private latest: StoredDisks | undefined;
  private problem: string | undefined;
  private rescue: Offer | undefined;
  private work: Promise<void> = Promise.resolve();
  private loaded: Promise<void> | undefined;

  constructor() {
    this.otherTabs.onmessage = () => this.enqueue(() => this.load());
    // Opening the database is slow the first time, and need not wait for the worker.
    this.enqueue(() => this.load());
  }

  /** Hears what the reader should know about the disk. Returns the function that ends this. */
  watch(watcher: Watcher): () => void {
    this.watchers.add(watcher);
    watcher(this.problem, this.rescue);
    return () => this.watchers.delete(watcher);
  }

  /** Resolves once the worker has been sent the stored disk, if there is one to be had. */
  async connect(connection: WorkerConnection): Promise<void> {
    if (connection !== this.connection) {
      this.connection = connection;
      connection.onDiskChange = (change) => this.enqueue(() => this.store(change));
      this.loaded = this.enqueue(() => {
        this.changesSeen = 0;
        this.unstored = undefined;
        return this.latest ? this.adopt(this.latest) : this.load();
      });
    }
    await this.loaded;
  }

  private enqueue(task: () => Promise<void>): Promise<void> {
    this.work = this.work.then(task).catch((error: unknown) => {
      this.problem = explain(error);
      this.tell(this.problem);
    });
    return this.work;
  }

  private async load(): Promise<void> {
    if (!this.unstored) await this.adopt(await updateStoredDisks(() => ({})));
  }

  private async store({ base: lastBase, image, erased }: DiskChange): Promise<void> {
    const base = this.unstored?.base ?? lastBase;
    this.changesSeen++;
    const change = { base, image, erased: this.unstored?.erased ?? erased };
    this.unstored = change;
    // First, so that a failure leaves the stored disk with its files.
    if (change.erased) await keepErased(change.erased);
    const unchanged = (stored: Uint8Array | undefined): boolean => !stored || sameBytes(stored, base);
    let stored = await updateStoredDisks((disks) => (unchanged(disks.image) ? { image } : {}));
    if (stored.image !== image) stored = await this.merge(change);
    this.unstored = this.problem = undefined;
    this.otherTabs.postMessage('changed');
    await this.adopt(stored);
  }

  /** Sends the worker the stored disk, and offers the reader any files that INIT erased. */
  private async adopt(stored: StoredDisks): Promise<void> {
    this.latest = stored;
    if (stored.image) this.connection?.post({ storedDisk: stored.image, changesSeen: this.changesSeen });
    const choose = (answer: () => Promise<string | undefined>) => (): unknown =>
      this.enqueue(async () => {
        const outcome = await answer();
        await this.load();
        this.otherTabs.postMessage('changed');
        this.tell(outcome);
      });
    const rescue: Offer = {
      text: 'INIT has erased your disk, but its files were put aside.',
      choices: [
        ['Bring them back', choose(restoreErased)],
        ['Discard them', choose(discardErased)],
      ],
    };
    this.rescue = stored.erased.length > 0 ? rescue : undefined;
    this.tell(undefined);
  }

  private async merge({ base, image }: DiskChange): Promise<StoredDisks> {
    let conflicts: Merge['conflicts'] = [];
    const stored = await updateStoredDisks(({ image: theirs = base }) => {
      const merged = mergeDisks(base, image, theirs);
      if (!merged.complete) throw new NoRoomToMerge();
      conflicts = merged.conflicts;
      return { image: merged.image };
    });
    const notes = conflicts.map(
      ({ name, copy }) => `Another tab also changed ${name}; its version is kept as ${copy}.`,
    );
    if (notes.length > 0) this.tell(notes.join(' '));
    return stored;
  }

  private tell(notice: string | undefined): void {
    for (const watcher of this.watchers) watcher(notice, this.rescue);
  }
}

let pageDisk: SharedDisk | undefined;

/** Made on first use, so that a page which stores nothing opens no database. */
export function sharedDisk(): SharedDisk {
  pageDisk ??= new SharedDisk();
  return pageDisk;
}
