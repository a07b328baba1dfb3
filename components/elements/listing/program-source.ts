import type { Listing } from '../../../emulator/source/listing.ts';
import { editKey } from '../../runtime/storage/edit-store.ts';
import { Draft } from './draft.ts';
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
  file?: { readonly text: string; readonly listing: Listing };
}

/** Earlier listings that look just the same, which must not share this one's edit. */
function twinsBefore(host: Element): number {
  const markOf = (listing: Element): unknown => listing.id || listing.getAttribute('src') || listing.textContent;
  const listings: Element[] = [...(host.getRootNode() as ParentNode).querySelectorAll('applesoft-listing')];
  return listings.filter((listing) => markOf(listing) === markOf(host)).indexOf(host);
}

/** Finds a listing's program (its `source` property, else its `src`, else its content) and keeps the draft of it. */
export class ProgramSource {
  private readonly host: Host;
  private assigned: string | undefined;
  private inline: string | undefined;
  private fetched: Fetched | undefined;
  private current: Draft | undefined;
  private stored = false;

  constructor(host: Host) {
    this.host = host;
  }

  get draft(): Draft {
    const { host } = this;
    const original = this.assigned ?? (host.src ? (this.file?.text ?? '') : this.inlineText);
    const stored = host.storage && !host.readonly && host.isConnected;
    if (this.current?.original !== original || (stored && !this.stored)) {
      const identity = host.id ? `#${host.id}` : host.src || original;
      this.current = new Draft(original, stored ? editKey(location.pathname, identity, twinsBefore(host)) : undefined);
      this.stored = stored;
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

  contentChanged(): void {
    this.inline = undefined;
  }

  /** Fetches `src` if that is needed and has not been done. After a failure, the next call tries again. */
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
        const { fetchProgram } = await import('../../runtime/fetch-file.ts');
        fetched.file = await fetchProgram(url);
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
