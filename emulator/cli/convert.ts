import { isNumbered, type Listing } from '../source/listing.ts';
import { writeList, writeTokenized } from '../source/write.ts';
import type { Request } from './arguments.ts';
import { EXIT, Failure, warn } from './failure.ts';
import { STANDARD_STREAM, writeBytes } from './files.ts';
import { readProgram } from './programs.ts';

async function convert(
  { operands: [path, name], options }: Request,
  write: (listing: Listing) => Uint8Array | string,
): Promise<number> {
  const { listing } = await readProgram(path, name);
  if (!listing.lines.some(isNumbered)) throw new Failure(`${path} has no numbered lines`);
  const typed = listing.lines.find((line) => !isNumbered(line));
  if (typed) warn(`${path}: lines with no number are left out, from line ${typed.row} of the text on.`);
  const { output = STANDARD_STREAM } = options;
  if (output === STANDARD_STREAM) process.stdout.write(write(listing));
  else await writeBytes(output, write(listing));
  return EXIT.success;
}

export const list = (request: Request): Promise<number> => convert(request, writeList);

export function tokenize(request: Request): Promise<number> {
  const { output, header } = request.options;
  if (output === undefined && process.stdout.isTTY)
    throw new Failure('a tokenized program is not text: name a file with -o');
  return convert(request, (listing) => writeTokenized(listing, { lengthHeader: header }));
}
