// Turning the 80-column firmware on and off, and changing between its two widths.
import { COLUMNS80_INPUT, COLUMNS80_OUTPUT, KEYBOARD_INPUT, SCREEN_OUTPUT } from '../addresses.ts';
import { SPACE } from '../characters.ts';
import type { Machine } from '../machine.ts';
import { MIXED_TEXT_TOP, rowAddress, SCREEN_COLUMNS, SCREEN_ROWS } from '../text-window.ts';
import { INPUT_HOOK, OUTPUT_HOOK, WINDOW_BOTTOM, WINDOW_LEFT, WINDOW_TOP, WINDOW_WIDTH } from '../zero-page.ts';
import {
  COLUMN,
  holes,
  MODE,
  MODE_NO_MOUSE_TEXT,
  MODE_OFF,
  publishCursor,
  ROW,
  selectRow,
  WIDE_COLUMNS,
} from './state.ts';
import { clearWindow, inCurrentStyle } from './window.ts';

function openFullWindow({ bus, ram }: Machine, width: number): void {
  ram[WINDOW_LEFT] = 0;
  ram[WINDOW_WIDTH] = width;
  ram[WINDOW_TOP] = bus.switches.text ? 0 : MIXED_TEXT_TOP;
  ram[WINDOW_BOTTOM] = SCREEN_ROWS;
}

function setWide({ bus }: Machine, wide: boolean): void {
  bus.setSwitch('store80', wide);
  bus.setSwitch('columns80', wide);
}

export function turnOn(machine: Machine): void {
  const { bus } = machine;
  bus.setWord(OUTPUT_HOOK, COLUMNS80_OUTPUT);
  bus.setWord(INPUT_HOOK, COLUMNS80_INPUT);
  holes(machine)[MODE] = machine.enhanced ? MODE_NO_MOUSE_TEXT : 0;
  setWide(machine, true);
  bus.setSwitch('altCharset', true);
  openFullWindow(machine, WIDE_COLUMNS);
  clearWindow(machine);
  publishCursor(machine);
}

export function turnOff(machine: Machine): void {
  const { bus } = machine;
  useNarrowScreen(machine);
  if (!machine.enhanced) {
    holes(machine)[ROW] = SCREEN_ROWS - 1;
    holes(machine)[COLUMN] = 0;
  }
  selectRow(machine);
  bus.setSwitch('altCharset', false);
  holes(machine)[MODE] = MODE_OFF;
  bus.setWord(OUTPUT_HOOK, SCREEN_OUTPUT);
  bus.setWord(INPUT_HOOK, KEYBOARD_INPUT);
  machine.charge(56);
}

/** Keeps the left half of the text. */
export function useNarrowScreen(machine: Machine): void {
  const { bus, ram } = machine;
  openFullWindow(machine, SCREEN_COLUMNS);
  if (!bus.switches.columns80) return;
  for (let row = ram[WINDOW_TOP]; row < SCREEN_ROWS; row++) {
    const start = rowAddress(row);
    for (let column = SCREEN_COLUMNS - 1; column >= 0; column--) {
      ram[start + column] = (column & 1 ? ram : bus.auxRam)[start + (column >> 1)];
    }
    machine.charge(machine.enhanced ? 1760 : 2095);
  }
  finishChange(machine, false);
  if (machine.enhanced) holes(machine)[COLUMN] = Math.min(holes(machine)[COLUMN], SCREEN_COLUMNS - 1);
}

export function useWideScreen(machine: Machine): void {
  const { bus, ram } = machine;
  openFullWindow(machine, WIDE_COLUMNS);
  if (bus.switches.columns80) return;
  const blank = inCurrentStyle(machine, SPACE);
  for (let row = ram[WINDOW_TOP]; row < SCREEN_ROWS; row++) {
    const start = rowAddress(row);
    for (let column = 0; column < WIDE_COLUMNS; column++) {
      (column & 1 ? ram : bus.auxRam)[start + (column >> 1)] = column < SCREEN_COLUMNS ? ram[start + column] : blank;
    }
    machine.charge(machine.enhanced ? 2360 : 2812);
  }
  finishChange(machine, true);
}

function finishChange(machine: Machine, wide: boolean): void {
  machine.bus.noteWritten(rowAddress(0), rowAddress(0) + 0x400);
  machine.bus.setSwitch('page2', false);
  setWide(machine, wide);
  selectRow(machine);
}
