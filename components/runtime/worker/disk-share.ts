import type { DiskChange } from '../protocol.ts';

/**
 * The disk that the page's storing machines all use in place. Changes go to the page to be stored, and what other
 * tabs have stored comes back, but never under a program that has been writing and may have a file open.
 */
export class DiskShare {
  image: Uint8Array | undefined;
  /** Grows whenever the image is written to. */
  revision = 0;

  private readonly send: (change: DiskChange) => void;
  private readonly writers = new Set<object>();
  private base: Uint8Array = new Uint8Array();
  private erased: Uint8Array | undefined;
  private unsent = false;
  private changesSent = 0;
  private offered: { readonly stored: Uint8Array; readonly changesSeen: number } | undefined;

  constructor(send: (change: DiskChange) => void) {
    this.send = send;
  }

  /** Starts from this image, unless there is one already. */
  adopt(image: Uint8Array): void {
    if (this.image) return;
    this.image = image;
    this.base = image.slice();
  }

  offer(stored: Uint8Array, changesSeen: number): void {
    this.adopt(stored);
    this.offered = { stored, changesSeen };
    this.refresh();
  }

  noteWrite(writer: object): void {
    this.writers.add(writer);
    this.unsent = true;
    this.revision++;
  }

  noteErase(): void {
    this.erased ??= this.image?.slice();
  }

  sendChanges(): void {
    if (!this.unsent || !this.image) return;
    const image = this.image.slice();
    this.send({ base: this.base, image, erased: this.erased });
    this.erased = undefined;
    this.base = image;
    this.unsent = false;
    this.changesSent++;
  }

  /** The writer is back at its prompt, or is gone. */
  release(writer: object): void {
    if (!this.writers.delete(writer)) return;
    this.sendChanges();
    this.refresh();
  }

  private refresh(): void {
    const { offered } = this;
    if (!offered || this.writers.size > 0) return;
    this.offered = undefined;
    // An offer that predates one of our changes would undo it; a newer offer follows each change.
    if (offered.changesSeen !== this.changesSent) return;
    this.image?.set(offered.stored);
    this.revision++;
    this.base = offered.stored.slice();
  }
}
