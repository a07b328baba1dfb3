import { BELL, HIGH_BIT, RETURN, SPACE } from '../characters.ts';
import { beep } from '../delays.ts';
import type { Machine, Routine } from '../machine.ts';
import { pauseForControlS } from '../screen.ts';
import { ACTIVE_SLOT, INVERSE_MASK, WINDOW_WIDTH } from '../zero-page.ts';
import {
  CHARACTER,
  COLUMN,
  catchUp,
  FIRMWARE_PAGE,
  holes,
  MODE,
  MODE_INVERSE,
  MODE_READING,
  publishCursor,
} from './state.ts';
import { turnOff, useNarrowScreen, useWideScreen } from './width.ts';
import {
  clearRow,
  clearToBottom,
  clearToRightEdge,
  clearWindow,
  moveDown,
  moveHome,
  moveLeft,
  moveRight,
  moveUp,
  scrollDown,
  scrollUp,
  startNewRow,
  store,
} from './window.ts';

/** By the letter that is typed with Control. */
export const CONTROL_CODES: Readonly<Record<string, (machine: Machine) => void>> = {
  H: moveLeft,
  J: moveDown,
  K: clearToBottom,
  L: clearWindow,
  M: startNewRow,
  N: (machine) => {
    const { ram } = machine;
    holes(machine)[MODE] &= ~MODE_INVERSE;
    ram[INVERSE_MASK] = 0xff;
  },
  O: (machine) => {
    const { ram } = machine;
    holes(machine)[MODE] |= MODE_INVERSE;
    ram[INVERSE_MASK] = 0x7f;
  },
  Q: useNarrowScreen,
  R: useWideScreen,
  U: turnOff,
  V: scrollDown,
  W: scrollUp,
  Y: moveHome,
  Z: clearRow,
  '\\': moveRight,
  ']': clearToRightEdge,
  _: moveUp,
};

/** What the firmware does first, for output and input alike. */
export function enter(machine: Machine): void {
  const { bus, cpu, ram } = machine;
  holes(machine)[CHARACTER] = cpu.a;
  holes(machine)[ACTIVE_SLOT] = FIRMWARE_PAGE;
  if (bus.switches.columns80) {
    bus.setSwitch('store80', true);
    ram[WINDOW_WIDTH] &= ~1;
    machine.charge(33);
  }
  catchUp(machine);
  machine.charge(265);
}

/** Returns the character in A, with X and Y as the caller had them. */
export function leave(machine: Machine, x: number, y: number): void {
  const { bus, cpu } = machine;
  publishCursor(machine);
  cpu.x = x;
  cpu.y = y;
  cpu.a = cpu.setFlagsFrom(holes(machine)[CHARACTER]);
  cpu.carry = bus.switches.columns80;
}

/** Prints the character in A. Unlike the 40-column driver, this takes codes 0 to 31 as controls too. */
export function* showCharacter(machine: Machine): Routine {
  const { cpu } = machine;
  const { a: code, x, y } = cpu;
  enter(machine);
  if (code === RETURN) yield* pauseForControlS(machine);
  holes(machine)[MODE] &= ~MODE_READING;
  if ((code | HIGH_BIT) >= SPACE) {
    store(machine, holes(machine)[COLUMN], code);
    moveRight(machine);
  } else if ((code | HIGH_BIT) === BELL) yield* beep(machine);
  else {
    machine.charge(30);
    CONTROL_CODES[String.fromCharCode((code & 0x1f) + 0x40)]?.(machine);
  }
  leave(machine, x, y);
}
