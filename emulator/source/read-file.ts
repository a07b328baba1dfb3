import { isNumbered, SourceError } from './listing.ts';
import { openFile, type SourceFile } from './open-file.ts';
import { readText } from './read-text.ts';
import { isCommand } from './recognize.ts';

/** Reads a file of any kind, told by its content. Throws a `SourceError` rather than misread it. */
export function readFile(bytes: Uint8Array): SourceFile {
  const file = openFile(bytes);
  if (typeof file !== 'string') return file;
  const listing = readText(file);
  const { lines } = listing;
  if (lines.length > 0 && !lines.some((line) => isNumbered(line) || isCommand(line.text))) {
    throw new SourceError('The file is text, but none of its lines is Applesoft.', lines[0].row);
  }
  return { kind: 'text', text: file, listing };
}
