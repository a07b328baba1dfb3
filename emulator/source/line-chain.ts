// Finds the lines in what may be a tokenized program.
import { LINE_HEADER, LINE_OVERHEAD, type ProgramLine } from '../applesoft/program.ts';
import { tokenize } from '../applesoft/tokenizer.ts';
import { SECTOR_SIZE, wordAt } from '../dos/disk/layout.ts';
import { LONGEST_STORED_LINE } from './program.ts';
import { spellTokens } from './write.ts';

/** One way of reading a file: as a chain of lines from some offset. */
export interface Chain {
  readonly lines: ProgramLine[];
  /** The size of the header before them. */
  readonly start: number;
  /** Where the end marker is, or would be. */
  readonly end: number;
  readonly ending: 'marked' | 'unmarked' | 'stray' | 'cut' | 'broken';
  /** How many lines have a link that agrees with the one before, whatever address the program was saved from. */
  readonly linked: number;
}

/** More than this in place of the end marker is damage, and not a few stray bytes or the rest of a sector. */
const MOST_STRAY_BYTES = 2 * SECTOR_SIZE;

/** Whether what follows a run of well-linked lines is neither another line, whole or cut short, nor a link to more. */
function isStray(bytes: Uint8Array, at: number, address: number, lastNumber: number): boolean {
  const size = wordAt(bytes, at) - address;
  const length = bytes.subarray(at + LINE_HEADER).indexOf(0);
  const isLinked = length < 0 ? size > LINE_OVERHEAD && size <= 0xff : size === LINE_OVERHEAD + length;
  if (isLinked || bytes.length - at > MOST_STRAY_BYTES) return false;
  const line = { number: wordAt(bytes, at + 2), tokens: bytes.subarray(at + LINE_HEADER, at + LINE_HEADER + length) };
  // A line whose link alone is wrong is mended when the program is loaded.
  const next = at + LINE_OVERHEAD + length;
  const leadsOn =
    wordAt(bytes, next) - address === next - at + LINE_OVERHEAD + bytes.subarray(next + LINE_HEADER).indexOf(0);
  return (
    length < 0 ||
    !(leadsOn || (line.number >= lastNumber && isPlausible(line) && line.tokens.some((byte) => byte > 127)))
  );
}

/** Follows the zeros that end the lines, as Applesoft does when it loads a program, and not the links. */
export function followLines(bytes: Uint8Array, start: number): Chain {
  const lines: ProgramLine[] = [];
  let linked = 0;
  let previousLink: number | undefined;
  for (let at = start; ; ) {
    const chain = (ending: Chain['ending']): Chain => ({ lines, start, end: at, ending, linked });
    if (at >= bytes.length) return chain('unmarked');
    if (!bytes[at + 1]) return chain(bytes[at + 1] === 0 || bytes[at] === 0 ? 'marked' : 'stray');
    if (linked === lines.length && previousLink && isStray(bytes, at, previousLink, lines[linked - 1].number)) {
      return chain('stray');
    }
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
export function readsBack({ tokens }: ProgramLine): boolean {
  const again = tokenize(spellTokens(tokens));
  return again.length === tokens.length && again.every((byte, at) => byte === tokens[at]);
}

/** Programs seldom have bytes above 127 in strings, and text with its top bits set has nothing else. */
function isPlausible(line: ProgramLine): boolean {
  return line.tokens[0] > 32 && readsBack(line) && !/[\x80-\xff]/.test(spellTokens(line.tokens));
}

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
export function bestChain(bytes: Uint8Array): Chain | undefined {
  const hasLength = (at: number): boolean => Math.abs(bytes.length - at - 2 - wordAt(bytes, at)) <= 2 * SECTOR_SIZE;
  const starts = [0, 2, ...(bytes[0] === 0 ? [1] : []), ...(hasLength(2) ? [4] : [])];
  const scored = starts.map((start) => followLines(bytes, start)).map((chain) => ({ chain, score: confidence(chain) }));
  const [best] = scored.sort((first, second) => second.score - first.score);
  return best.score > 0 ? best.chain : undefined;
}
