import {
  CONTROL_X,
  characterOf,
  codeOf,
  DOWN_ARROW,
  ESCAPE,
  LEFT_ARROW,
  RETURN,
  RIGHT_ARROW,
  UP_ARROW,
  upperCase,
} from './characters.ts';
import { holes } from './columns80/state.ts';
import { readThroughHook } from './keyboard.ts';
import type { Machine, Routine } from './machine.ts';
import { bell, printCharacter, printReturn } from './output.ts';
import { clearToBottom, clearToRightEdge, clearWindow, moveDown, moveRight } from './screen.ts';
import { addressOfColumn, moveLeft, moveUp } from './text-window.ts';
import { ACTIVE_SLOT, INPUT_BUFFER, INVERSE_MASK, PROMPT } from './zero-page.ts';

/** The bell warns of the limit from this many characters on. */
const NEARLY_FULL = 248;

const LOWER_CASE_BIT = 0x20;

/** What Escape and each of @, A, B, C, D, E and F do. */
const ESCAPE_COMMANDS = [clearWindow, moveRight, moveLeft, moveDown, moveUp, clearToRightEdge, clearToBottom];
const ESCAPE_MOVES: Readonly<Record<string, (machine: Machine) => void>> = {
  I: moveUp,
  J: moveLeft,
  K: moveRight,
  M: moveDown,
};
const ARROW_LETTERS: Readonly<Record<number, string>> = {
  [UP_ARROW]: 'I',
  [LEFT_ARROW]: 'J',
  [RIGHT_ARROW]: 'K',
  [DOWN_ARROW]: 'M',
};

/** The letter that a key stands for in escape mode. */
export function escapeLetter(key: number): string {
  return ARROW_LETTERS[key] ?? characterOf(upperCase(key));
}

export function obeyEscapeCommand(machine: Machine, letter: string): void {
  ESCAPE_COMMANDS[letter.charCodeAt(0) - '@'.charCodeAt(0)]?.(machine);
}

/** Obeys the keys that follow Escape: any number of moves, and then one command or other key. */
export function* obeyEscapeMode(machine: Machine): Routine {
  for (;;) {
    // The original's clearing of the bit that makes a letter lower case also turns ( * + and 5 into the arrow keys.
    const letter = escapeLetter((yield* readThroughHook(machine)) & ~(machine.enhanced ? 0 : LOWER_CASE_BIT));
    machine.charge(100);
    const move = ESCAPE_MOVES[letter];
    if (!move) return obeyEscapeCommand(machine, letter);
    move(machine);
  }
}

/** RDCHAR: the next key that is not part of an escape sequence. */
export function* readCharacter(machine: Machine): Routine<number> {
  for (;;) {
    // This tells the enhanced 80-column firmware that Escape is to act.
    if (machine.enhanced) holes(machine)[ACTIVE_SLOT] >>= 1;
    const key = yield* readThroughHook(machine);
    machine.charge(16);
    machine.cpu.compare(key, ESCAPE);
    if (key !== ESCAPE) return key;
    yield* obeyEscapeMode(machine);
  }
}

/** GETLN: prompts, and reads a line into the input buffer. Returns its length, which X holds too. */
export function* readLine(machine: Machine, reader: 'program' | 'monitor' = 'program'): Routine<number> {
  yield* printCharacter(machine, machine.ram[PROMPT]);
  return yield* readLineFrom(machine, 0, reader);
}

/** Carries on with a line that has `length` characters so far. */
export function* readLineFrom(machine: Machine, length: number, reader: 'program' | 'monitor'): Routine<number> {
  const { cpu, keyLoop, ram } = machine;
  keyLoop.polledLast = false;
  cpu.x = length;
  while (!(yield* editLine(machine, reader))) {
    yield* printReturn(machine);
    yield* printCharacter(machine, ram[PROMPT]);
    cpu.x = 0;
  }
  clearToRightEdge(machine);
  yield* printReturn(machine);
  return cpu.x;
}

/** True at Return; false if the line is abandoned. The length stays in X, where hooks such as DOS's use it. */
function* editLine(machine: Machine, reader: 'program' | 'monitor'): Routine<boolean> {
  const { bus, cpu, keyLoop } = machine;
  for (;;) {
    keyLoop.reader = reader;
    let key = yield* readCharacter(machine);
    keyLoop.reader = undefined;
    if (key === RIGHT_ARROW) key = bus.read(addressOfColumn(machine, cpu.y));
    bus.write(INPUT_BUFFER + cpu.x, key);
    machine.charge(key === RETURN ? 30 : 44);
    if (key === RETURN) return true;

    yield* echo(machine, key);
    key = bus.read(INPUT_BUFFER + cpu.x);
    if (key === LEFT_ARROW) {
      if (cpu.x === 0) return false;
      cpu.x--;
      continue;
    }
    if (key !== CONTROL_X && cpu.x >= NEARLY_FULL) yield* bell(machine);
    if (key === CONTROL_X || cpu.x === 0xff) {
      yield* printCharacter(machine, codeOf('\\'));
      return false;
    }
    cpu.x++;
    if (machine.outOfTime) yield;
  }
}

/** A control code typed in 80 columns cannot change the text style. */
function* echo(machine: Machine, key: number): Routine {
  const style = machine.ram[INVERSE_MASK];
  yield* printCharacter(machine, key);
  machine.ram[INVERSE_MASK] = style;
}
