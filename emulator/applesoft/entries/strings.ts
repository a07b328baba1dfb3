// Routines that make, free and print strings.
import { entryTable } from '../../firmware/entries/entry.ts';
import { readKey } from '../../firmware/index.ts';
import type { Routine } from '../../firmware/machine.ts';
import { PRINT_TEXT } from '../addresses.ts';
import type { Applesoft } from '../applesoft.ts';
import { QUOTE, RETURN, SPACE } from '../characters.ts';
import { requireType } from '../code/expressions.ts';
import { goOn } from '../interrupts.ts';
import { finishLine, inputLine } from '../line-input.ts';
import { listByte } from '../listing.ts';
import { publishValue, takeValue } from '../memory/accumulator.ts';
import { collectGarbage } from '../memory/garbage.ts';
import * as strings from '../memory/strings.ts';
import { printCode, printInteger, printString, printText } from '../output.ts';
import { numberAsString } from '../statements/print.ts';
import * as zero from '../zero-page.ts';
import { addressInAY, type Entry, setXY } from './registers.ts';

/** STRNG1 */
const FIRST_STRING = 0xab;

function getSpace(basic: Applesoft): number {
  const text = strings.allocate(basic, basic.cpu.a);
  basic.bus.setWord(zero.NEWEST_STRING, text);
  setXY(basic, text);
  return text;
}

function describeSpace(basic: Applesoft): void {
  basic.ram[zero.ACCUMULATOR] = basic.cpu.a;
  basic.bus.setWord(zero.ACCUMULATOR + 1, getSpace(basic));
}

function makeTemporary(basic: Applesoft): void {
  strings.makeTemporary(basic, basic.bus.word(zero.ACCUMULATOR + 1), basic.ram[zero.ACCUMULATOR]);
  publishValue(basic, 'string');
}

function scan(basic: Applesoft, stops: readonly number[]): void {
  basic.bus.setWord(zero.STRING_END, strings.scanLiteral(basic, addressInAY(basic), stops));
  publishValue(basic, 'string');
}

function scanToStops(basic: Applesoft): void {
  scan(basic, [...basic.ram.subarray(zero.STRING_STOPS, zero.STRING_STOPS + 2)]);
}

function append(basic: Applesoft): void {
  const { cpu, bus } = basic;
  const to = bus.word(zero.NEWEST_STRING);
  strings.copyText(basic, cpu.x | (cpu.y << 8), to, cpu.a);
  bus.setWord(zero.NEWEST_STRING, to + cpu.a);
}

function appendDescribed(basic: Applesoft): void {
  const descriptor = basic.bus.word(FIRST_STRING);
  basic.cpu.a = strings.lengthOf(basic, descriptor);
  setXY(basic, strings.textOf(basic, descriptor));
  append(basic);
}

function* printLine(basic: Applesoft): Routine {
  yield* printText(basic, ' IN ');
  yield* printInteger(basic, basic.bus.word(zero.CURRENT_LINE));
}

function* listToken(basic: Applesoft): Routine {
  yield* printText(basic, listByte(basic.cpu.a));
  yield* goOn(basic);
}

function free(basic: Applesoft, descriptor: number): void {
  strings.release(basic, descriptor);
  basic.bus.setWord(zero.STRING_POINTER, strings.textOf(basic, descriptor));
  setXY(basic, strings.textOf(basic, descriptor));
  basic.cpu.a = basic.cpu.setFlagsFrom(strings.lengthOf(basic, descriptor));
}

function freeString(basic: Applesoft): void {
  requireType(takeValue(basic), 'string');
  free(basic, basic.address);
}

function assign(basic: Applesoft): void {
  takeValue(basic);
  strings.assignString(basic, basic.bus.word(zero.ASSIGNED_VARIABLE));
}

function printZeroEnded(basic: Applesoft): Routine {
  scan(basic, [QUOTE]);
  return printString(basic);
}

function printLatest(basic: Applesoft): Routine {
  takeValue(basic);
  return printString(basic);
}

function printNumber(basic: Applesoft): Routine {
  takeValue(basic);
  numberAsString(basic);
  return printString(basic);
}

/** Keeps X and Y, as COUT does. */
function* printOne(basic: Applesoft, code: number): Routine {
  const { x, y } = basic.cpu;
  yield* printCode(basic, code);
  Object.assign(basic.cpu, { a: basic.cpu.setFlagsFrom(code & 0x7f), x, y });
}

