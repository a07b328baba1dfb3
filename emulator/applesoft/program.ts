import type { Bus } from '../hardware/bus.ts';
import { endOfLine } from './text-reader.ts';
import { HIMEM, PROGRAM_END, PROGRAM_START, VARIABLES_START } from './zero-page.ts';

export interface ProgramLine {
  readonly number: number;
  readonly tokens: Uint8Array;
  /** On a program's last line: the bytes that follow its end marker, such as machine code. */
  readonly trailer?: Uint8Array;
}

/** A line starts with a link to the next and its own number, and ends with a zero. */
export const LINE_HEADER = 4;
export const LINE_OVERHEAD = LINE_HEADER + 1;
/** More lines than memory can hold: a search that gets this far is following links in a circle. */
const MOST_LINES = 0x4000;

export function isLine(bus: Bus, address: number): boolean {
  return bus.word(address) > 0xff;
}

export function numberOfLine(bus: Bus, address: number): number {
  return bus.word((address + 2) & 0xffff);
}

export interface LineSearch {
  /** The first line numbered as high, or the program's end. */
  readonly address: number;
  readonly found: boolean;
}

export function findLine(
  bus: Bus,
  number: number,
  from = bus.word(PROGRAM_START),
  visit?: (address: number) => void,
): LineSearch {
  let address = from;
  for (let passed = 0; passed < MOST_LINES; passed++, address = bus.word(address)) {
    visit?.(address);
    if (!isLine(bus, address)) break;
    const here = numberOfLine(bus, address);
    if (here >= number) return { address, found: here === number };
  }
  return { address, found: false };
}

/** Rebuilds every link from where the lines end, and returns the address of the end marker. */
export function relink(bus: Bus): number {
  let address = bus.word(PROGRAM_START);
  while (isLine(bus, address)) {
    // A line is taken to hold at least one byte.
    const next = endOfLine(bus.ram, address + LINE_OVERHEAD) + 1;
    if (next > 0xffff) break;
    bus.setWord(address, next);
    address = next;
  }
  bus.noteWritten(bus.word(PROGRAM_START), address);
  return address;
}

/** Closes the gap from `start` to `end`. Links are left for `relink`. */
export function removeText(bus: Bus, start: number, end: number): void {
  const programEnd = bus.word(VARIABLES_START);
  bus.ram.copyWithin(start, end, programEnd);
  bus.setWord(VARIABLES_START, programEnd - (end - start));
}

function writeLine(bus: Bus, address: number, { number, tokens }: ProgramLine): number {
  const next = address + LINE_OVERHEAD + tokens.length;
  bus.setWord(address, next);
  bus.setWord(address + 2, number);
  for (let index = 0; index <= tokens.length; index++) bus.ram[address + LINE_HEADER + index] = tokens[index] ?? 0;
  return next;
}

/** Replaces, adds or (with no tokens) deletes a line; false if there is no room. Links are left for `relink`. */
export function editLine(bus: Bus, line: ProgramLine): boolean {
  bus.setWord(VARIABLES_START, bus.word(PROGRAM_END));
  const { address, found } = findLine(bus, line.number);
  if (found) removeText(bus, address, bus.word(address));
  if (line.tokens.length === 0) return true;
  const end = bus.word(VARIABLES_START);
  const size = LINE_OVERHEAD + line.tokens.length;
  if (end + size >= bus.word(HIMEM)) return false;
  bus.ram.copyWithin(address + size, address, end);
  writeLine(bus, address, line);
  bus.setWord(VARIABLES_START, end + size);
  return true;
}

/** Writes a whole program, laid out as if typed after NEW; false, with nothing changed, if there is no room. */
export function writeProgram(bus: Bus, lines: readonly ProgramLine[]): boolean {
  const start = bus.word(PROGRAM_START);
  const end = lines.reduce((address, { tokens }) => address + LINE_OVERHEAD + tokens.length, start);
  const trailer = lines.at(-1)?.trailer ?? [];
  // NEW counts one byte more than the end marker.
  const variablesStart = end + 2 + Math.max(1, trailer.length);
  if (lines.length > 0 && variablesStart >= bus.word(HIMEM)) return false;
  let address = start;
  for (const line of lines) address = writeLine(bus, address, line);
  bus.setWord(end, 0);
  bus.ram.set(trailer, end + 2);
  bus.setWord(VARIABLES_START, variablesStart);
  bus.setWord(PROGRAM_END, variablesStart);
  return true;
}
