import type { EntryPoint, Machine } from '../machine.ts';
import { drawTitle, resetDisplay, showTextPageOne, showTitle } from '../reset.ts';
import {
  clearToBottom,
  clearToRightEdge,
  clearWindow,
  moveDown,
  moveRight,
  moveToRow,
  openWindow,
  scroll,
  setTextStyle,
  showText,
  startNewRow,
  storeAndAdvance,
  useInverseText,
  useNormalText,
} from '../screen.ts';
import { MIXED_TEXT_TOP, moveLeft, moveUp, rowAddress, selectCursorRow, selectRow } from '../text-window.ts';
import { CURSOR_COLUMN, CURSOR_ROW, ROW_ADDRESS } from '../zero-page.ts';
import { entryTable } from './entry.ts';

function findRow(machine: Machine): void {
  const { bus, cpu, ram } = machine;
  bus.setWord(ROW_ADDRESS, rowAddress(cpu.a));
  machine.charge(34 + (cpu.a & 1));
  cpu.a = cpu.setFlagsFrom(ram[ROW_ADDRESS]);
  cpu.carry = false;
}

function showPageOne(machine: Machine): void {
  machine.bus.setSwitch('page2', false);
  showText(machine);
}

function moveUpToColumn(machine: Machine): void {
  machine.ram[CURSOR_COLUMN] = machine.cpu.a - 1;
  moveUp(machine);
}

function moveDownToColumn(machine: Machine): void {
  machine.ram[CURSOR_COLUMN] = machine.cpu.a;
  moveDown(machine);
}

// biome-ignore format: a table
export const SCREEN_ENTRIES: readonly EntryPoint[] = entryTable([
  [0xfb2f, 'INIT', 'Shows text page 1 with a full window.', resetDisplay],
  [0xfb33, 'INIT+4', 'The same, leaving the saved flags at $48 alone.', showTextPageOne],
  [0xfb36, 'INIT+7', 'The same, leaving the high-resolution switch alone too.', showPageOne],
  [0xfb39, 'SETTXT', 'Shows text with a full window, as TEXT does.', showText],
  [0xfb3c, 'SETTXT+3', 'Opens a full window and leaves the display mode alone.', (m) => openWindow(m, 0)],
  [0xfb49, 'SETGR+9', 'Makes the bottom four rows the window.', (m) => openWindow(m, MIXED_TEXT_TOP)],
  [0xfb4b, 'SETWND', 'Opens a full-width window from row A down.', (m) => openWindow(m, m.cpu.a)],
  [0xfb5b, 'TABV', 'Moves the cursor to row A.', (m) => moveToRow(m, m.cpu.a)],
  [0xfb60, 'APPLEII', 'Clears the window and shows the start-up title.', showTitle],
  [0xfb63, 'APPLEII+3', 'Shows the title without clearing.', drawTitle],
  [0xfbc1, 'BASCALC', 'Puts the address of row A in $28-$29.', findRow],
  [0xfbf0, 'STORADV', 'Stores A at the cursor and moves right.', (m) => storeAndAdvance(m, m.cpu.a)],
  [0xfbf4, 'ADVANCE', 'Moves the cursor right.', moveRight],
  [0xfc10, 'BS', 'Moves the cursor left.', moveLeft],
  [0xfc16, 'BS+6', 'Moves the cursor up, to the column before A.', moveUpToColumn],
  [0xfc1a, 'UP', 'Moves the cursor up.', moveUp],
  [0xfc20, 'UP+6', 'Moves the cursor up, even out of the window.', (m) => moveToRow(m, m.ram[CURSOR_ROW] - 1)],
  [0xfc22, 'VTAB', 'Moves the cursor to the row in $25.', selectCursorRow],
  [0xfc24, 'VTABZ', 'Sends output to row A without changing $25.', (m) => selectRow(m, m.cpu.a)],
  [0xfc42, 'CLREOP', 'Clears from the cursor to the end of the window.', clearToBottom],
  [0xfc58, 'HOME', 'Clears the window and puts the cursor at its top left.', clearWindow],
  [0xfc62, 'CR', 'Moves the cursor to the start of the next row.', startNewRow],
  [0xfc64, 'CR+2', 'Moves the cursor to column A of the next row.', moveDownToColumn],
  [0xfc66, 'LF', 'Moves the cursor down, scrolling at the bottom.', moveDown],
  [0xfc70, 'SCROLL', 'Scrolls the window up a row.', scroll],
  [0xfc9c, 'CLREOL', 'Clears from the cursor to the right edge.', (m) => clearToRightEdge(m)],
  [0xfc9e, 'CLEOLZ', 'Clears from column Y to the right edge.', (m) => clearToRightEdge(m, m.cpu.y)],
  [0xfe80, 'SETINV', 'Selects inverse text.', useInverseText],
  [0xfe84, 'SETNORM', 'Selects normal text.', useNormalText],
  [0xfe86, 'SETIFLG', 'Sets the text style mask at $32 to Y.', (m) => setTextStyle(m, m.cpu.y)],
]);
