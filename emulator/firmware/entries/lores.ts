import {
  clearBlocks,
  horizontalLine,
  LAST_FULL_SCREEN_Y,
  LAST_MIXED_Y,
  mixWithText,
  pixelColor,
  plot,
  plotInSameRow,
  selectGraphicsRow,
  setColor,
  showGraphics,
  verticalLine,
} from '../lores.ts';
import type { EntryPoint, Machine } from '../machine.ts';
import { BLOCK_MASK, GRAPHICS_ROW_ADDRESS, LINE_END_X, LINE_END_Y, LORES_COLOR } from '../zero-page.ts';
import { entryTable } from './entry.ts';

function drawAcross(machine: Machine): void {
  horizontalLine(machine, machine.cpu.y, machine.ram[LINE_END_X], machine.cpu.a);
}

function plotMasked(machine: Machine, mask: number): void {
  machine.ram[BLOCK_MASK] = mask;
  machine.charge(mask === 0xf0 ? 9 : 8);
  machine.cpu.carry = false;
  plotInSameRow(machine, machine.cpu.y);
}

function drawOn(machine: Machine): void {
  const { cpu, ram } = machine;
  while (cpu.y < ram[LINE_END_X]) {
    machine.charge(22);
    plotInSameRow(machine, ++cpu.y);
  }
  cpu.compare(cpu.y, ram[LINE_END_X]);
}

function drawDown(machine: Machine): void {
  verticalLine(machine, machine.cpu.a, machine.ram[LINE_END_Y], machine.cpu.y);
}

function clearCorner(machine: Machine): void {
  clearBlocks(machine, machine.ram[LINE_END_Y], machine.cpu.y);
}

function findRow(machine: Machine): void {
  const { cpu, ram } = machine;
  selectGraphicsRow(machine, cpu.a);
  cpu.a = cpu.setFlagsFrom(ram[GRAPHICS_ROW_ADDRESS]);
  cpu.carry = false;
}

function chooseColor(machine: Machine, color: number): void {
  setColor(machine, color);
  machine.cpu.a = machine.cpu.setFlagsFrom(machine.ram[LORES_COLOR]);
  machine.cpu.carry = false;
}

function readBlock(machine: Machine): void {
  const { cpu } = machine;
  cpu.a = cpu.setFlagsFrom(pixelColor(machine, cpu.y, cpu.a));
}

function takeHalfByte({ cpu }: Machine): void {
  cpu.a = cpu.setFlagsFrom(cpu.carry ? cpu.a >> 4 : cpu.a & 0x0f);
}

// biome-ignore format: a table
export const LORES_ENTRIES: readonly EntryPoint[] = entryTable([
  [0xf800, 'PLOT', 'Plots a block at column Y, row A.', (m) => plot(m, m.cpu.y, m.cpu.a)],
  [0xf806, 'PLOT+6', 'Plots at column Y of the row in $26: its lower block if the carry is set.', (m) => plotMasked(m, m.cpu.carry ? 0xf0 : 0x0f)],
  [0xf80c, 'RTMASK', 'The same, on the bits that are set in A.', (m) => plotMasked(m, m.cpu.a)],
  [0xf80e, 'PLOT1', 'Plots a block at column Y of the row last plotted.', (m) => plotInSameRow(m, m.cpu.y)],
  [0xf819, 'HLINE', 'Draws along row A from column Y to the column in $2C.', drawAcross],
  [0xf81c, 'HLINE1', 'Goes on along the row last plotted, from after column Y to the column in $2C.', drawOn],
  [0xf828, 'VLINE', 'Draws down column Y from row A to the row in $2D.', drawDown],
  [0xf832, 'CLRSCR', 'Clears all 48 rows of blocks to black.', (m) => clearBlocks(m, LAST_FULL_SCREEN_Y)],
  [0xf836, 'CLRTOP', 'Clears the top 40 rows of blocks to black.', (m) => clearBlocks(m, LAST_MIXED_Y)],
  [0xf838, 'CLRSC2', 'Clears rows 0 to Y to black.', (m) => clearBlocks(m, m.cpu.y)],
  [0xf83c, 'CLRSC3', 'Clears columns 0 to Y to black, down to the row in $2D.', clearCorner],
  [0xf847, 'GBASCALC', 'Puts the address of text row A in $26-$27.', findRow],
  [0xf85f, 'NXTCOL', 'Adds 3 to the colour.', (m) => chooseColor(m, m.ram[LORES_COLOR] + 3)],
  [0xf864, 'SETCOL', 'Sets the colour to A.', (m) => chooseColor(m, m.cpu.a)],
  [0xf871, 'SCRN', 'Reads the colour at column Y, row A into A.', readBlock],
  [0xf879, 'SCRN2', 'Keeps the high half of A if the carry is set, otherwise the low half.', takeHalfByte],
  [0xfb40, 'SETGR', 'Shows cleared graphics above four rows of text.', showGraphics],
  [0xfb43, 'SETGR+3', 'The same, leaving the text switch alone.', mixWithText],
]);
