import { LONGEST_TYPED_LINE } from '../applesoft/tokenizer.ts';
import { asTyped } from '../source/as-typed.ts';
import { keysFor, withoutStandIns } from '../source/characters.ts';
import type { Listing, ListingLine } from '../source/listing.ts';
import { readText } from '../source/read-text.ts';

/** Lines before these would only scroll off the screen, so they are stored without being typed. */
const LINES_ECHOED = 24;

function echoed(line: ListingLine): ListingLine {
  const canBeTyped = line.kind === 'numbered' && line.text.length <= LONGEST_TYPED_LINE && !/[^ -~]/.test(line.text);
  return canBeTyped ? { kind: 'command', text: line.text, row: line.row } : line;
}

export interface Pasted extends Listing {
  readonly keys: readonly number[];
}

/** Pasted text as lines to give or keys to type. Part of one line is typed, so that the user can finish it. */
export function readPaste(text: string, atEmptyPrompt: boolean): Pasted {
  if (!atEmptyPrompt) return { lines: [], notes: [], keys: keysFor(text) };
  if (text.length <= LONGEST_TYPED_LINE && !/[\r\n]/.test(text)) {
    return { lines: [], notes: [], keys: keysFor(asTyped(withoutStandIns(text).replace(/^\s*\]/, ''))) };
  }
  const { lines, notes } = readText(text);
  return { lines: lines.map((line, at) => (at < lines.length - LINES_ECHOED ? line : echoed(line))), notes, keys: [] };
}
