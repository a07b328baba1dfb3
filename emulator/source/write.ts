import { COLON } from '../applesoft/characters.ts';
import { keywordOf, kindOf } from '../applesoft/keywords.ts';
import { listTokens } from '../applesoft/listing.ts';
import { LINE_OVERHEAD, type ProgramLine } from '../applesoft/program.ts';
import { toPictures } from './characters.ts';
import type { Listing, ListingLine } from './listing.ts';
import { END_MARKER_SIZE, PROGRAM_ADDRESS, programOf, sizeOf } from './program.ts';

const QUOTE = 34;

/** A sign is glued to its number when no value comes before it. */
const endsValue = (byte: number | undefined): boolean =>
  byte !== undefined && /[\w.$%)"]/.test(String.fromCharCode(byte));

/** Tokens as a person would type them: keywords set apart, and REM and DATA text exactly as stored. */
export function spellTokens(tokens: Uint8Array): string {
  let text = '';
  let gap = false;
  let verbatim: 'data' | 'remark' | undefined;
  let quoted = false;
  for (const [at, byte] of tokens.entries()) {
    const keyword = keywordOf(byte);
    const piece = keyword ?? String.fromCharCode(byte & 0x7f);
    if (byte === COLON && !quoted && verbatim === 'data') verbatim = undefined;
    if (quoted || verbatim) text += piece;
    else if (keyword) {
      const afterValue = endsValue(tokens[at - 1]);
      const joinsRelation = /[<=>]/.test(keyword) && /^[<=>]$/.test(keywordOf(tokens[at - 1]) ?? '');
      const isSign = /^[-+]$/.test(keyword) && !afterValue;
      text += ((gap || afterValue) && !joinsRelation ? ' ' : '') + keyword;
      if (keyword === 'REM' || keyword === 'DATA') verbatim = keyword === 'REM' ? 'remark' : 'data';
      gap = !isSign && kindOf(keyword) !== 'function' && !keyword.endsWith('(');
    } else {
      text += (gap && byte !== COLON ? ' ' : '') + piece;
      gap = byte === COLON;
    }
    if (byte === QUOTE && verbatim !== 'remark') quoted = !quoted;
  }
  return text;
}

export const spellLine = ({ number, tokens }: ProgramLine): string =>
  `${number} ${spellTokens(tokens)}`.replace(/^(\d+) $/, '$1');

const asText = (lines: readonly string[]): string => lines.map((line) => `${toPictures(line)}\n`).join('');

const tidied = (line: ListingLine): string => (line.kind === 'numbered' ? spellLine(line) : line.text);

/** A listing as plain ASCII with one line to a row, which reads back as the same tokens. */
export function writeText(listing: Listing): string {
  return asText(listing.lines.map(tidied));
}

/** The program in order and with LIST's spacing, but not wrapped. */
export function writeList(listing: Listing): string {
  const listed = ({ number, tokens }: ProgramLine): string => {
    const addedSpace = keywordOf(tokens[tokens.length - 1]) !== undefined;
    return `${number} ${listTokens(tokens).slice(0, addedSpace ? -1 : undefined)}`;
  };
  return asText(programOf(listing.lines).map(listed));
}

/** The program as it lies in memory from $0801, and as ProDOS keeps it. DOS 3.3 puts its length first. */
export function writeTokenized(listing: Listing, { lengthHeader = false } = {}): Uint8Array<ArrayBuffer> {
  const program = programOf(listing.lines);
  const size = sizeOf(program);
  const start = lengthHeader ? 2 : 0;
  const bytes = new Uint8Array(start + size);
  const view = new DataView(bytes.buffer);
  if (lengthHeader) view.setUint16(0, size, true);
  for (let at = start, index = 0; at < bytes.length - END_MARKER_SIZE; index++) {
    const { number, tokens } = program[index];
    const next = at + LINE_OVERHEAD + tokens.length;
    view.setUint16(at, PROGRAM_ADDRESS + next - start, true);
    view.setUint16(at + 2, number, true);
    bytes.set(tokens, at + 4);
    at = next;
  }
  return bytes;
}
