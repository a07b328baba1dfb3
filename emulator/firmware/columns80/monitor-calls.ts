// How the Monitor's screen routines are carried out while the 80-column firmware is on.
import { SPACE } from '../characters.ts';
import type { Machine } from '../machine.ts';
import { CURSOR_COLUMN, CURSOR_ROW, WINDOW_WIDTH } from '../zero-page.ts';
import * as enhanced from './enhanced.ts';
import { COLUMN, catchUp, holes, LAST_COLUMN, ROW, selectRow, WIDE_COLUMNS } from './state.ts';
import * as window from './window.ts';

function perform(machine: Machine, action: (machine: Machine) => void): void {
  const { bus, ram } = machine;
  (machine.enhanced ? enhanced.catchUp : catchUp)(machine);
  if (!bus.switches.columns80) holes(machine)[COLUMN] = ram[CURSOR_COLUMN];
  selectRow(machine);
  action(machine);
  machine.charge(machine.enhanced ? 20 : 180);
}

export function scroll(machine: Machine): void {
  perform(machine, window.scrollUp);
  machine.cpu.a = SPACE;
  machine.cpu.y = 0xff;
}

export function clearWindow(machine: Machine): void {
  perform(machine, window.clearWindow);
  const { ram } = machine;
  ram[CURSOR_COLUMN] = holes(machine)[LAST_COLUMN] = holes(machine)[COLUMN];
  if (!machine.enhanced) ram[CURSOR_ROW] = holes(machine)[ROW];
  machine.cpu.a = 0;
  machine.cpu.y = 0xff;
}

export function clearToBottom(machine: Machine): void {
  perform(machine, window.clearToBottom);
  machine.cpu.a = machine.ram[CURSOR_ROW];
  machine.cpu.y = 0xff;
}

export function clearToRightEdge(machine: Machine, column: number | undefined): void {
  perform(machine, () =>
    column === undefined ? window.clearToRightEdge(machine) : window.clearRowFrom(machine, column),
  );
  machine.cpu.a = SPACE;
}

export function openWindow(machine: Machine): void {
  if (machine.bus.switches.columns80) machine.ram[WINDOW_WIDTH] = WIDE_COLUMNS;
  perform(machine, () => {});
  machine.cpu.a = machine.ram[CURSOR_ROW];
}
