import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { catalogOf, type Disk, type DiskSystem, openDisk, type PackedDisk, packDisk } from '../disks/index.ts';
import { reorder } from '../disks/order.ts';
import { blankDisk } from '../dos/disk/index.ts';
import { blankVolume } from '../prodos/volume/index.ts';
import type { Options } from './arguments.ts';
import { Failure, warn } from './failure.ts';
import { readBytes, writeBytes } from './files.ts';
import { type Program, reading } from './programs.ts';

export interface DiskInDrive extends Disk {
  readonly holdsProgram?: boolean;
  /** Commands to type first. */
  readonly setup?: string[];
}

/** Other tools go by these names. */
const ORDER_BY_EXTENSION: Readonly<Record<string, DiskSystem>> = { '.do': 'dos33', '.po': 'prodos' };

function newDisk(system: DiskSystem, path = ''): Disk {
  const image = system === 'prodos' ? blankVolume() : blankDisk();
  const order = ORDER_BY_EXTENSION[extname(path).toLowerCase()] ?? system;
  return { system, image, order, file: reorder(image, system, order) };
}

/** A program in a folder expects to find its other files there. */
function withProgram(disk: Disk, { path }: NonNullable<Program['origin']>): DiskInDrive {
  const folder = disk.system === 'prodos' ? path.slice(0, Math.max(0, path.lastIndexOf('/'))) : '';
  return { ...disk, holdsProgram: true, setup: /^[A-Z\d./]+$/.test(folder) ? [`PREFIX ${folder}`] : [] };
}

async function namedDisk(path: string, wanted: DiskSystem | undefined, { origin }: Program): Promise<DiskInDrive> {
  if (!existsSync(path)) return newDisk(wanted ?? origin?.disk.system ?? 'dos33', path);
  const bytes = await readBytes(path);
  const disk = reading(path, () => openDisk(bytes, wanted));
  // A catalog that cannot be followed to its end is refused here, before anything can be written.
  reading(path, () => catalogOf(disk));
  if (wanted && disk.system !== wanted) throw new Failure(`${path} is a DOS 3.3 disk, so it cannot go with --prodos`);
  return origin && Buffer.compare(origin.disk.file, bytes) === 0 ? withProgram(disk, origin) : disk;
}

/** The disk that a run starts with, whose system is the machine's; none if it is to have no drive. */
export async function chooseDisk(options: Options, path: string, program: Program): Promise<DiskInDrive | undefined> {
  if (options['no-dos']) {
    if (options.disk !== undefined) throw new Failure('--disk needs DOS, so it cannot go with --no-dos');
    if (options.prodos) throw new Failure('--prodos cannot go with --no-dos');
    return undefined;
  }
  const wanted = options.prodos ? 'prodos' : undefined;
  if (options.disk !== undefined) return namedDisk(options.disk, wanted, program);
  const { origin } = program;
  if (origin && (!wanted || origin.disk.system === wanted)) return withProgram(origin.disk, origin);
  if (origin) warn(`${path} is a DOS 3.3 disk, so under ProDOS the drive holds a blank volume instead`);
  return newDisk(wanted ?? 'dos33');
}

function unusedName(path: string, { extension }: NonNullable<PackedDisk['copy']>): string {
  const stem = path.slice(0, path.length - extname(path).length);
  for (let number = 1; ; number++) {
    const name = `${stem}-copy${number > 1 ? `-${number}` : ''}${extension}`;
    if (!existsSync(name)) return name;
  }
}

/** The machine has changed `disk.image` in place. */
export async function saveDisk(path: string, disk: Disk): Promise<void> {
  const { bytes, copy } = packDisk(disk, disk.image);
  const target = copy ? unusedName(path, copy) : path;
  await writeBytes(target, bytes);
  if (copy) warn(`${path} is left as it was, since ${copy.reason}. The changed disk is in ${target}`);
}
