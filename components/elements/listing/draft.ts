import type { StoredEdit } from '../../runtime/storage/edit-store.ts';

/** Where one listing's edit is kept. */
export interface EditSlot {
  load(): StoredEdit;
  /** With no text, forgets the edit. Returns what to tell the reader if that fails. */
  save(text: string | undefined): string | undefined;
}

/** A listing's text: what the author wrote, and what the reader has made of it. */
export class Draft {
  readonly original: string;
  readonly slot: EditSlot | undefined;
  text: string;
  /** The edit that Revert put aside, until the next edit. */
  reverted: string | undefined;
  /** Why the edit is not being kept. */
  problem: string | undefined;

  /** With no `slot`, nothing is stored. */
  constructor(original: string, slot?: EditSlot) {
    const stored = slot?.load() ?? {};
    this.original = original;
    this.slot = slot;
    this.text = stored.text ?? original;
    this.problem = stored.problem;
  }

  get modified(): boolean {
    return this.text !== this.original;
  }

  edit(text: string): void {
    if (text === this.text) return;
    this.text = text;
    this.reverted = undefined;
    this.problem = this.slot?.save(this.modified ? text : undefined);
  }

  /** Goes back to the original or, straight after that, to the edit. */
  toggleRevert(): void {
    const { text, modified, reverted } = this;
    this.edit(reverted ?? this.original);
    if (modified) this.reverted = text;
  }
}
