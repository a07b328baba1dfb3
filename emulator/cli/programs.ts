import {
  type Catalog,
  catalogOf,
  type Disk,
  DiskError,
  type DiskSystem,
  findFile,
  openDisk,
  readDiskFile,
} from '../disks/index.ts';
import { type Listing, SourceError } from '../source/listing.ts';
import { readFile, readSavedProgram } from '../source/read-file.ts';
import { Failure, warn } from './failure.ts';
import { readBytes } from './files.ts';

const MOST_NOTES = 5;
/** The program that each system's disks usually start with. */
const GREETINGS: Readonly<Record<DiskSystem, string>> = { dos33: 'HELLO', prodos: 'STARTUP' };

export interface Program {
  readonly listing: Listing;
  /** The disk that it came from, and its path there. */
  readonly origin?: { readonly disk: Disk; readonly path: string };
}

/** Runs `read`, and puts the file's name on any complaint about it. */
export function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof SourceError || error instanceof DiskError) throw new Failure(`${path}: ${error.message}`);
    throw error;
  }
}

export const programsIn = ({ files }: Catalog): string[] =>
  files.filter(({ kind }) => kind === 'applesoft').map((file) => file.path);

/** The path of the named program; with no name, of the disk's only one, or of its greeting. */
function chooseProgram(path: string, disk: Disk, name: string | undefined): string {
  const catalog = reading(path, () => catalogOf(disk));
  const programs = programsIn(catalog);
  const file = findFile(catalog, name ?? (programs.length === 1 ? programs[0] : GREETINGS[disk.system]));
  if (file?.kind === 'applesoft') return file.path;
  if (file?.kind === 'integer' && (name !== undefined || programs.length === 0))
    throw new Failure(`${path}: ${file.path} is an Integer BASIC program, which Applesoft cannot run.`);
  if (programs.length === 0) throw new Failure(`${path}: the disk has no Applesoft program.`);
  const fault =
    name === undefined ? 'name a program after the disk' : `the disk has no Applesoft program named ${name}`;
  throw new Failure(`${path}: ${fault}. It has:\n${programs.map((program) => `  ${program}`).join('\n')}`);
}

export function programOnDisk(path: string, disk: Disk, name: string): Listing {
  return reading(`${path}(${name})`, () => readSavedProgram(readDiskFile(disk, name)));
}

/** Reads a program from a file of any kind, and passes on the notes. `system` decides for a disk that has both. */
export async function readProgram(path: string, name?: string, system?: DiskSystem): Promise<Program> {
  const bytes = await readBytes(path);
  const file = reading(path, () => readFile(bytes, name));
  let program: Program;
  if (file.kind === 'disk') {
    const disk = system && system !== file.system ? reading(path, () => openDisk(bytes, system)) : file;
    const origin = { disk, path: chooseProgram(path, disk, name) };
    program = { listing: programOnDisk(path, disk, origin.path), origin };
  } else if (name === undefined || file.programs) program = file;
  else throw new Failure(`${path} is not a disk image or an article, so "${name}" is one argument too many.`);

  const { notes } = program.listing;
  for (const { message } of notes.slice(0, MOST_NOTES)) warn(`${path}: ${message}`);
  if (notes.length > MOST_NOTES) warn(`${path}: ${notes.length - MOST_NOTES} more notes, which applesoft lint shows.`);
  if (file.kind !== 'disk' && file.programs && file.programs.length > 1 && name === undefined) {
    const titles = file.programs.map((title, at) => `\n  ${at + 1}  ${title}`).join('');
    warn(`to choose another, give its number after the file:${titles}`);
  }
  return program;
}
