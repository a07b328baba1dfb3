import { type ArticleProgram, programsInArticle } from './article.ts';
import { isNumbered, type Listing, SourceError } from './listing.ts';
import { openFile, type SourceFile } from './open-file.ts';
import { readText } from './read-text.ts';
import { readTokenized } from './read-tokenized.ts';
import { isCommand } from './recognize.ts';

/** By its place, from 1, or by its title. */
function chosen(programs: readonly ArticleProgram[], choice: number | string): ArticleProgram {
  const wanted = String(choice).trim().toUpperCase();
  const program = programs[Number(wanted) - 1] ?? programs.find(({ title }) => title.toUpperCase() === wanted);
  if (program) return program;
  const titles = programs.map(({ title }, at) => `\n  ${at + 1}  ${title}`).join('');
  throw new SourceError(`The article has no program ${choice}. It has:${titles}`);
}

function readProgram(text: string): Listing {
  const listing = readText(text);
  const { lines } = listing;
  if (lines.length > 0 && !lines.some((line) => isNumbered(line) || isCommand(line.text))) {
    throw new SourceError('The file is text, but none of its lines is Applesoft.', lines[0].row);
  }
  return listing;
}

/** Reads a file that a disk's catalog says is Applesoft, however odd it looks. */
export function readSavedProgram(bytes: Uint8Array): Listing {
  return readTokenized(bytes, true) ?? { lines: [], notes: [] };
}

/**
 * Reads a file of any kind, told by its content. Throws a `SourceError` rather than misread it. `choice` picks one of
 * an article's programs, by its place from 1 or its title.
 */
export function readFile(bytes: Uint8Array, choice?: number | string): SourceFile {
  const file = openFile(bytes);
  if (typeof file !== 'string') return file;
  const programs = programsInArticle(file);
  if (programs.length === 0) return { kind: 'text', text: file, listing: readProgram(file) };
  const inPlace = chosen(programs, choice ?? 1).text;
  // Messages name the article's own rows, but the listing's rows count in the text that is given with it.
  const { notes } = readProgram(choice === undefined ? file : inPlace);
  const text = `${inPlace
    .replace(/^\s*\n/, '')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/\n+$/, '')}\n`;
  return { kind: 'text', text, listing: { ...readText(text), notes }, programs: programs.map(({ title }) => title) };
}
