// The files of a disk, whichever its system.
import * as dos from '../dos/disk/index.ts';
import * as prodos from '../prodos/volume/index.ts';
import { DiskError, type DiskImage } from './disk.ts';

export interface CatalogFile {
  /** `NAME`, or under ProDOS `FOLDER/NAME`. */
  readonly path: string;
  /** As the system's own catalog shows it: `A` or `BAS`, `T` or `TXT`. */
  readonly type: string;
  readonly kind: 'applesoft' | 'integer' | 'text' | 'binary' | 'folder' | 'other';
  readonly locked: boolean;
  /** In the catalog's `unit`. */
  readonly size: number;
}

export interface Catalog {
  /** A ProDOS volume's name, with no slash. */
  readonly volume?: string;
  readonly unit: 'sectors' | 'blocks';
  readonly free: number;
  /** In the disk's order, each folder followed by what it holds. */
  readonly files: readonly CatalogFile[];
}

const KINDS: Readonly<Record<string, CatalogFile['kind']>> = {
  A: 'applesoft',
  BAS: 'applesoft',
  I: 'integer',
  INT: 'integer',
  T: 'text',
  TXT: 'text',
  B: 'binary',
  BIN: 'binary',
  DIR: 'folder',
};

function describe(path: string, type: string, locked: boolean, size: number): CatalogFile {
  return { path, type, kind: KINDS[type] ?? 'other', locked, size };
}

function reading<Result>(what: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof dos.DosError || error instanceof prodos.VolumeError)) throw error;
    const cause = error instanceof dos.DosError ? 'its sector lists lead off the disk or in a circle' : error.message;
    throw new DiskError(`${what} is damaged: ${cause}.`);
  }
}

export function catalogOf({ system, image }: DiskImage): Catalog {
  return reading("This disk's catalog", (): Catalog => {
    if (system === 'dos33') {
      const files = dos.readCatalog(image).map((file) => describe(file.name, file.type, file.locked, file.sectors));
      return { unit: 'sectors', free: dos.freeSectors(image), files };
    }
    const files = prodos
      .listFiles(image)
      .map((file) => describe(file.path, prodos.typeName(file.type), file.locked, file.blocks));
    const { name, freeBlocks } = prodos.volumeInfo(image);
    return { volume: name, unit: 'blocks', free: freeBlocks, files };
  });
}

/** Case and hidden control characters count only where they tell files apart. A ProDOS path may start at `/VOLUME`. */
export function findFile({ volume, files }: Catalog, path: string): CatalogFile | undefined {
  const plain = (text: string): string =>
    text
      .toUpperCase()
      .replace(/\p{Cc}/gu, '')
      .trim();
  const below = volume === undefined ? plain(path) : plain(path).replace(`/${volume}/`, '/').replace(/^\//, '');
  return (
    files.find((file) => file.path === path) ??
    files.find((file) => plain(file.path) === plain(path)) ??
    files.find((file) => plain(file.path) === below)
  );
}

/** Whether the catalog or a file is broken, so that a write could spoil more. */
export function isDamaged(disk: DiskImage): boolean {
  try {
    const { files } = catalogOf(disk);
    if (disk.system === 'prodos') return reading('The volume', () => prodos.volumeDamage(disk.image)) !== undefined;
    for (const { path } of files) readDiskFile(disk, path);
    return false;
  } catch (error) {
    if (error instanceof DiskError) return true;
    throw error;
  }
}

/** The contents of a file in the catalog, without DOS's header. An Applesoft program is its tokens. */
export function readDiskFile({ system, image }: DiskImage, path: string): Uint8Array {
  return reading(`The file ${path}`, () =>
    system === 'dos33' ? dos.readFile(image, path).bytes : prodos.readFile(image, path),
  );
}
