import type { Listing } from '../../emulator/source/listing.ts';
import { readFile } from '../../emulator/source/read-file.ts';
import { readBounded } from './read-bounded.ts';

const LARGEST_FILE = 1024 * 1024;

function failure(url: string, cause: string): Error {
  return new Error(`Could not load ${url}. ${cause}`);
}

async function fetchFile(url: string): Promise<ReturnType<typeof readFile>> {
  const unreachable = (): never => {
    throw failure(url, 'The network is down, or CORS or this page’s connect-src policy forbids it.');
  };
  const response = await fetch(url).catch(unreachable);
  if (!response.ok) throw failure(url, `The server answered ${response.status}.`);
  const bytes = await readBounded(response.body ?? new Blob().stream(), LARGEST_FILE).catch(unreachable);
  if (!bytes) throw failure(url, 'It is over 1 MB.');
  try {
    return readFile(bytes);
  } catch (error) {
    throw failure(url, (error as Error).message);
  }
}

/** What this throws has a message for the reader, naming the file and the cause. */
export async function fetchProgram(url: string): Promise<{ readonly text: string; readonly listing: Listing }> {
  const file = await fetchFile(url);
  if (file.kind === 'disk') throw failure(url, 'It is a disk image: name it in the disk attribute.');
  // A page breaks no line at an Apple's bare Return, and would show the last line break as an empty line.
  return { ...file, text: file.text.replace(/\r\n?/g, '\n').replace(/\n$/, '') };
}

export async function fetchDisk(url: string): Promise<Uint8Array> {
  const file = await fetchFile(url);
  if (file.kind !== 'disk') throw failure(url, 'It is not a 140K DOS 3.3 disk image.');
  return file.image;
}
