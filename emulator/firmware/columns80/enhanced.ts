// The enhanced IIe's 80-column firmware. It shares the window and the control codes with the original's.
import { BELL, CONTROL_X, ESCAPE, HIGH_BIT, LEFT_ARROW, LINE_FEED, RETURN, RIGHT_ARROW, SPACE } from '../characters.ts';
import { beep } from '../delays.ts';
import { waitForKey } from '../keyboard.ts';
import type { Machine, Routine } from '../machine.ts';
import { pauseForControlS } from '../screen.ts';
import { addressOfColumn } from '../text-window.ts';
import { ACTIVE_SLOT, CURSOR_COLUMN, CURSOR_ROW, INVERSE_MASK, WINDOW_LEFT, WINDOW_WIDTH } from '../zero-page.ts';
import { ESCAPE_COMMANDS, obeyEscape } from './input.ts';
import { CONTROL_CODES } from './output.ts';
import {
  CHARACTER,
  COLUMN,
  FIRMWARE_PAGE,
  holes,
  LAST_COLUMN,
  MODE,
  MODE_NO_MOUSE_TEXT,
  ROW,
  selectRow,
} from './state.ts';
import { useNarrowScreen, useWideScreen } from './width.ts';
import { leaveColumn, pick, startNewRow, store } from './window.ts';

/** Set from a key that is typed into a line until its echo, so that control keys do not act. */
const MODE_TYPED = 0x08;
const MODE_NO_CONTROLS = 0x20;

const ALWAYS_OBEYED = [BELL, LEFT_ARROW, LINE_FEED, RETURN];

function settingMode(bit: number, on: boolean): (machine: Machine) => void {
  return (machine) => {
    holes(machine)[MODE] = (holes(machine)[MODE] & ~bit) | (on ? bit : 0);
  };
}

function settingStyle(mask: number): (machine: Machine) => void {
  return ({ ram }) => {
    ram[INVERSE_MASK] = mask;
  };
}

/** The window opens to the full width, and the cursor stays where it is on the screen. */
function changingWidth(change: (machine: Machine) => void): (machine: Machine) => void {
  return (machine) => {
    holes(machine)[COLUMN] += machine.ram[WINDOW_LEFT];
    change(machine);
    selectRow(machine);
  };
}

const NEW_CONTROL_CODES: typeof CONTROL_CODES = {
  N: settingStyle(0xff),
  O: settingStyle(0x7f),
  Q: changingWidth(useNarrowScreen),
  R: changingWidth(useWideScreen),
  X: settingMode(MODE_NO_MOUSE_TEXT, true),
  '[': settingMode(MODE_NO_MOUSE_TEXT, false),
};

const NEW_ESCAPE_COMMANDS: typeof ESCAPE_COMMANDS = {
  ...ESCAPE_COMMANDS,
  4: NEW_CONTROL_CODES.Q,
  8: NEW_CONTROL_CODES.R,
  R: () => {},
  T: () => {},
  '\x04': settingMode(MODE_NO_CONTROLS, true),
  '\x05': settingMode(MODE_NO_CONTROLS, false),
};

/** A column beyond the window counts as its first. */
export function catchUp(machine: Machine): void {
  const { ram } = machine;
  const state = holes(machine);
  state[ROW] = ram[CURSOR_ROW];
  if (ram[CURSOR_COLUMN] !== state[LAST_COLUMN]) state[COLUMN] = ram[CURSOR_COLUMN];
  if (state[COLUMN] >= ram[WINDOW_WIDTH]) state[COLUMN] = 0;
}

/** On the wide screen the Monitor's column is always 0. */
export function publishCursor(machine: Machine): void {
  const { bus, ram } = machine;
  const state = holes(machine);
  ram[CURSOR_COLUMN] = state[LAST_COLUMN] = bus.switches.columns80 ? 0 : state[COLUMN];
}

function* obeyControl(machine: Machine, code: number): Routine {
  const state = holes(machine);
  const letter = String.fromCharCode((code & 0x1f) + 0x40);
  machine.charge(75);
  if (code === BELL) yield* beep(machine);
  else if (ALWAYS_OBEYED.includes(code) || !(state[MODE] & (MODE_TYPED | MODE_NO_CONTROLS))) {
    (NEW_CONTROL_CODES[letter] ?? CONTROL_CODES[letter])?.(machine);
  }
}

/** Prints the character in A. The Monitor's own driver comes here too whenever 80 columns show. */
export function* showCharacter(machine: Machine): Routine {
  const { cpu } = machine;
  const { a: code, x, y } = cpu;
  holes(machine)[CHARACTER] = code;
  catchUp(machine);
  machine.charge(machine.bus.switches.columns80 ? 190 : 187);
  if (code === RETURN) yield* pauseForControlS(machine);
  if ((code | HIGH_BIT) >= SPACE) {
    const column = holes(machine)[COLUMN];
    store(machine, column, code);
    // Storing may have selected the other bank.
    holes(machine)[COLUMN] = column + 1;
    if (column + 1 >= machine.ram[WINDOW_WIDTH]) startNewRow(machine);
  } else yield* obeyControl(machine, code | HIGH_BIT);
  holes(machine)[MODE] &= ~MODE_TYPED;
  publishCursor(machine);
  Object.assign(cpu, { x, y, a: cpu.setFlagsFrom(holes(machine)[CHARACTER]) });
}

export function showThroughCard(machine: Machine): Routine {
  holes(machine)[ACTIVE_SLOT] = FIRMWARE_PAGE;
  return showCharacter(machine);
}

/** Escape and the right arrow act only if RDCHAR has asked, which it does by shifting the active slot. */
export function* readKeyboard(machine: Machine): Routine {
  const { cpu } = machine;
  const { x, y } = cpu;
  holes(machine)[CHARACTER] = cpu.a;
  machine.bus.write(addressOfColumn(machine, machine.ram[CURSOR_COLUMN]), cpu.a);
  catchUp(machine);
  const key = holes(machine)[ACTIVE_SLOT] < HIGH_BIT ? yield* readEditedKey(machine) : yield* readPlainKey(machine);
  holes(machine)[CHARACTER] = key;
  publishCursor(machine);
  Object.assign(cpu, { x, y, a: cpu.setFlagsFrom(key) });
}

function readPlainKey(machine: Machine): Routine<number> {
  machine.charge(860);
  leaveColumn(machine);
  return waitForKey(machine, 'block');
}

function* readEditedKey(machine: Machine): Routine<number> {
  let key = yield* readPlainKey(machine);
  while (key === ESCAPE) {
    if (!(yield* obeyEscape(machine, NEW_ESCAPE_COMMANDS))) return CONTROL_X;
    key = yield* readPlainKey(machine);
  }
  if (key !== RETURN) holes(machine)[MODE] |= MODE_TYPED;
  return key === RIGHT_ARROW ? characterAtCursor(machine) : key;
}

/** As a key: an inverse capital is stored with bit 6 clear, if it is not MouseText. */
export function characterAtCursor(machine: Machine): number {
  const code = pick(machine, holes(machine)[COLUMN]);
  return (code < 0x20 && machine.bus.switches.altCharset ? code | 0x40 : code) | HIGH_BIT;
}
