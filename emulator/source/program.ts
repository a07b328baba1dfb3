import { LINE_OVERHEAD } from '../applesoft/program.ts';
import { isNumbered, type ListingLine, type NumberedLine, SourceError } from './listing.ts';

export const PROGRAM_ADDRESS = 0x801;
/** HIMEM with no DOS. */
const TOP_OF_MEMORY = 0xc000;
export const END_MARKER_SIZE = 2;
/** Applesoft finds the end of a line with an 8-bit index, and hangs on more tokens than this. */
export const LONGEST_STORED_LINE = 250;

/** The program that typing these lines leaves: in order, a repeated number replacing the earlier line. */
export function programOf(lines: readonly ListingLine[]): NumberedLine[] {
  const numbered = lines.filter(isNumbered);
  if (numbered.every((line) => line.keepsPlace)) return numbered;
  const byNumber = new Map<number, NumberedLine>();
  for (const line of numbered) {
    if (line.tokens.length > 0) byNumber.set(line.number, line);
    else byNumber.delete(line.number);
  }
  return [...byNumber.values()].sort((first, second) => first.number - second.number);
}

export function sizeOf(program: readonly NumberedLine[]): number {
  const ending = END_MARKER_SIZE + (program.at(-1)?.trailer?.length ?? 0);
  return program.reduce((size, line) => size + LINE_OVERHEAD + line.tokens.length, ending);
}

/** The error for a program that needs more than `room` bytes, naming the first line that does not fit. */
export function tooBig(program: readonly NumberedLine[], room: number): SourceError {
  let left = room - END_MARKER_SIZE;
  const fits = ({ tokens }: NumberedLine): boolean => {
    left -= LINE_OVERHEAD + tokens.length;
    return left > 0;
  };
  const { number, row } = program.find((line) => !fits(line)) ?? program[program.length - 1];
  const sizes = `it needs ${sizeOf(program)} bytes and there are ${room}`;
  return new SourceError(`The program is too big for memory: ${sizes}. Memory is full at line ${number}.`, row);
}

/** The error for a program that no IIe has room for, if it is one. */
export function checkFits(program: readonly NumberedLine[]): SourceError | undefined {
  const room = TOP_OF_MEMORY - PROGRAM_ADDRESS;
  return sizeOf(program) < room ? undefined : tooBig(program, room);
}
