import type { Disk } from '../../emulator/disks/disk.ts';
import { LARGEST_DISK_FILE, LARGEST_SOURCE } from '../../emulator/largest-files.ts';
import type { Listing } from '../../emulator/source/listing.ts';
import type { SourceFile } from '../../emulator/source/open-file.ts';
import { loadMachine } from '../pieces/load.ts';
import { readBounded } from './read-bounded.ts';

const PLAIN_PROGRAM = /^\s*\d[\t\n\r -~]*$/;

/** `listing` is the text itself where that can be left for a run to read. */
type Fetched = SourceFile | { readonly kind: 'text'; readonly text: string; readonly listing: string };

function failure(url: string, cause: string): Error {
  return new Error(`Could not load ${url}. ${cause}`);
}

/** A plain text can be shown without fetching the machine. */
async function read(bytes: Uint8Array): Promise<Fetched> {
  const text = new TextDecoder().decode(bytes);
  return PLAIN_PROGRAM.test(text) ? { kind: 'text', text, listing: text } : (await loadMachine()).openFile(bytes);
}

async function fetchFile(url: string, largest = LARGEST_SOURCE): Promise<Fetched> {
  const unreachable = (): never => {
    throw failure(url, 'The network is down, or CORS or this page’s connect-src policy forbids it.');
  };
  const response = await fetch(url).catch(unreachable);
  if (!response.ok) throw failure(url, `The server answered ${response.status}.`);
  const bytes = await readBounded(response.body ?? new Blob().stream(), largest).catch(unreachable);
  if (!bytes) throw failure(url, `It is over ${largest >> 20} MB.`);
  try {
    return await read(bytes);
  } catch (error) {
    throw failure(url, (error as Error).message);
  }
}

/** What this throws has a message for the reader, naming the file and the cause. */
export async function fetchProgram(
  url: string,
): Promise<{ readonly text: string; readonly listing: Listing | string }> {
  const file = await fetchFile(url);
  if (file.kind === 'disk') throw failure(url, 'It is a disk image: name it in the disk attribute.');
  // A page breaks no line at an Apple's bare Return, and would show the last line break as an empty line.
  return { ...file, text: file.text.replace(/\r\n?/g, '\n').replace(/\n$/, '') };
}

export async function fetchDisk(url: string): Promise<Disk> {
  const file = await fetchFile(url, LARGEST_DISK_FILE);
  if (file.kind !== 'disk') throw failure(url, 'It is not a DOS 3.3 or ProDOS disk image.');
  return file;
}
