import { parseArgs } from 'node:util';
import { Failure } from './failure.ts';

export const HELP = `Runs and converts Applesoft BASIC programs on an emulated Apple IIe.

Usage:
  applesoft run FILE [NAME]        run a program; replies come from standard input
  applesoft list FILE [NAME]       print it as LIST would, unwrapped
  applesoft tokenize FILE [NAME]   write it as the machine stores it
  applesoft lint FILE...           report what would fail or surprise; takes --prodos
  applesoft catalog FILE [FOLDER]  list a disk's files, or an article's programs

FILE is text in any common encoding, a tokenized program, a Markdown article, or a
DOS 3.3 or ProDOS disk image (.dsk, .do, .po, .2mg, .nib, .woz); - is standard input.
NAME is a program on the disk, as NAME or FOLDER/NAME, or the number or heading of
one in the article.

Options for run:
  --png FILE         save the final screen as a picture
  --monitor NAME     its colours: color (the default), green, amber or white
  --disk FILE        the disk in the drive: changes are saved, and it is created if need be
  --prodos           start with ProDOS, not DOS 3.3; a ProDOS disk chooses it too
  --no-dos           start with neither
  --model NAME       the IIe: original (the default) or enhanced
  --printer FILE     save what goes to the printer in slot 1
  --limit SECONDS    stop after this much of the machine's own time
  --profile          print each line's count and time to standard error

Options for list and tokenize:
  -o, --output FILE  write to FILE, not to standard output
  --header           (tokenize) start with the length, as DOS 3.3 does

  -h, --help         show this
  -v, --version      show the version

Exit status: 0 success; 1 a BASIC error, or lint findings; 2 a bad argument or
file; 3 input ran out; 4 the limit was reached.
`;

const OPTIONS = {
  png: { type: 'string' },
  monitor: { type: 'string' },
  disk: { type: 'string' },
  'no-dos': { type: 'boolean' },
  prodos: { type: 'boolean' },
  model: { type: 'string' },
  printer: { type: 'string' },
  profile: { type: 'boolean' },
  limit: { type: 'string' },
  output: { type: 'string', short: 'o' },
  header: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export interface Request {
  readonly command: string | undefined;
  readonly operands: readonly string[];
  readonly options: Options;
}

export const misuse = (fault: string): Failure => new Failure(`${fault}. Try applesoft --help.`);

export function parseRequest(args: string[]): Request {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    return { command: positionals[0], operands: positionals.slice(1), options: values };
  } catch (error) {
    throw misuse((error as Error).message.split(/\.\s/)[0]);
  }
}
