import { LINE_OVERHEAD, type ProgramLine } from '../applesoft/program.ts';
import { HIGHEST_LINE_NUMBER, tokenize } from '../applesoft/tokenizer.ts';
import { SECTOR_SIZE } from '../dos/disk/layout.ts';
import { type Listing, type NumberedLine, SourceError, type SourceNote } from './listing.ts';
import { checkFits, LONGEST_STORED_LINE } from './program.ts';
import { spellLine, spellTokens } from './write.ts';

/** One way of reading a file: as a chain of lines from some offset. */
interface Chain {
  readonly lines: ProgramLine[];
  /** Where the end marker is, or would be. */
  readonly end: number;
  readonly ending: 'marked' | 'unmarked' | 'cut' | 'broken';
  /** How many lines have a link that agrees with the one before, whatever address the program was saved from. */
  readonly linked: number;
}

const wordAt = (bytes: Uint8Array, at: number): number => bytes[at] | (bytes[at + 1] << 8);

/** Follows the zeros that end the lines, as Applesoft does when it loads a program, and not the links. */
function followLines(bytes: Uint8Array, start: number): Chain {
  const lines: ProgramLine[] = [];
  let linked = 0;
  let previousLink: number | undefined;
  for (let at = start; ; ) {
    const chain = (ending: Chain['ending']): Chain => ({ lines, end: at, ending, linked });
    if (at >= bytes.length) return chain('unmarked');
    if (!bytes[at + 1]) return chain(bytes[at + 1] === 0 || bytes[at] === 0 ? 'marked' : 'cut');
    const link = wordAt(bytes, at);
    const length = bytes.subarray(at + 4, at + LINE_OVERHEAD + LONGEST_STORED_LINE).indexOf(0);
    const rest = bytes.length - at - 4;
    if (length < 0 && rest > LONGEST_STORED_LINE) return chain('broken');
    const size = LINE_OVERHEAD + (length < 0 ? rest : length);
    const agrees = previousLink === undefined ? ((link - size) & 0xff) === 1 : link - previousLink === size;
    // A last line may lack its zero, if its link shows that nothing else is missing.
    if (length < 0 && (!agrees || rest < 1)) return chain('cut');
    lines.push({ number: wordAt(bytes, at + 2), tokens: bytes.slice(at + 4, at + size - 1) });
    if (agrees) linked++;
    previousLink = link;
    at += size;
  }
}

/** Outside strings and remarks a real line holds nothing that the tokenizer would have changed. */
function readsBack({ tokens }: ProgramLine): boolean {
  const again = tokenize(spellTokens(tokens));
  return again.length === tokens.length && again.every((byte, at) => byte === tokens[at]);
}

const isPlausible = (line: ProgramLine): boolean => line.tokens.length > 0 && line.tokens[0] > 32 && readsBack(line);

/** How sure it is that the chain is a program: not at all unless above 0. */
function confidence({ lines, linked, ending }: Chain): number {
  const plausible = lines.filter(isPlausible).length;
  const ascending = lines.every((line, at) => at === 0 || line.number >= lines[at - 1].number);
  const hasKeywords = lines.some(
    ({ tokens }) => tokens.some((byte) => byte > 127) && tokens.some((byte) => byte < 0xa0),
  );
  const wellLinked = linked * 2 >= lines.length && (linked > 1 || plausible > 0);
  const wellFormed =
    ascending && hasKeywords && plausible * 2 > lines.length && (ending === 'marked' || lines.length > 1);
  return wellLinked || wellFormed ? linked * 2 + plausible : 0;
}

/** A file may start with DOS's length, with the zero at $0800, or with a binary file's address and length. */
function bestChain(bytes: Uint8Array): Chain | undefined {
  const hasLength = (at: number): boolean => Math.abs(bytes.length - at - 2 - wordAt(bytes, at)) <= 2 * SECTOR_SIZE;
  const starts = [0, 2, ...(bytes[0] === 0 ? [1] : []), ...(hasLength(2) ? [4] : [])];
  const scored = starts.map((start) => followLines(bytes, start)).map((chain) => ({ chain, score: confidence(chain) }));
  const [best] = scored.sort((first, second) => second.score - first.score);
  return best.score > 0 ? best.chain : undefined;
}

function notesOn(lines: readonly NumberedLine[], bytes: Uint8Array, { end }: Chain): SourceNote[] {
  const notes: SourceNote[] = [];
  const patched = lines.find((line) => !readsBack(line));
  if (patched) {
    const message = `Line ${patched.number} holds bytes that cannot be typed, so as text it is not quite the same.`;
    notes.push({ row: patched.row, message });
  }
  // DOS saves one byte past the end marker, and whatever follows its length is the rest of a sector.
  const hasHeader = end - lines.reduce((size, line) => size + LINE_OVERHEAD + line.tokens.length, 0) === 2;
  const extra = bytes.subarray(end + 2, hasHeader ? 2 + wordAt(bytes, 0) : undefined);
  if (extra.length > 2 && extra.some((byte) => byte !== 0 && byte !== 0x1a)) {
    const message = `${extra.length} bytes after the last line, perhaps machine code, are left out.`;
    notes.push({ row: lines.length, message });
  }
  return notes;
}

function checkLines(lines: readonly NumberedLine[], { ending }: Chain): void {
  const last = lines[lines.length - 1];
  if (ending === 'cut' || ending === 'broken') {
    const fault = ending === 'cut' ? 'is cut short' : 'is damaged';
    throw new SourceError(`The tokenized program ${fault} after line ${last.number}.`, last.row);
  }
  const misplaced = lines.find((line, at) => at > 0 && line.number <= lines[at - 1].number);
  if (misplaced) {
    const fault = `line ${misplaced.number} follows line ${lines[misplaced.row - 2].number}`;
    throw new SourceError(`The tokenized program is damaged or copy-protected: ${fault}.`, misplaced.row);
  }
  const tooBig = checkFits(lines);
  if (tooBig) throw tooBig;
}

/** The program in a tokenized file, or nothing if the bytes are not one. Throws if they are a damaged one. */
export function readTokenized(bytes: Uint8Array): Listing | undefined {
  const chain = bestChain(bytes);
  if (!chain) return undefined;
  const lines = chain.lines.map(
    (line, at): NumberedLine => ({ ...line, kind: 'numbered', text: spellLine(line), row: at + 1, lastRow: at + 1 }),
  );
  checkLines(lines, chain);
  const notes = notesOn(lines, bytes, chain);
  const unreachable = lines.find((line) => line.number > HIGHEST_LINE_NUMBER);
  if (unreachable) {
    notes.push({ row: unreachable.row, message: `Line ${unreachable.number} has a number that cannot be typed.` });
  }
  return { lines, notes };
}