function showLine(basic: Applesoft): void {
  setXY(basic, zero.LINE_BUFFER - 1);
  basic.cpu.a = 0;
}

function* input(basic: Applesoft, prompt: number): Routine {
  yield* inputLine(basic, prompt);
  showLine(basic);
}

function finishBuffer(basic: Applesoft): void {
  finishLine(basic, basic.cpu.x);
  showLine(basic);
}

function* inputKey({ machine, cpu }: Applesoft): Routine {
  cpu.a = cpu.setFlagsFrom((yield* readKey(machine)) & 0x7f);
}

// biome-ignore format: a table
export const STRING_ENTRIES: readonly Entry[] = entryTable<Applesoft>([
  [0xd52c, 'INLIN', 'Reads a line to $200, as 7-bit text ending in a zero.', (basic) => input(basic, 0)],
  [0xd52e, 'INLIN2', 'As INLIN, with the prompt in X.', (basic) => input(basic, basic.cpu.x)],
  [0xd539, 'GDBUFS', 'Makes the X characters at $200 7-bit text ending in a zero.', finishBuffer],
  [0xd550, 'GDBUFS+23', 'Returns with 1 in Y.', ({ cpu }) => void Object.assign(cpu, { y: cpu.setFlagsFrom(1) })],
  [0xd552, 'RTS', 'Returns at once. Code hidden in a BASIC line jumps here, since the address can be typed.', () => {}],
  [0xd553, 'INCHR', 'Waits for a key; its 7-bit code is in A.', inputKey],
  [0xd734, 'LIST+143', 'Prints A as LIST does, a token as its keyword, and goes on with the program.', listToken],
  [0xda7b, 'PUTSTR', 'Assigns the last string to the variable that $85 points to.', assign],
  [0xdafb, 'CRDO', 'Prints a RETURN.', (basic) => printOne(basic, RETURN)],
  [PRINT_TEXT, 'STROUT', 'Prints the text at A (low), Y, up to a zero or a quote.', printZeroEnded],
  [0xdb3d, 'STRPRT', 'Prints the last string.', printLatest],
  [0xdb57, 'OUTSP', 'Prints a space.', (basic) => printOne(basic, SPACE)],
  [0xdb5a, 'OUTQST', 'Prints a question mark.', (basic) => printOne(basic, '?'.charCodeAt(0))],
  [0xdb5c, 'OUTDO', 'Prints A, heeding FLASH and SPEED=.', (basic) => printOne(basic, basic.cpu.a)],
  [0xe3d5, 'STRINI', 'As STRSPA.', describeSpace],
  [0xe3dd, 'STRSPA', 'As GETSPA, and describes the space at $9D.', describeSpace],
  [0xe3e7, 'STRLIT', 'Makes a string of the text at A (low), Y, up to a zero or a quote.', (basic) => scan(basic, [QUOTE])],
  [0xe3e9, 'STRLT1', 'As STRLIT, up to a zero or the character in X.', (basic) => scan(basic, [basic.cpu.x])],
  [0xe3ed, 'STRLT2', 'As STRLIT, up to a zero or the characters in $0D and $0E.', scanToStops],
  [0xe42a, 'PUTNEW', 'Makes the descriptor at $9D the last string.', makeTemporary],
  [0xe452, 'GETSPA', 'Takes A bytes of string space; X (low), Y, $6F and $71 point to them.', (basic) => void getSpace(basic)],
  [0xe484, 'GARBAG', 'Collects garbage.', collectGarbage],
  [0xe5d4, 'MOVINS', 'As MOVSTR, for the string whose descriptor $AB points to.', appendDescribed],
  [0xe5e2, 'MOVSTR', 'Copies A bytes from X (low), Y to where $71 points, and moves $71 on.', append],
  [0xe5fd, 'FRESTR', 'CHKSTR, then FREFAC.', freeString],
  [0xe600, 'FREFAC', 'Frees the last string; its length is in A, its address in X (low), Y and $5E.', (basic) => free(basic, basic.bus.word(zero.RESULT_WORD))],
  [0xe604, 'FRETMP', 'As FREFAC, for the descriptor at A (low), Y.', (basic) => free(basic, addressInAY(basic))],
  [0xed19, 'INPRT', 'Prints IN and the current line number.', printLine],
  [0xed24, 'LINPRT', 'Prints A (high), X as an unsigned number.', (basic) => printInteger(basic, (basic.cpu.a << 8) | basic.cpu.x)],
  [0xed2e, 'PRNTFAC', 'Prints FAC.', printNumber],
]);
