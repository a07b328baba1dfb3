import { AppleIIe } from '../apple-iie.ts';
import type { ErrorReport } from '../firmware/machine.ts';
import { Session } from '../session/index.ts';
import { command } from '../session/script.ts';
import { isNumbered, type Listing } from '../source/listing.ts';
import type { Monitor } from '../video/index.ts';
import type { Request } from './arguments.ts';
import { chooseDisk, saveDisk } from './disk-in-drive.ts';
import { Driver } from './drive.ts';
import { EXIT, Failure, warn } from './failure.ts';
import { writeBytes } from './files.ts';
import { screenAsPng } from './png.ts';
import { startProfile } from './profile.ts';
import { reading, readProgram } from './programs.ts';

const MONITORS: readonly Monitor[] = ['color', 'green', 'amber', 'white'];
const MODELS = ['original', 'enhanced'] as const;
const FLAG_FOR = { enhanced: '--model enhanced', prodos: '--prodos' } as const;

/** The first choice is the default. */
function oneOf<Choice extends string>(choices: readonly Choice[], option: string, name: string = choices[0]): Choice {
  const choice = choices.find((known) => known === name);
  if (!choice) throw new Failure(`--${option} takes one of ${choices.join(', ')}, not "${name}"`);
  return choice;
}

function secondsIn(limit: string | undefined): number {
  if (limit !== undefined && !(Number(limit) > 0))
    throw new Failure(`--limit takes a number of seconds above 0, not "${limit}"`);
  return Number(limit ?? Infinity);
}

/** A file that starts with NEW, say, and then gives a program, has still been asked to run. */
function withRun(listing: Listing): Listing {
  const last = listing.lines.at(-1);
  return last && isNumbered(last) ? { ...listing, lines: [...listing.lines, command('RUN')] } : listing;
}

function describe({ name, line }: ErrorReport): string {
  return `${name.replace(/ ERROR$/, '')} ERROR${line === undefined ? '' : ` in line ${line}`}`;
}

export async function run({ operands: [path, name], options }: Request): Promise<number> {
  const [monitor, limit] = [oneOf(MONITORS, 'monitor', options.monitor), secondsIn(options.limit)];
  const model = oneOf(MODELS, 'model', options.model);
  const program = await readProgram(path, name, options.prodos ? 'prodos' : undefined);
  if (program.listing.lines.length === 0) throw new Failure(`${path} has no program in it`);
  const disk = await chooseDisk(options, path, program);

  const apple = new AppleIIe({
    model,
    dos: disk?.system === 'prodos' ? 'prodos' : disk !== undefined,
    disk: disk?.image,
  });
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
  const writeProfile = options.profile ? startProfile(apple) : undefined;
  const session = reading(path, () => new Session(apple, { source: withRun(program.listing), setup: disk?.setup }));

  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
  try {
    await new Driver(apple, session).run(limit, interruption.signal);
  } finally {
    writeProfile?.();
    const { suggestion } = apple;
    if (suggestion) warn(`hint: ${suggestion.message} Try ${FLAG_FOR[suggestion.switchTo]}.`);
    if (diskChanged && options.disk !== undefined && disk) await saveDisk(options.disk, disk);
    else if (diskChanged && disk?.holdsProgram)
      warn(`${path} is left as it was; to keep what the program wrote, add --disk ${path}`);
    if (options.png !== undefined) await writeBytes(options.png, screenAsPng(apple, monitor));
    if (options.printer !== undefined) await writeBytes(options.printer, paper);
  }
  if (firstError) throw new Failure(`${path}: ${describe(firstError)}`, EXIT.programFailed);
  return EXIT.success;
}
