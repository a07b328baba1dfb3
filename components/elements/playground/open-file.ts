import { type Disk, type DiskImage, LARGEST_DISK_FILE, readDiskFile } from '../../../emulator/disks/index.ts';
import type { Listing } from '../../../emulator/source/listing.ts';
import { rowsOf } from '../../../emulator/source/positions.ts';
import { readFile, readSavedProgram } from '../../../emulator/source/read-file.ts';
import { writeText } from '../../../emulator/source/write.ts';
import { cleanLines } from '../../editor/paste.ts';

const MOST_NOTES = 5;

export interface OpenedProgram {
  readonly kind: 'program';
  /** As the editor shows it. */
  readonly source: string;
  readonly listing: Listing;
  /** The titles of all the programs in an article. */
  readonly programs?: readonly string[];
}

export type Opened = OpenedProgram | ({ readonly kind: 'disk' } & Disk);

const forEditor = (text: string): string => rowsOf(text).join('\n').replace(/\n$/, '');

/** Throws a `SourceError` for what cannot be used. Text is tidied just as it is when pasted. */
export function openBytes(bytes: Uint8Array, choice?: number): Opened {
  const file = readFile(bytes, choice);
  if (file.kind === 'disk') return file;
  const { kind, text, listing, programs } = file;
  return { kind: 'program', source: forEditor(kind === 'text' ? cleanLines(text) : text), listing, programs };
}

/** Opens a file that the disk's catalog says is Applesoft. Throws if it is damaged. */
export function openSaved(disk: DiskImage, path: string): OpenedProgram {
  const listing = readSavedProgram(readDiskFile(disk, path));
  return { kind: 'program', source: forEditor(writeText(listing)), listing };
}

/** What was left out of a file or had to be decided, as one message if there is any. */
export function describeNotes(name: string, { listing }: OpenedProgram): string[] {
  const notes = listing.notes.map(({ message }) => message);
  const more = notes.length > MOST_NOTES ? [`(And ${notes.length - MOST_NOTES} more.)`] : [];
  return notes.length > 0 ? [[`Opened ${name}.`, ...notes.slice(0, MOST_NOTES), ...more].join(' ')] : [];
}

/** Enough of a file to judge it by, however large it is. */
export async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, LARGEST_DISK_FILE + 1).arrayBuffer());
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
