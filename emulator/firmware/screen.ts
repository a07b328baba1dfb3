// The Monitor's screen driver. Clearing and scrolling pass to the 80-column firmware while that is on.
import { BELL, CONTROL_C, CONTROL_S, HIGH_BIT, LEFT_ARROW, LINE_FEED, RETURN, SPACE } from './characters.ts';
import * as enhanced from './columns80/enhanced.ts';
import * as wide from './columns80/monitor-calls.ts';
import { isColumns80On } from './columns80/state.ts';
import { beep } from './delays.ts';
import type { Machine, Routine } from './machine.ts';
import {
  addressOfColumn,
  clearRowFrom,
  clearRowsFrom,
  moveLeft,
  SCREEN_COLUMNS,
  SCREEN_ROWS,
  scrollRows,
  selectCursorRow,
} from './text-window.ts';
import {
  CURSOR_COLUMN,
  CURSOR_ROW,
  INVERSE_MASK,
  SAVED_Y,
  SCREEN_SCRATCH,
  WINDOW_BOTTOM,
  WINDOW_LEFT,
  WINDOW_TOP,
  WINDOW_WIDTH,
} from './zero-page.ts';

/** COUT1: shows the character in A, in the current style. */
export function showCharacter(machine: Machine): Routine {
  const { cpu, ram } = machine;
  const code = cpu.a;
  machine.onPrint?.(code & 0x7f);
  if (cpu.a >= SPACE) cpu.a &= ram[INVERSE_MASK];
  machine.charge(machine.enhanced ? 35 : 7);
  return machine.enhanced && machine.bus.switches.columns80 ? showInColumns80(machine, code) : showUnstyled(machine);
}

function showInColumns80(machine: Machine, code: number): Routine {
  machine.cpu.a = code;
  return enhanced.showCharacter(machine);
}

/** COUTZ: keeps A, X and Y. */
export function* showUnstyled(machine: Machine): Routine {
  const { cpu, ram } = machine;
  const code = cpu.a;
  ram[SAVED_Y] = cpu.y;
  machine.charge(42);
  if (code >= SPACE || code < HIGH_BIT) storeAndAdvance(machine, code);
  else {
    if (code === RETURN) yield* pauseForControlS(machine);
    yield* obeyControl(machine, code);
  }
  cpu.a = code;
  cpu.y = cpu.setFlagsFrom(ram[SAVED_Y]);
}

/** Any key ends the pause; Control-C is left in the latch so that it also stops the program. */
export function* pauseForControlS(machine: Machine): Routine {
  const { bus } = machine;
  machine.keyLoop.polledLast = false;
  if (bus.key !== CONTROL_S) return;
  bus.key &= 0x7f;
  while (bus.key < HIGH_BIT) yield* machine.idleUntilNextRun();
  if (bus.key !== CONTROL_C) bus.key &= 0x7f;
}

export function* obeyControl(machine: Machine, code: number): Routine {
  machine.cpu.carry = code >= BELL;
  machine.charge(code === RETURN || code === LINE_FEED ? 8 : 13);
  if (code === RETURN) startNewRow(machine);
  else if (code === LINE_FEED) moveDown(machine);
  else if (code === LEFT_ARROW) moveLeft(machine);
  else if (code === BELL) yield* beep(machine);
}

export function storeAndAdvance(machine: Machine, code: number): void {
  const { bus, cpu, ram } = machine;
  cpu.y = ram[CURSOR_COLUMN];
  bus.write(addressOfColumn(machine, cpu.y), code);
  machine.charge(9);
  moveRight(machine);
}

export function moveRight(machine: Machine): void {
  const { cpu, ram } = machine;
  ram[CURSOR_COLUMN]++;
  cpu.a = ram[CURSOR_COLUMN];
  cpu.compare(cpu.a, ram[WINDOW_WIDTH]);
  machine.charge(13);
  if (cpu.carry) startNewRow(machine);
}

export function startNewRow(machine: Machine): void {
  machine.ram[CURSOR_COLUMN] = 0;
  machine.charge(5);
  moveDown(machine);
}

export function moveDown(machine: Machine): void {
  const { cpu, ram } = machine;
  const row = (ram[CURSOR_ROW] + 1) & 0xff;
  cpu.carry = row >= ram[WINDOW_BOTTOM];
  machine.charge(5);
  if (cpu.carry) scroll(machine);
  else moveToRow(machine, row);
}

export function moveToRow(machine: Machine, row: number): void {
  machine.ram[CURSOR_ROW] = row;
  machine.charge(6);
  selectCursorRow(machine);
}

/** The IIe does the longer jobs in its internal ROM, and the trip there and back keeps the carry. */
function inInternalRom(machine: Machine, cycles: number, job: () => void): void {
  const { cpu } = machine;
  const { carry } = cpu;
  job();
  cpu.carry = carry;
  cpu.negative = cpu.zero = false;
  machine.charge(machine.enhanced ? cycles - 100 : cycles);
}

export function scroll(machine: Machine): void {
  inInternalRom(machine, 240, () => (isColumns80On(machine) ? wide.scroll(machine) : scrollRows(machine)));
}

export function clearWindow(machine: Machine): void {
  const { ram } = machine;
  inInternalRom(machine, 200, () => {
    if (isColumns80On(machine)) wide.clearWindow(machine);
    else {
      ram[CURSOR_ROW] = ram[WINDOW_TOP];
      ram[CURSOR_COLUMN] = 0;
      clearRowsFrom(machine, ram[CURSOR_ROW], 0);
    }
  });
}

export function clearToBottom(machine: Machine): void {
  inInternalRom(machine, 195, () => {
    if (isColumns80On(machine)) wide.clearToBottom(machine);
    else clearRowsFrom(machine, machine.ram[CURSOR_ROW], machine.ram[CURSOR_COLUMN]);
  });
  machine.cpu.zero = true;
}

/** From `column`, or else from the cursor. */
export function clearToRightEdge(machine: Machine, column?: number): void {
  const { cpu, ram } = machine;
  ram[SCREEN_SCRATCH] = cpu.y;
  cpu.carry = column !== undefined;
  inInternalRom(machine, 194, () => {
    if (isColumns80On(machine)) wide.clearToRightEdge(machine, column);
    else clearRowFrom(machine, column ?? ram[CURSOR_COLUMN]);
  });
}

/** SETWND: the window takes every row from `top` down, and the cursor goes to the last. */
export function openWindow(machine: Machine, top: number): void {
  const { cpu, ram } = machine;
  ram[WINDOW_TOP] = top;
  ram[WINDOW_LEFT] = 0;
  ram[WINDOW_WIDTH] = SCREEN_COLUMNS;
  ram[WINDOW_BOTTOM] = SCREEN_ROWS;
  inInternalRom(machine, machine.enhanced ? 140 : 201, () => {
    moveToRow(machine, SCREEN_ROWS - 1);
    if (isColumns80On(machine)) wide.openWindow(machine);
  });
  cpu.y = 8;
}

export function showText(machine: Machine): void {
  machine.bus.setSwitch('text', true);
  machine.charge(9);
  openWindow(machine, 0);
}

export function setTextStyle(machine: Machine, mask: number): void {
  machine.ram[INVERSE_MASK] = machine.cpu.y = machine.cpu.setFlagsFrom(mask);
  machine.charge(6);
}

export function useInverseText(machine: Machine): void {
  setTextStyle(machine, 0x3f);
}

export function useNormalText(machine: Machine): void {
  setTextStyle(machine, 0xff);
}
