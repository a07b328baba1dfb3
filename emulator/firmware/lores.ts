// Low-resolution graphics: two blocks to a byte of the text page, the upper one in the low four bits.
import type { Machine } from './machine.ts';
import { openWindow } from './screen.ts';
import { MIXED_TEXT_TOP, rowAddress, SCREEN_COLUMNS } from './text-window.ts';
import { BLOCK_MASK, GRAPHICS_ROW_ADDRESS, LINE_END_X, LINE_END_Y, LORES_COLOR } from './zero-page.ts';

export const LAST_MIXED_Y = 39;
export const LAST_FULL_SCREEN_Y = 47;

export function setColor(machine: Machine, color: number): void {
  machine.ram[LORES_COLOR] = (color & 0x0f) * 0x11;
  machine.charge(19);
}

/** GBASCALC, for a row of text. */
export function selectGraphicsRow(machine: Machine, row: number): void {
  machine.bus.setWord(GRAPHICS_ROW_ADDRESS, rowAddress(row));
  machine.charge(34 + (row & 1));
}

function addressOfBlock({ bus }: Machine, x: number): number {
  return (bus.word(GRAPHICS_ROW_ADDRESS) + x) & 0xffff;
}

/** PLOT1: another block in the row last plotted. */
export function plotInSameRow(machine: Machine, x: number): void {
  const { bus, cpu, ram } = machine;
  const address = addressOfBlock(machine, x);
  const mask = ram[BLOCK_MASK];
  cpu.a = cpu.setFlagsFrom((bus.read(address) & ~mask) | (ram[LORES_COLOR] & mask));
  bus.write(address, cpu.a);
  machine.charge(22);
}

export function plot(machine: Machine, x: number, y: number): void {
  selectGraphicsRow(machine, y >> 1);
  machine.ram[BLOCK_MASK] = y & 1 ? 0xf0 : 0x0f;
  machine.cpu.carry = false;
  machine.charge(29 + (y & 1));
  plotInSameRow(machine, x);
}

/** Plots the first block even if it lies beyond the last. */
export function horizontalLine(machine: Machine, first: number, last: number, y: number): void {
  const { cpu, ram } = machine;
  ram[LINE_END_X] = last;
  plot(machine, first, y);
  for (let x = first + 1; x <= last; x++) {
    machine.charge(22);
    plotInSameRow(machine, x);
  }
  machine.charge(18);
  cpu.y = Math.max(first, last);
  cpu.compare(cpu.y, last);
}

export function verticalLine(machine: Machine, first: number, last: number, x: number): void {
  const { cpu, ram } = machine;
  const end = Math.max(first, last);
  ram[LINE_END_Y] = last;
  for (let y = first; y <= end; y++) {
    machine.charge(27);
    plot(machine, x, y);
  }
  cpu.a = end;
  cpu.compare(end, last);
}

export function pixelColor(machine: Machine, x: number, y: number): number {
  selectGraphicsRow(machine, y >> 1);
  const byte = machine.bus.read(addressOfBlock(machine, x));
  machine.charge(y & 1 ? 38 : 31);
  return y & 1 ? byte >> 4 : byte & 0x0f;
}

/** Blacks out rows 0 to `lastY`, a column at a time from `lastX` leftwards, and leaves the colour black. */
export function clearBlocks(machine: Machine, lastY: number, lastX = SCREEN_COLUMNS - 1): void {
  const { cpu, ram } = machine;
  ram[LORES_COLOR] = 0;
  let x = lastX;
  do {
    verticalLine(machine, 0, lastY, x);
    machine.charge(19);
    x = (x - 1) & 0xff;
  } while (x < 0x80);
  cpu.y = cpu.setFlagsFrom(x);
}

/** SETGR: mixed graphics, cleared, over four rows of text. */
export function showGraphics(machine: Machine): void {
  machine.bus.setSwitch('text', false);
  mixWithText(machine);
}

export function mixWithText(machine: Machine): void {
  machine.bus.setSwitch('mixed', true);
  clearBlocks(machine, LAST_MIXED_Y);
  openWindow(machine, MIXED_TEXT_TOP);
}

/** What GR does. */
export function setLoresMode(machine: Machine): void {
  machine.bus.setSwitch('hires', false);
  showGraphics(machine);
}
