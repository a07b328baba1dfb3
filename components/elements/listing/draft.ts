import { loadEdit, saveEdit } from '../../runtime/storage/edit-store.ts';

/** A listing's text: what the author wrote, and what the reader has made of it. */
export class Draft {
  readonly original: string;
  readonly key: string | undefined;
  text: string;
  /** The edit that Revert put aside, until the next edit. */
  reverted: string | undefined;
  /** Why the edit is not being kept. */
  problem: string | undefined;

  /** With no `key`, nothing is stored. */
  constructor(original: string, key?: string) {
    const stored = key ? loadEdit(key) : {};
    this.original = original;
    this.key = key;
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
    if (this.key) this.problem = saveEdit(this.key, this.modified ? text : undefined);
  }

  /** Goes back to the original or, straight after that, to the edit. */
  toggleRevert(): void {
    const { text, modified, reverted } = this;
    this.edit(reverted ?? this.original);
    if (modified) this.reverted = text;
  }
}
