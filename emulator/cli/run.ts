import { existsSync } from 'node:fs';
import { AppleIIe } from '../apple-iie.ts';
import { blankDisk } from '../dos/disk/index.ts';
import type { ErrorReport } from '../firmware/machine.ts';
import { Session } from '../session/index.ts';
import { command } from '../session/script.ts';
import { isNumbered, type Listing } from '../source/listing.ts';
import type { Monitor } from '../video/index.ts';
import type { Request } from './arguments.ts';
import { Driver } from './drive.ts';
import { EXIT, Failure, warn } from './failure.ts';
import { readBytes, writeBytes } from './files.ts';
import { screenAsPng } from './png.ts';
import { checkedDisk, reading, readProgram } from './programs.ts';

const MONITORS: readonly Monitor[] = ['color', 'green', 'amber', 'white'];

function monitorNamed(name = 'color'): Monitor {
  const monitor = MONITORS.find((known) => known === name);
  if (!monitor) throw new Failure(`--monitor takes one of ${MONITORS.join(', ')}, not "${name}"`);
  return monitor;
}

function secondsIn(limit: string | undefined): number {
  if (limit !== undefined && !(Number(limit) > 0))
    throw new Failure(`--limit takes a number of seconds above 0, not "${limit}"`);
  return Number(limit ?? Infinity);
}

const openDisk = async (path: string): Promise<Uint8Array> =>
  existsSync(path) ? checkedDisk(path, await readBytes(path)) : blankDisk();

/** A file that starts with NEW, say, and then gives a program, has still been asked to run. */
function withRun(listing: Listing): Listing {
  const last = listing.lines.at(-1);
  return last && isNumbered(last) ? { ...listing, lines: [...listing.lines, command('RUN')] } : listing;
}

function describe({ name, line }: ErrorReport): string {
  return `${name.replace(/ ERROR$/, '')} ERROR${line === undefined ? '' : ` in line ${line}`}`;
}

export async function run({ operands: [path, name], options }: Request): Promise<number> {
  const [monitor, limit] = [monitorNamed(options.monitor), secondsIn(options.limit)];
  const program = await readProgram(path, name);
  if (program.listing.lines.length === 0) throw new Failure(`${path} has no program in it`);
  const disk = options.disk === undefined ? program.disk : await openDisk(options.disk);
  if (options.disk !== undefined && options['no-dos'])
    throw new Failure('--disk needs DOS, so it cannot go with --no-dos');

  const apple = new AppleIIe(options['no-dos'] ? { dos: false } : { disk });
  let firstError: ErrorReport | undefined;
  let diskChanged = false;
  let paper = '';
  apple.onError = (report) => {
    firstError ??= report;
  };
  apple.onDiskWrite = () => {
    diskChanged = true;
  };
  if (options.printer !== undefined) {
    apple.onPrinter = (code) => {
      paper += String.fromCharCode(code & 0x7f).replace('\r', '\n');
    };
  }
  const session = reading(path, () => new Session(apple, { source: withRun(program.listing) }));

  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
  try {
    await new Driver(apple, session).run(limit, interruption.signal);
  } finally {
    if (diskChanged && options.disk !== undefined && apple.disk) await writeBytes(options.disk, apple.disk);
    else if (diskChanged && program.disk)
      warn(`${path} is left as it was; to keep what the program wrote, add --disk ${path}`);
    if (options.png !== undefined) await writeBytes(options.png, screenAsPng(apple, monitor));
    if (options.printer !== undefined) await writeBytes(options.printer, paper);
  }
  if (firstError) throw new Failure(`${path}: ${describe(firstError)}`, EXIT.programFailed);
  return EXIT.success;
}
