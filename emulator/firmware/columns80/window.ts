// The 80-column firmware's text window. On the wide screen, even columns are in auxiliary memory.
import { codeOf, HIGH_BIT, SPACE } from '../characters.ts';
import type { Machine } from '../machine.ts';
import { addressOfColumn } from '../text-window.ts';
import {
  CURSOR_ROW,
  INVERSE_MASK,
  ROW_ADDRESS,
  SCREEN_SCRATCH,
  SCROLL_ADDRESS,
  WINDOW_BOTTOM,
  WINDOW_LEFT,
  WINDOW_TOP,
  WINDOW_WIDTH,
} from '../zero-page.ts';
import { COLUMN, holes, isInPascalMode, MODE, MODE_NO_MOUSE_TEXT, ROW, rowOf, selectRow } from './state.ts';

/** Switches in the bank that holds `column`, and gives its address. `leaveColumn` must follow. */
function enterColumn(machine: Machine, column: number): number {
  const { bus } = machine;
  machine.ram[SCREEN_SCRATCH] = column;
  if (!bus.switches.columns80) return addressOfColumn(machine, column);
  // The enhanced firmware lets a window start on an odd column.
  const place = column + (machine.enhanced ? machine.ram[WINDOW_LEFT] & 1 : 0);
  if (machine.enhanced) bus.setSwitch('store80', true);
  // The enhanced firmware takes it that page 1 is selected already.
  bus.setSwitch('page2', (place & 1) === 0 || (machine.enhanced && bus.switches.page2));
  machine.charge(36);
  return addressOfColumn(machine, place >> 1);
}

export function leaveColumn({ bus }: Machine): void {
  if (bus.switches.columns80) bus.setSwitch('page2', false);
}

/** Inverse text is the same code with bit 7 flipped, and there is no flashing. */
export function inCurrentStyle({ ram }: Machine, code: number): number {
  return ram[INVERSE_MASK] < HIGH_BIT ? code ^ HIGH_BIT : code;
}

/** Inverse capitals move to their other codes, unless MouseText is wanted. */
function inEnhancedStyle(machine: Machine, code: number): number {
  const styled = machine.ram[INVERSE_MASK] < HIGH_BIT ? code & ~HIGH_BIT : code;
  const avoidsMouseText = machine.bus.switches.altCharset && holes(machine)[MODE] & MODE_NO_MOUSE_TEXT;
  return avoidsMouseText && styled >> 5 === 2 ? styled & 0x1f : styled;
}

export function store(machine: Machine, column: number, code: number): void {
  const styled = machine.enhanced ? inEnhancedStyle(machine, code) : inCurrentStyle(machine, code);
  machine.bus.write(enterColumn(machine, column), styled);
  leaveColumn(machine);
  machine.charge(77);
}

export function pick(machine: Machine, column: number): number {
  const code = machine.bus.read(enterColumn(machine, column));
  leaveColumn(machine);
  machine.charge(70);
  return code;
}

/** The block is the character under it, inverted; in escape mode it is an inverse plus sign. */
export function drawCursor(machine: Machine, style: 'block' | 'escape'): void {
  const { bus } = machine;
  const address = enterColumn(machine, holes(machine)[COLUMN]);
  bus.write(address, (style === 'block' ? bus.read(address) : codeOf('+')) ^ HIGH_BIT);
  leaveColumn(machine);
}

/** Under INVERSE, this and every other clearing fills with white. */
export function clearRowFrom(machine: Machine, first: number): void {
  const width = machine.ram[WINDOW_WIDTH];
  const start = machine.bus.cycles;
  let column = first;
  do {
    store(machine, column, SPACE);
    machine.charge(7);
    column = (column + 1) & 0xff;
  } while (column < width);
  machine.cpu.y = column;
  if (machine.enhanced) {
    // It fills each bank in one sweep, which is much quicker than storing each character.
    const count = (column - first) & 0xff;
    machine.bus.cycles = start + (machine.bus.switches.columns80 ? 40 + ((31 * count) >> 1) : 14 * count);
  }
}

export function clearToRightEdge(machine: Machine): void {
  const { ram } = machine;
  if (holes(machine)[COLUMN] < ram[WINDOW_WIDTH]) clearRowFrom(machine, holes(machine)[COLUMN]);
}

export function clearRow(machine: Machine): void {
  if (machine.ram[WINDOW_WIDTH] > 0) clearRowFrom(machine, 0);
}

