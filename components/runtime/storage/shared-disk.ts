import type { Merge } from '../../../emulator/dos/disk/merge.ts';
import type { DiskChange } from '../protocol.ts';
import { sameBytes } from '../same-bytes.ts';
import type { WorkerConnection } from '../worker-connection.ts';
import { UnreadableDisk, updateStoredDisk } from './disk-store.ts';

const FOR_NOW = 'Files saved now last only until you leave the page.';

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
  private readonly watchers = new Set<(notice: string) => void>();
  private readonly otherTabs = new BroadcastChannel('applesoft-disk');
  private connection: WorkerConnection | undefined;
  private changesSeen = 0;
  /** The changes that could not be stored, as one; they are tried again with the next. */
  private unstored: DiskChange | undefined;
  private problem: string | undefined;
  private work: Promise<void> = Promise.resolve();
  private loaded: Promise<void> | undefined;

  constructor() {
    this.otherTabs.onmessage = () => this.enqueue(() => this.load());
  }

  /** Hears what the reader should know about the disk. Returns the function that ends this. */
  watch(watcher: (notice: string) => void): () => void {
    this.watchers.add(watcher);
    if (this.problem) watcher(this.problem);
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
        return this.load();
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
    if (!this.unstored) this.offer(await updateStoredDisk((stored) => stored));
  }

  private async store({ base: lastBase, image }: DiskChange): Promise<void> {
    const base = this.unstored?.base ?? lastBase;
    this.changesSeen++;
    this.unstored = { base, image };
    const unchanged = (stored: Uint8Array | undefined): boolean => !stored || sameBytes(stored, base);
    let stored = await updateStoredDisk((stored) => (unchanged(stored) ? image : stored));
    if (stored !== image) stored = await this.merge(this.unstored);
    this.unstored = this.problem = undefined;
    this.offer(stored);
    this.otherTabs.postMessage('changed');
  }

  private async merge({ base, image }: DiskChange): Promise<Uint8Array | undefined> {
    const { mergeDisks } = await import('../../../emulator/dos/disk/merge.ts');
    let conflicts: Merge['conflicts'] = [];
    const stored = await updateStoredDisk((theirs = base) => {
      const merged = mergeDisks(base, image, theirs);
      if (!merged.complete) throw new NoRoomToMerge();
      conflicts = merged.conflicts;
      return merged.image;
    });
    const notes = conflicts.map(
      ({ name, copy }) => `Another tab also changed ${name}; its version is kept as ${copy}.`,
    );
    if (notes.length > 0) this.tell(notes.join(' '));
    return stored;
  }

  private offer(storedDisk: Uint8Array | undefined): void {
    if (storedDisk) this.connection?.post({ storedDisk, changesSeen: this.changesSeen });
  }

  private tell(notice: string): void {
    for (const watcher of this.watchers) watcher(notice);
  }
}

export const sharedDisk = new SharedDisk();
