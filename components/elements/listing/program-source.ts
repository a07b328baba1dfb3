import type { Listing } from '../../../emulator/source/listing.ts';
import { fetchProgram } from '../../runtime/fetch-file.ts';
import { Draft } from './draft.ts';
import { dropClaim } from './edit-claims.ts';
import { slotFor } from './edit-slots.ts';
import { inlineProgram } from './program-text.ts';

interface Host extends Element {
  readonly src: string | null;
  readonly storage: boolean;
  readonly readonly: boolean;
  requestUpdate(): void;
}

interface Fetched {
  readonly url: string;
  readonly done: Promise<void>;
  file?: { readonly text: string; readonly listing: Listing | string };
}

/** Finds a listing's program (its `source` property, else its `src`, else its content) and keeps the draft of it. */
export class ProgramSource {
  private readonly host: Host;
  private assigned: string | undefined;
  private inline: string | undefined;
  private fetched: Fetched | undefined;
  private current: Draft | undefined;

  constructor(host: Host) {
    this.host = host;
  }

  get draft(): Draft {
    const { host } = this;
    const original = this.assigned ?? (host.src ? (this.file?.text ?? '') : this.inlineText);
    const isStored = this.keepsEdits && host.isConnected;
    if (this.current?.original !== original || (isStored && !this.current.slot)) {
      this.current = new Draft(original, isStored ? slotFor(host, original) : undefined);
    }
    return this.current;
  }

  /** The text is still what the element holds. */
  get isInline(): boolean {
    return this.draft.text === this.inlineText;
  }

  assign(text: string | undefined): void {
    this.assigned = text?.replace(/\r\n?/g, '\n');
    this.current = undefined;
  }

  /** The element has left the document. A stored edit is looked up afresh if it comes back. */
  release(): void {
    dropClaim(this.host);
    if (this.current?.slot && !this.current.problem) this.current = undefined;
  }

  contentChanged(): void {
    this.inline = undefined;
  }

  /** Fetches `src`, if it is needed and not here. After a failure, the next call tries again. */
  async load(): Promise<void> {
    const url = this.host.src;
    if (!url || this.assigned !== undefined) return;
    if (this.fetched?.url !== url) this.fetched = this.fetch(url);
    await this.fetched.done;
  }

  /** A file's own lines while they are unedited, since text cannot hold all that a tokenized file can. */
  async toRun(): Promise<string | Listing> {
    await this.load();
    const { file, draft } = this;
    return file?.text === draft.text ? file.listing : draft.text;
  }

  private get keepsEdits(): boolean {
    return this.host.storage && !this.host.readonly;
  }

  private get file(): Fetched['file'] {
    return this.fetched?.url === this.host.src ? this.fetched.file : undefined;
  }

  private get inlineText(): string {
    this.inline ??= inlineProgram(this.host);
    return this.inline;
  }

  private fetch(url: string): Fetched {
    const receive = async (): Promise<void> => {
      try {
        const file = await fetchProgram(url);
        fetched.file = file;
        this.host.requestUpdate();
      } catch (error) {
        if (this.fetched === fetched) this.fetched = undefined;
        throw error;
      }
    };
    const fetched: Fetched = { url, done: receive() };
    return fetched;
  }
}
