// The 40-column text window. Nothing here checks the window's edges, so wild ones spill into the memory around it.
import { SPACE } from './characters.ts';
import type { Machine } from './machine.ts';
import {
  CURSOR_COLUMN,
  CURSOR_ROW,
  ROW_ADDRESS,
  SCROLL_ADDRESS,
  WINDOW_BOTTOM,
  WINDOW_LEFT,
  WINDOW_TOP,
  WINDOW_WIDTH,
} from './zero-page.ts';

export const SCREEN_ROWS = 24;
export const SCREEN_COLUMNS = 40;
/** The first of the four rows of text under mixed graphics. */
export const MIXED_TEXT_TOP = 20;

/** Rows 24 to 31 start in the unseen bytes at the end of each third of the screen, and row 32 is row 0 again. */
export function rowAddress(row: number): number {
  return 0x400 + (row & 7) * 0x80 + ((row >> 3) & 3) * SCREEN_COLUMNS;
}

export function addressOfColumn({ bus }: Machine, column: number): number {
  return (bus.word(ROW_ADDRESS) + column) & 0xffff;
}

/** VTABZ. The left edge is added to the address's low byte alone, and the carry is left in the flag. */
export function selectRow(machine: Machine, row: number): void {
  const { ram, cpu } = machine;
  const start = rowAddress(row);
  const low =
    (start & 0xff) + (machine.enhanced && machine.bus.switches.columns80 ? ram[WINDOW_LEFT] >> 1 : ram[WINDOW_LEFT]);
  ram[ROW_ADDRESS] = cpu.a = cpu.setFlagsFrom(low & 0xff);
  ram[ROW_ADDRESS + 1] = start >> 8;
  cpu.carry = low > 0xff;
  machine.charge((machine.enhanced ? 66 : 52) + (row & 1));
}

export function selectCursorRow(machine: Machine): void {
  machine.charge(machine.enhanced ? 75 : 3);
  selectRow(machine, machine.ram[CURSOR_ROW]);
}

/** Always blanks one place, even beyond the right edge. */
export function clearRowFrom(machine: Machine, first: number): void {
  const { bus, cpu, ram } = machine;
  const start = bus.word(ROW_ADDRESS);
  const width = ram[WINDOW_WIDTH];
  let column = first;
  do {
    bus.write((start + column) & 0xffff, SPACE);
    column = (column + 1) & 0xff;
  } while (column < width);
  machine.charge(14 * ((column - first) & 0xff));
  cpu.a = SPACE;
  cpu.y = column;
}

export function clearRowsFrom(machine: Machine, firstRow: number, firstColumn: number): void {
  let row = firstRow;
  let column = firstColumn;
  do {
    selectRow(machine, row);
    clearRowFrom(machine, column);
    machine.charge(machine.enhanced ? 51 : 42);
    column = 0;
    row = (row + 1) & 0xff;
  } while (row < machine.ram[WINDOW_BOTTOM]);
  machine.cpu.y = 0;
  selectCursorRow(machine);
}

export function scrollRows(machine: Machine): void {
  const { bus, cpu, ram } = machine;
  // The count runs down until it looks negative, so a width of 0 or over 129 moves one column only.
  const last = (ram[WINDOW_WIDTH] - 1) & 0xff;
  const first = last > 0x80 ? last : 0;
  let row = ram[WINDOW_TOP];
  selectRow(machine, row);
  for (let moves = 0; moves < 0x100; moves++) {
    const target = bus.word(ROW_ADDRESS);
    bus.setWord(SCROLL_ADDRESS, target);
    // A left edge large enough to carry makes the count skip a row.
    row = (row + (cpu.carry ? 2 : 1)) & 0xff;
    if (row >= ram[WINDOW_BOTTOM]) break;
    selectRow(machine, row);
    bus.copyDown(bus.word(ROW_ADDRESS) + first, target + first, last - first + 1);
    machine.charge(45 + 16 * (last - first + 1));
  }
  clearRowFrom(machine, 0);
  selectCursorRow(machine);
}

export function moveUp(machine: Machine): void {
  const { cpu, ram } = machine;
  cpu.a = ram[WINDOW_TOP];
  cpu.compare(cpu.a, ram[CURSOR_ROW]);
  machine.charge(9);
  if (cpu.carry) return;
  ram[CURSOR_ROW]--;
  machine.charge(4);
  selectCursorRow(machine);
}

/** From the left edge, goes to the end of the row above. */
export function moveLeft(machine: Machine): void {
  const { cpu, ram } = machine;
  ram[CURSOR_COLUMN]--;
  cpu.setFlagsFrom(ram[CURSOR_COLUMN]);
  machine.charge(9);
  if (!cpu.negative) return;
  ram[CURSOR_COLUMN] = ram[WINDOW_WIDTH] - 1;
  machine.charge(9);
  moveUp(machine);
}
