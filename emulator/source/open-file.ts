import { type Disk, DiskError } from '../disks/disk.ts';
import { findDisk } from '../disks/open.ts';
import { NO_CATALOG, SMALLEST_DISK } from '../disks/other-systems.ts';
import { withoutWrapper } from '../disks/wrappers.ts';
import { SECTOR_SIZE } from '../dos/disk/layout.ts';
import { decodeText } from './encodings.ts';
import { describeForeignFile } from './foreign-files.ts';
import { LARGEST_SOURCE, type Listing, SourceError } from './listing.ts';
import { readTokenized } from './read-tokenized.ts';
import { withoutPadding } from './rows.ts';
import { writeText } from './write.ts';

export type SourceFile =
  | {
      readonly kind: 'text' | 'tokenized';
      /** The file's own text, decoded, or the tokenized program spelled out. The listing's rows count in it. */
      readonly text: string;
      readonly listing: Listing;
      /** The titles of an article's programs. `text` is then the chosen program alone. */
      readonly programs?: readonly string[];
    }
  | ({ readonly kind: 'disk' } & Disk);

/** Programs hold a bell or a Control-D here and there, but never control codes throughout. */
function isBinary(text: string): boolean {
  const content = withoutPadding(text);
  const controls = content.replace(/"[^"\r\n\0]*"|\P{Cc}|\s/gu, '');
  return controls.length > 8 + content.length / 20 || (!content && text.length > 4);
}

function openProgram(bytes: Uint8Array): SourceFile | string {
  const foreign = describeForeignFile(bytes);
  if (foreign) throw new SourceError(`The file is ${foreign}.`);
  const hasDiskSize = bytes.length >= SMALLEST_DISK && bytes.length % SECTOR_SIZE === 0;
  if (bytes.length > LARGEST_SOURCE) {
    const tooBig = 'The file is over 1 MB, far more than any program, and is not a disk image.';
    throw new SourceError(hasDiskSize && bytes.includes(0) ? NO_CATALOG : tooBig);
  }
  const listing = !hasDiskSize && (bytes.includes(0) || bytes[1] === 8) ? readTokenized(bytes) : undefined;
  if (listing) return { kind: 'tokenized', text: writeText(listing), listing };
  const text = decodeText(bytes);
  if (!isBinary(text)) return text;
  throw new SourceError(
    hasDiskSize ? NO_CATALOG : 'The file is not text, a tokenized Applesoft program or a disk image.',
  );
}

/** Tells a file's kind and decodes it, without judging its text. */
export function openFile(bytes: Uint8Array): SourceFile | string {
  try {
    const disk = findDisk(bytes);
    return disk ? { kind: 'disk', ...disk } : openProgram(withoutWrapper(bytes));
  } catch (error) {
    throw error instanceof DiskError ? new SourceError(error.message) : error;
  }
}
