import { wordAt } from '../dos/disk/layout.ts';
import { misplacedLine } from './as-stored.ts';
import { bestChain, type Chain, followLines, readsBack } from './line-chain.ts';
import { type Listing, type NumberedLine, SourceError, type SourceNote } from './listing.ts';
import { checkFits, END_MARKER_SIZE } from './program.ts';
import { spellLine } from './write.ts';

/** Both headers, DOS's for a program and for a binary file, end with a length of this size. */
const LENGTH_SIZE = 2;
const CONTROL_Z = 0x1a;

/** Where the file's header says that it ends. Whatever follows is the rest of a sector. */
const statedEnd = (bytes: Uint8Array, { start }: Chain): number | undefined =>
  start >= LENGTH_SIZE ? start + wordAt(bytes, start - LENGTH_SIZE) : undefined;

/** What was saved with the program. DOS saves a byte or two past the end marker of any, and transfers add padding. */
function trailerOf(bytes: Uint8Array, chain: Chain): Uint8Array | undefined {
  const extra = bytes.slice(chain.end + END_MARKER_SIZE, statedEnd(bytes, chain));
  const isPadding = extra.length <= 2 || extra.every((byte) => byte === 0 || byte === CONTROL_Z);
  return chain.ending === 'marked' && !isPadding ? extra : undefined;
}

function checkEnding(bytes: Uint8Array, chain: Chain): void {
  const { ending, lines } = chain;
  const isCut =
    ending === 'cut' || (ending === 'stray' && (statedEnd(bytes, chain) ?? 0) > bytes.length + END_MARKER_SIZE);
  if (!isCut && ending !== 'broken') return;
  const place = lines.length > 0 ? `after line ${lines[lines.length - 1].number}` : 'in its first line';
  const fault = `${isCut ? 'is cut short' : 'is damaged'} ${place}`;
  throw new SourceError(`The tokenized program ${fault}.`, lines.length);
}

function notesOn(lines: readonly NumberedLine[], { ending }: Chain): SourceNote[] {
  const notes: SourceNote[] = [];
  const note = (line: NumberedLine | undefined, remark: string): void => {
    if (line) notes.push({ row: line.row, message: `Line ${line.number} ${remark}.` });
  };
  const last = lines[lines.length - 1];
  note(
    lines.find((line) => !readsBack(line)),
    'holds bytes that cannot be typed, so as text it is not quite the same',
  );
  note(misplacedLine(lines), 'could not be typed where it is. The lines are kept in their stored order');
  if (ending === 'stray') note(last, 'is followed by stray bytes in place of the end marker, which are left out');
  if (last.trailer) note(last, `has ${last.trailer.length} bytes after it, perhaps machine code, which are kept`);
  return notes;
}

/** The program in a tokenized file, or nothing if the bytes are not one. Throws if they are a damaged one. */
export function readTokenized(bytes: Uint8Array, knownToBe = false): Listing | undefined {
  const chain = bestChain(bytes) ?? (knownToBe ? followLines(bytes, 0) : undefined);
  if (!chain) return undefined;
  checkEnding(bytes, chain);
  if (chain.lines.length === 0) return undefined;
  const [keepsPlace, trailer] = [misplacedLine(chain.lines) !== undefined, trailerOf(bytes, chain)];
  const lines = chain.lines.map(
    (line, at): NumberedLine => ({
      ...line,
      kind: 'numbered',
      text: spellLine(line),
      row: at + 1,
      lastRow: at + 1,
      ...(keepsPlace && { keepsPlace }),
      ...(trailer && at === chain.lines.length - 1 && { trailer }),
    }),
  );
  const tooBig = checkFits(lines);
  if (tooBig) throw tooBig;
  return { lines, notes: notesOn(lines, chain) };
}
