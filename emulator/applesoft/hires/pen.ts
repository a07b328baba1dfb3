// The pen is Applesoft's internal cursor: a line's address, a byte on that line, a dot in that byte, and a pattern.
import type { Machine } from '../../firmware/machine.ts';
import { HIRES_COLOR, HIRES_PAGE, LAST_X, LAST_Y, PEN_COLUMN, PEN_LINE, PEN_MASK, PEN_PATTERN } from './locations.ts';

const BYTES_IN_LINE = 40;
const DOTS_IN_BYTE = 7;
const PALETTE_BIT = 0x80;
export const DOT_BITS = 0x7f;
const FIRST_DOT = 0x01;
const LAST_DOT = 0x40;

// An address is page, line in the cell (3 bits), cell in the third (3 bits), and 40 bytes for each third of the screen.
const LINE_STEP = 0x400;
const LINE_BITS = 0x1c00;
const CELL_STEP = 0x80;
const CELL_BITS = 0x380;
const THIRD_BITS = 0x7f;
const LAST_THIRD = 2 * BYTES_IN_LINE;

/** Seven dots to a byte put a colour's alternate dots on the other bits of the next byte. Black and white stay. */
export function patternOfNextByte(pattern: number): number {
  return (pattern ^ (pattern >> 1)) & 0x20 ? pattern ^ DOT_BITS : pattern;
}

function alternatePattern({ ram, bus }: Machine): void {
  const pattern = patternOfNextByte(ram[PEN_PATTERN]);
  bus.cycles += pattern === ram[PEN_PATTERN] ? 10 : 17;
  ram[PEN_PATTERN] = pattern;
}

/** HPOSN. Only this takes up a new HCOLOR=. */
export function moveTo(machine: Machine, x: number, y: number): void {
  const { ram, bus } = machine;
  const column = Math.floor(x / DOTS_IN_BYTE);
  const line = (y & 7) * LINE_STEP + ((y >> 3) & 7) * CELL_STEP + (y >> 6) * BYTES_IN_LINE;
  bus.setWord(LAST_X, x);
  ram[LAST_Y] = y;
  bus.setWord(PEN_LINE, line | (ram[HIRES_PAGE] << 8));
  ram[PEN_COLUMN] = column;
  ram[PEN_MASK] = PALETTE_BIT | (FIRST_DOT << (x % DOTS_IN_BYTE));
  ram[PEN_PATTERN] = ram[HIRES_COLOR];
  // The ROM divides by subtracting, with a head start past 255.
  bus.cycles += 105 + 7 * (x > 255 ? column - 35 : column);
  if (column & 1) alternatePattern(machine);
}

/** HFIND: works the coordinates out from the pen. */
export function findPen({ ram, bus }: Machine): void {
  const line = bus.word(PEN_LINE);
  const dot = 31 - Math.clz32(ram[PEN_MASK] & DOT_BITS || FIRST_DOT);
  ram[LAST_Y] = ((line & 0x60) << 1) | ((line & CELL_BITS) >> 4) | ((line & LINE_BITS) >> 10);
  bus.setWord(LAST_X, ram[PEN_COLUMN] * DOTS_IN_BYTE + dot);
  bus.cycles += 80 + 7 * dot;
}

export function penAddress({ ram, bus }: Machine): number {
  return (bus.word(PEN_LINE) + ram[PEN_COLUMN]) & 0xffff;
}

/** Gives the pen's dot, and the palette bit of its whole byte, the pen's pattern. */
export function plotAtPen(machine: Machine): void {
  const { ram, bus } = machine;
  const address = penAddress(machine);
  const byte = bus.read(address);
  bus.write(address, byte ^ ((byte ^ ram[PEN_PATTERN]) & ram[PEN_MASK]));
  bus.cycles += 22;
}

export function plotPoint(machine: Machine, x: number, y: number): void {
  moveTo(machine, x, y);
  plotAtPen(machine);
  machine.charge(12);
}

function enterByte(machine: Machine, column: number, dot: number): void {
  machine.ram[PEN_COLUMN] = column;
  machine.ram[PEN_MASK] = PALETTE_BIT | dot;
  machine.bus.cycles += 23;
  alternatePattern(machine);
}

// Each move wraps around at the edge of the screen. A mask that COLOR= has overwritten shifts as the ROM's would.

export function moveLeft(machine: Machine): void {
  const { ram, bus } = machine;
  const mask = ram[PEN_MASK];
  if (mask & FIRST_DOT) {
    const column = ram[PEN_COLUMN] - 1;
    enterByte(machine, column & 0x80 ? BYTES_IN_LINE - 1 : column, LAST_DOT);
  } else {
    ram[PEN_MASK] = (mask >> 1) ^ (PALETTE_BIT | LAST_DOT);
    bus.cycles += 12;
  }
}

export function moveRight(machine: Machine): void {
  const { ram, bus } = machine;
  const mask = ram[PEN_MASK];
  if (mask & LAST_DOT) {
    const column = (ram[PEN_COLUMN] + 1) & 0xff;
    enterByte(machine, column < BYTES_IN_LINE ? column : 0, FIRST_DOT);
  } else {
    ram[PEN_MASK] = PALETTE_BIT | (mask << 1);
    bus.cycles += 13;
  }
}

export function moveUp({ bus }: Machine): void {
  const line = bus.word(PEN_LINE);
  if (line & LINE_BITS) bus.setWord(PEN_LINE, line - LINE_STEP);
  else if (line & CELL_BITS) bus.setWord(PEN_LINE, (line - CELL_STEP) | LINE_BITS);
  else {
    const third = line & THIRD_BITS;
    const above = third < BYTES_IN_LINE ? third + LAST_THIRD : third - BYTES_IN_LINE;
    bus.setWord(PEN_LINE, (line - third + above) | LINE_BITS | CELL_BITS);
  }
  bus.cycles += line & LINE_BITS ? 17 : 36;
}

export function moveDown({ ram, bus }: Machine): void {
  const line = bus.word(PEN_LINE);
  const inCell = (line & LINE_BITS) !== LINE_BITS;
  if (inCell) bus.setWord(PEN_LINE, line + LINE_STEP);
  else if ((line & CELL_BITS) !== CELL_BITS) bus.setWord(PEN_LINE, line - LINE_BITS + CELL_STEP);
  else {
    const third = line & THIRD_BITS;
    const below = third === LAST_THIRD ? 0 : (third + BYTES_IN_LINE) & THIRD_BITS;
    // This alone, of all the moves, takes up a change of page.
    bus.setWord(PEN_LINE, below | (ram[HIRES_PAGE] << 8));
  }
  bus.cycles += inCell ? 17 : 37;
}
