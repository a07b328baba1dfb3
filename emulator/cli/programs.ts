import { checkDisk, DosError, readCatalog, readFile as readDiskFile } from '../dos/disk/index.ts';
import { type Listing, SourceError } from '../source/listing.ts';
import { readFile } from '../source/read-file.ts';
import { Failure, warn } from './failure.ts';
import { readBytes } from './files.ts';

const MOST_NOTES = 5;

export interface Program {
  readonly listing: Listing;
  /** The disk that it came from. */
  readonly disk?: Uint8Array;
}

/** Runs `read`, and puts the file's name on any complaint about it. */
export function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof SourceError || error instanceof DosError) throw new Failure(`${path}: ${error.message}`);
    throw error;
  }
}

export function checkedDisk(path: string, image: Uint8Array): Uint8Array {
  const fault = checkDisk(image);
  if (fault) throw new Failure(`${path}: ${fault}`);
  return image;
}

/** The bytes of the named program; with no name, of the disk's only one, or of its HELLO. */
export function programOnDisk(path: string, image: Uint8Array, name: string | undefined): Uint8Array {
  const catalog = readCatalog(checkedDisk(path, image));
  const programs = catalog.filter(({ type }) => type === 'A').map((entry) => entry.name);
  const wanted = name ?? (programs.length === 1 ? programs[0] : 'HELLO');
  const entry =
    catalog.find((file) => file.name === wanted) ?? catalog.find((file) => file.name === wanted.toUpperCase());
  if (entry?.type === 'A') return reading(path, () => readDiskFile(image, entry.name)).bytes;
  if (entry?.type === 'I')
    throw new Failure(`${path}: ${entry.name} is an Integer BASIC program, which Applesoft cannot run.`);
  if (programs.length === 0) throw new Failure(`${path}: the disk has no Applesoft program.`);
  const fault =
    name === undefined ? 'name a program after the disk' : `the disk has no Applesoft program named ${name}`;
  throw new Failure(`${path}: ${fault}. It has:\n${programs.map((program) => `  ${program}`).join('\n')}`);
}

/** Reads a program from a file of any kind, and passes on the reader's notes. */
export async function readProgram(path: string, name?: string): Promise<Program> {
  const bytes = await readBytes(path);
  const outer = reading(path, () => readFile(bytes));
  if (outer.kind !== 'disk' && name !== undefined)
    throw new Failure(`${path} is not a disk image, so "${name}" is one argument too many.`);
  const disk = outer.kind === 'disk' ? outer.image : undefined;
  const file = disk ? reading(path, () => readFile(programOnDisk(path, disk, name))) : outer;
  if (file.kind === 'disk') throw new Failure(`${path}: the program is not Applesoft.`);
  const { notes } = file.listing;
  for (const { message } of notes.slice(0, MOST_NOTES)) warn(`${path}: ${message}`);
  if (notes.length > MOST_NOTES) warn(`${path}: ${notes.length - MOST_NOTES} more notes, which applesoft lint shows.`);
  return { listing: file.listing, disk };
}
