// The 80-column firmware reads keys itself, so its escape mode and right arrow work for GET too.
import {
  CONTROL_Q,
  CONTROL_X,
  codeOf,
  ESCAPE,
  HIGH_BIT,
  LEFT_ARROW,
  RETURN,
  RIGHT_ARROW,
  upperCase,
} from '../characters.ts';
import { waitForKey } from '../keyboard.ts';
import { escapeLetter } from '../line-editor.ts';
import type { Machine, Routine } from '../machine.ts';
import { addressOfColumn } from '../text-window.ts';
import { CURSOR_COLUMN } from '../zero-page.ts';
import { enter, leave } from './output.ts';
import { CHARACTER, COLUMN, holes, MODE, MODE_IN_QUOTES, MODE_READING, MODE_UPPER_CASE, ROW } from './state.ts';
import { turnOff, useNarrowScreen, useWideScreen } from './width.ts';
import {
  clearToBottom,
  clearToRightEdge,
  clearWindow,
  leaveColumn,
  moveDown,
  moveLeft,
  moveRight,
  moveUp,
  pick,
} from './window.ts';

const QUOTE = codeOf('"');
const STAYING_LETTERS = 'IJKM';

export const ESCAPE_COMMANDS: Readonly<Record<string, (machine: Machine) => void>> = {
  '@': clearWindow,
  A: moveRight,
  B: moveLeft,
  C: moveDown,
  D: moveUp,
  E: clearToRightEdge,
  F: clearToBottom,
  I: moveUp,
  J: moveLeft,
  K: moveRight,
  M: moveDown,
  R: (machine) => {
    holes(machine)[MODE] |= MODE_UPPER_CASE;
  },
  T: (machine) => {
    holes(machine)[MODE] &= ~MODE_UPPER_CASE;
  },
  4: useNarrowScreen,
  8: useWideScreen,
};

/** Returns a key in A, having put back the character that RDKEY set flashing. */
export function* readKeyboard(machine: Machine): Routine {
  const { bus, cpu, ram } = machine;
  const { x, y } = cpu;
  enter(machine);
  bus.write(addressOfColumn(machine, ram[CURSOR_COLUMN]), cpu.a);
  const key = yield* nextKey(machine);
  holes(machine)[MODE] |= MODE_READING;
  holes(machine)[CHARACTER] = key;
  leave(machine, x, y);
}

function* nextKey(machine: Machine): Routine<number> {
  for (;;) {
    machine.charge(machine.bus.switches.columns80 ? 490 : 300);
    leaveColumn(machine);
    const key = yield* waitForKey(machine, 'block');
    if (key !== ESCAPE) return translate(machine, key);
    if (!(yield* obeyEscape(machine))) return CONTROL_X;
  }
}

/** False if it turned the firmware off, which also cancels the line. */
export function* obeyEscape(machine: Machine, commands = ESCAPE_COMMANDS): Routine<boolean> {
  for (;;) {
    machine.charge(600);
    const key = yield* waitForKey(machine, 'escape');
    if (key === CONTROL_Q) {
      turnOff(machine);
      return false;
    }
    const letter = escapeLetter(key);
    commands[letter]?.(machine);
    if (!STAYING_LETTERS.includes(letter)) return true;
  }
}

/** After Escape R, letters outside quotation marks come out as capitals, so the marks are tracked. */
function translate(machine: Machine, typed: number): number {
  const key = typed === RIGHT_ARROW ? pick(machine, holes(machine)[COLUMN]) | HIGH_BIT : typed;
  if (key === QUOTE || (key === LEFT_ARROW && backsOverQuote(machine))) holes(machine)[MODE] ^= MODE_IN_QUOTES;
  if (key === RETURN || key === CONTROL_X) holes(machine)[MODE] &= ~MODE_IN_QUOTES;
  return (holes(machine)[MODE] & (MODE_UPPER_CASE | MODE_IN_QUOTES)) === MODE_UPPER_CASE ? upperCase(key) : key;
}

/** In the screen's top left corner the real firmware always thinks so. */
function backsOverQuote(machine: Machine): boolean {
  if (holes(machine)[COLUMN] === 0 && holes(machine)[ROW] === 0) return true;
  moveLeft(machine);
  const code = pick(machine, holes(machine)[COLUMN]) | HIGH_BIT;
  moveRight(machine);
  return code === QUOTE;
}
