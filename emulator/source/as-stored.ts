// What a tokenized program can have and typing cannot give, written as comment rows so that its text loses nothing.
import type { ProgramLine } from '../applesoft/program.ts';
import { HIGHEST_LINE_NUMBER } from '../applesoft/tokenizer.ts';
import type { Row } from './rows.ts';

const KEEP_ORDER = '#keep-order';
const BYTES = /^#bytes((?: [\dA-F]{2})+)$/i;
const BYTES_IN_ROW = 16;

/** The first line that typing would not leave where it is. */
export function misplacedLine<Line extends ProgramLine>(program: readonly Line[]): Line | undefined {
  return program.find(({ number }, at) => number > HIGHEST_LINE_NUMBER || number <= (program[at - 1]?.number ?? -1));
}

/** The rows that go after a program's lines. */
export function storageRows(program: readonly ProgramLine[]): string[] {
  const rows = misplacedLine(program) ? [KEEP_ORDER] : [];
  const hex = Array.from(program.at(-1)?.trailer ?? [], (byte) => byte.toString(16).toUpperCase().padStart(2, '0'));
  for (let at = 0; at < hex.length; at += BYTES_IN_ROW)
    rows.push(`#bytes ${hex.slice(at, at + BYTES_IN_ROW).join(' ')}`);
  return rows;
}

export const isStorageRow = ({ body }: Row): boolean => body.trimEnd() === KEEP_ORDER || BYTES.test(body.trimEnd());

export const keepsOrder = (rows: readonly Row[]): boolean => rows.some(({ body }) => body.trimEnd() === KEEP_ORDER);

export function trailerIn(rows: readonly Row[]): Uint8Array | undefined {
  const hex = rows.flatMap(({ body }) => BYTES.exec(body.trimEnd())?.[1].trim().split(' ') ?? []);
  return hex.length > 0 ? Uint8Array.from(hex, (pair) => Number.parseInt(pair, 16)) : undefined;
}
