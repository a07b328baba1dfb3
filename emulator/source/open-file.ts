import { DISK_SIZE } from '../dos/disk/layout.ts';
import { decodeText } from './encodings.ts';
import { describeForeignFile, isDosDisk } from './foreign-files.ts';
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
    }
  | { readonly kind: 'disk'; readonly image: Uint8Array };

/** Programs hold a bell or a Control-D here and there, but never control codes throughout. */
function isBinary(text: string): boolean {
  const content = withoutPadding(text);
  const controls = content.replace(/"[^"\r\n\0]*"|\P{Cc}|\s/gu, '');
  return controls.length > 8 + content.length / 20 || (!content && text.length > 4);
}

/** Tells a file's kind and decodes it, without judging its text. */
export function openFile(bytes: Uint8Array): SourceFile | string {
  if (bytes.length > LARGEST_SOURCE) throw new SourceError('The file is over 1 MB, far more than any program or disk.');
  const foreign = describeForeignFile(bytes);
  if (foreign) throw new SourceError(`The file is ${foreign}.`);
  if (isDosDisk(bytes)) return { kind: 'disk', image: bytes };
  const listing = bytes.includes(0) || bytes[1] === 8 ? readTokenized(bytes) : undefined;
  if (listing) return { kind: 'tokenized', text: writeText(listing), listing };
  const text = decodeText(bytes);
  if (!isBinary(text)) return text;
  throw new SourceError(
    bytes.length === DISK_SIZE
      ? 'The file is the size of a disk image, but it has no DOS 3.3 catalog.'
      : 'The file is not text, a tokenized Applesoft program or a DOS 3.3 disk image.',
  );
}
