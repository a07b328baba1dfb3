import { checkDisk } from '../../../emulator/dos/disk/index.ts';
import { LARGEST_SOURCE, type Listing, SourceError } from '../../../emulator/source/listing.ts';
import { rowsOf } from '../../../emulator/source/positions.ts';
import { readFile } from '../../../emulator/source/read-file.ts';
import { cleanLines } from '../../editor/paste.ts';

export interface OpenedProgram {
  readonly kind: 'program';
  /** As the editor shows it. */
  readonly source: string;
  readonly listing: Listing;
}

export type Opened = OpenedProgram | { readonly kind: 'disk'; readonly image: Uint8Array };

/** Throws a `SourceError` for what cannot be used. Text is tidied just as it is when pasted. */
export function openBytes(bytes: Uint8Array): Opened {
  const file = readFile(bytes);
  if (file.kind === 'disk') {
    const fault = checkDisk(file.image);
    if (fault) throw new SourceError(fault);
    return file;
  }
  const text = file.kind === 'text' ? cleanLines(file.text) : file.text;
  return { kind: 'program', source: rowsOf(text).join('\n').replace(/\n$/, ''), listing: file.listing };
}

/** Enough of a file for the reader to judge it, however large it is. */
export async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, LARGEST_SOURCE + 1).arrayBuffer());
}

/** Takes files dropped anywhere on the page, until `signal` is aborted. */
export function acceptDrops(signal: AbortSignal, hover: (over: boolean) => void, open: (files: File[]) => void): void {
  const on = (type: 'dragover' | 'drop', act: (files: FileList) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      act(event.dataTransfer.files);
    };
    addEventListener(type, listener, { signal });
  };
  on('dragover', () => hover(true));
  on('drop', (files) => {
    hover(false);
    open([...files]);
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || hover(false), { signal });
}