export function clearToBottom(machine: Machine): void {
  const { ram } = machine;
  clearToRightEdge(machine);
  const bottom = ram[WINDOW_BOTTOM];
  for (let row = (rowOf(machine) + 1) & 0xff; row < bottom; row++) {
    selectRow(machine, row);
    clearRow(machine);
    machine.charge(40);
  }
  selectRow(machine);
}

/** The enhanced firmware moves the Monitor's row at once. */
function setRow(machine: Machine, row: number): void {
  holes(machine)[ROW] = row;
  if (machine.enhanced) machine.ram[CURSOR_ROW] = row;
}

export function moveHome(machine: Machine): void {
  const { ram } = machine;
  setRow(machine, ram[WINDOW_TOP]);
  holes(machine)[COLUMN] = 0;
  selectRow(machine);
}

export function clearWindow(machine: Machine): void {
  moveHome(machine);
  clearToBottom(machine);
}

/** With page 2 selected, the original scrolls the even columns by two rows and the odd ones not at all. */
function movesOneBankTwice({ bus }: Machine): boolean {
  return !bus.enhanced && bus.switches.columns80 && bus.switches.page2;
}

export function scrollUp(machine: Machine): void {
  const { ram } = machine;
  const bottom = ram[WINDOW_BOTTOM];
  for (let passes = movesOneBankTwice(machine) ? 2 : 1; passes > 0; passes--) {
    selectRow(machine, ram[WINDOW_TOP]);
    for (let row = ram[WINDOW_TOP] + 1; row < bottom; row++) fillFromRow(machine, row);
  }
  clearRow(machine);
  selectRow(machine);
}

export function scrollDown(machine: Machine): void {
  const { ram } = machine;
  const top = ram[WINDOW_TOP];
  const last = (ram[WINDOW_BOTTOM] - 1) & 0xff;
  selectRow(machine, last);
  for (let row = last - 1; row >= top; row--) fillFromRow(machine, row);
  clearRow(machine);
  selectRow(machine);
}

/** Copies `row` over the selected row, and selects it in turn. */
function fillFromRow(machine: Machine, row: number): void {
  const { bus, ram } = machine;
  const target = bus.word(ROW_ADDRESS);
  bus.setWord(SCROLL_ADDRESS, target);
  selectRow(machine, row);
  const source = bus.word(ROW_ADDRESS);
  const wide = bus.switches.columns80 && !movesOneBankTwice(machine);
  const length = bus.switches.columns80 ? ram[WINDOW_WIDTH] >> 1 : ram[WINDOW_WIDTH];
  if (wide) {
    // In the enhanced firmware's windows, either edge may split a pair of columns.
    const first = machine.enhanced ? ram[WINDOW_LEFT] & 1 : 0;
    const end = first + (machine.enhanced ? ram[WINDOW_WIDTH] : 2 * length);
    if (machine.enhanced) bus.setSwitch('store80', true);
    bus.setSwitch('page2', true);
    bus.copyDown(source + first, target + first, ((end + 1) >> 1) - first);
    bus.setSwitch('page2', false);
    bus.copyDown(source, target, end >> 1);
  } else bus.copyDown(source, target, length);
  if (machine.enhanced) machine.charge(38 + 16 * ram[WINDOW_WIDTH]);
  else machine.charge(wide ? 153 + 34 * length : 7 + 17 * length);
}

export function moveDown(machine: Machine): void {
  const { ram } = machine;
  setRow(machine, rowOf(machine) + 1);
  if (rowOf(machine) < ram[WINDOW_BOTTOM]) selectRow(machine);
  else {
    // From below the window, only the original brings the cursor back into it.
    setRow(machine, (machine.enhanced ? rowOf(machine) : ram[WINDOW_BOTTOM]) - 1);
    scrollUp(machine);
  }
}

export function moveUp(machine: Machine): void {
  const { ram } = machine;
  if (rowOf(machine) === 0) return;
  if (rowOf(machine) > ram[WINDOW_TOP]) setRow(machine, rowOf(machine) - 1);
  selectRow(machine);
}

export function startNewRow(machine: Machine): void {
  holes(machine)[COLUMN] = 0;
  machine.charge(45);
  if (!isInPascalMode(machine)) moveDown(machine);
}

export function moveRight(machine: Machine): void {
  const { ram } = machine;
  holes(machine)[COLUMN]++;
  if (holes(machine)[COLUMN] >= ram[WINDOW_WIDTH]) startNewRow(machine);
}

export function moveLeft(machine: Machine): void {
  const { ram } = machine;
  holes(machine)[COLUMN]--;
  if (holes(machine)[COLUMN] < 0x80) return;
  holes(machine)[COLUMN] = ram[WINDOW_WIDTH] - 1;
  moveUp(machine);
}
