import { COLON } from '../applesoft/characters.ts';
import { keywordOf, kindOf, TOKEN } from '../applesoft/keywords.ts';
import { listByte } from '../applesoft/listing.ts';
import { LINE_OVERHEAD, type ProgramLine } from '../applesoft/program.ts';
import { storageRows } from './as-stored.ts';
import { toPictures } from './characters.ts';
import { escapeOf } from './escapes.ts';
import type { Listing, ListingLine } from './listing.ts';
import { END_MARKER_SIZE, PROGRAM_ADDRESS, programOf, sizeOf } from './program.ts';

const QUOTE = 34;

/** A sign is glued to its number when no value comes before it. */
const endsValue = (byte: number | undefined): boolean =>
  byte !== undefined && /[\w.$%)"]/.test(String.fromCharCode(byte));

/** For each byte, whether it is in a string, REM or DATA, where it stands for itself and never for a keyword. */
function literalsIn(tokens: Uint8Array): boolean[] {
  let verbatim: 'DATA' | 'REM' | undefined;
  let quoted = false;
  return Array.from(tokens, (byte) => {
    if (byte === COLON && !quoted && verbatim === 'DATA') verbatim = undefined;
    const isLiteral = quoted || verbatim !== undefined;
    const keyword = isLiteral ? undefined : keywordOf(byte);
    if (keyword === 'REM' || keyword === 'DATA') verbatim = keyword;
    if (byte === QUOTE && verbatim !== 'REM') quoted = !quoted;
    return isLiteral;
  });
}

/** Tokens as a person would type them: keywords set apart, and REM and DATA text exactly as stored. */
export function spellTokens(tokens: Uint8Array): string {
  let text = '';
  let gap = false;
  const literals = literalsIn(tokens);
  for (const [at, byte] of tokens.entries()) {
    const keyword = keywordOf(byte);
    const piece = String.fromCharCode(byte);
    if (literals[at]) text += piece;
    else if (keyword) {
      const afterValue = endsValue(tokens[at - 1]);
      const joinsRelation = /[<=>]/.test(keyword) && /^[<=>]$/.test(keywordOf(tokens[at - 1]) ?? '');
      const isSign = /^[-+]$/.test(keyword) && !afterValue;
      text += ((gap || afterValue) && !joinsRelation ? ' ' : '') + keyword;
      gap = !isSign && kindOf(keyword) !== 'function' && !keyword.endsWith('(');
    } else {
      text += (gap && byte !== COLON ? ' ' : '') + piece;
      gap = byte === COLON;
    }
  }
  return text;
}

export const spellLine = ({ number, tokens }: ProgramLine): string =>
  `${number} ${spellTokens(tokens)}`.replace(/^(\d+) $/, '$1');

function asText(lines: readonly string[], { lines: all }: Listing): string {
  // Above a command or a bare number, a final backslash could be read as joining the two.
  const rows = lines.map((line, at) =>
    /^(\D|\d+$)/.test(lines[at + 1] ?? '') ? toPictures(line).replace(/\\$/, escapeOf) : toPictures(line),
  );
  return [...rows, ...storageRows(programOf(all))].map((row) => `${row}\n`).join('');
}

const tidied = (line: ListingLine): string => (line.kind === 'numbered' ? spellLine(line) : line.text);

/** A listing as plain ASCII with one line to a row, which reads back as the same tokens. */
export function writeText(listing: Listing): string {
  return asText(listing.lines.map(tidied), listing);
}

/** The program in order and with LIST's spacing, but not wrapped. */
export function writeList(listing: Listing): string {
  const program = programOf(listing.lines);
  // Only a keyword after a number shows that a text is LIST's, and so that a space after REM or DATA is not its own.
  const showsList = program.some(({ tokens }) => /^[A-Z&]/.test(keywordOf(tokens[0]) ?? ''));
  const listKeyword = (byte: number): string =>
    !showsList && (byte === TOKEN.REM || byte === TOKEN.DATA) ? listByte(byte).trimEnd() : listByte(byte);
  const listed = ({ number, tokens }: ProgramLine): string => {
    const keywords = literalsIn(tokens).map((isLiteral, at) => !isLiteral && keywordOf(tokens[at]) !== undefined);
    const text = Array.from(tokens, (byte, at) => (keywords[at] ? listKeyword(byte) : String.fromCharCode(byte))).join(
      '',
    );
    return `${number} ${keywords.at(-1) ? text.trimEnd() : text}`;
  };
  return asText(program.map(listed), listing);
}

/** The program as it lies in memory from $0801, and as ProDOS keeps it. DOS 3.3 puts its length first. */
export function writeTokenized(listing: Listing, { lengthHeader = false } = {}): Uint8Array<ArrayBuffer> {
  const program = programOf(listing.lines);
  const size = sizeOf(program);
  const start = lengthHeader ? 2 : 0;
  const bytes = new Uint8Array(start + size);
  const view = new DataView(bytes.buffer);
  if (lengthHeader) view.setUint16(0, size, true);
  let at = start;
  for (const { number, tokens } of program) {
    const next = at + LINE_OVERHEAD + tokens.length;
    view.setUint16(at, PROGRAM_ADDRESS + next - start, true);
    view.setUint16(at + 2, number, true);
    bytes.set(tokens, at + 4);
    at = next;
  }
  bytes.set(program.at(-1)?.trailer ?? [], at + END_MARKER_SIZE);
  return bytes;
}
