import { FIRST_TOKEN, TOKEN } from '../applesoft/keywords.ts';
import { HIGHEST_LINE_NUMBER, splitLineNumber, tokenize } from '../applesoft/tokenizer.ts';
import { asTyped, entersMonitor } from './as-typed.ts';
import type { Listing, ListingLine } from './listing.ts';

/** A program this short always fits in memory. */
const LONGEST_TEXT = 30_000;
/** A character that may be a stand-in, spaces at either end of a row, or a row too long to type. */
const NEEDS_CARE = /[^\n -~]|^ | $|.{240}/m;
/** One space after the number, since two are a sign of LIST, and no open string. */
const NUMBERED = /^\d+ [A-Z?&][^"]*("[^"]*"[^"]*)*$/;
const ASSIGNMENT = /^\d+ [^:;"]*=/;
/** These cannot be the rest of the line above, unless that stops after a colon or THEN. */
const AFTER_PROGRAM = /^((RUN|LIST)( \d+)?|NEW|SAVE [A-Z ]+)$/;

function numberedLine(text: string, row: number, above: ListingLine | undefined): ListingLine | undefined {
  const start = splitLineNumber(text);
  if (!start || start.number > HIGHEST_LINE_NUMBER || !NUMBERED.test(text)) return undefined;
  const { number, rest } = start;
  const tokens = tokenize(text, rest);
  const startsStatement = tokens[0] < FIRST_TOKEN ? ASSIGNMENT.test(text) : tokens[0] <= TOKEN.NEW;
  const ascends = above?.kind !== 'numbered' || number > above.number;
  return startsStatement && ascends ? { kind: 'numbered', text, row, lastRow: row, number, tokens } : undefined;
}

function command(text: string, row: number, above: ListingLine | undefined): ListingLine | undefined {
  const standsAlone = above?.kind !== 'numbered' || (AFTER_PROGRAM.test(text) && !/(:|THEN)$/i.test(above.text));
  // Small letters outside strings may be in a DOS command, where they become capitals.
  const isPlain = /^[A-Z?&][^a-z"]*("|$)/.test(text) && !entersMonitor(text);
  return standsAlone && isPlain ? { kind: 'command', text, row } : undefined;
}

/**
 * What `readText` makes of a text with a whole line on each row, where there is nothing to repair, leave out or
 * refuse; undefined for any other. It needs no parser, so a page can run most listings without loading one.
 */
export function readTidyText(source: string): Listing | undefined {
  if (source.length > LONGEST_TEXT || NEEDS_CARE.test(source)) return undefined;
  const lines: ListingLine[] = [];
  for (const [index, written] of source.split('\n').entries()) {
    if (!written) continue;
    const line = (/^\d/.test(written) ? numberedLine : command)(asTyped(written), index + 1, lines.at(-1));
    if (!line) return undefined;
    lines.push(line);
  }
  // Commands above a program may be its title, and those amid it may have lost their numbers.
  const kinds = lines.map(({ kind }) => kind[0]).join('');
  return /^c.*n|c.*n$/.test(kinds) ? undefined : { lines, notes: [] };
}
