import { KEYBOARD_INPUT } from '../addresses.ts';
import { characterOf, codeOf } from '../characters.ts';
import { readPaddle, timePaddle } from '../delays.ts';
import { readKey, readKeyboard } from '../keyboard.ts';
import { obeyEscapeCommand, obeyEscapeMode, readCharacter, readLine, readLineFrom } from '../line-editor.ts';
import type { EntryPoint, Machine, Routine } from '../machine.ts';
import { bell, printCharacter, printReturn } from '../output.ts';
import { INPUT_HOOK } from '../zero-page.ts';
import { entryTable } from './entry.ts';

function* readLineOnNewRow(machine: Machine): Routine {
  yield* printReturn(machine);
  yield* readLine(machine);
}

function* cancelLine(machine: Machine): Routine {
  yield* printCharacter(machine, codeOf('\\'));
  yield* readLineOnNewRow(machine);
}

function* readLineWithPromptInA(machine: Machine): Routine {
  yield* printCharacter(machine, machine.cpu.a);
  yield* readLineFrom(machine, 0, 'program');
}

function readEditedKey(machine: Machine): Routine<number> {
  machine.keyLoop.polledLast = false;
  return readCharacter(machine);
}

function* readAfterEscape(machine: Machine): Routine {
  yield* obeyEscapeMode(machine);
  yield* readCharacter(machine);
}

/** Programs call the middle of the line editor to wait for Return. */
function* readOn(machine: Machine, withBell: boolean): Routine {
  if (withBell) yield* bell(machine);
  yield* machine.cpu.x === 0xff ? cancelLine(machine) : readLineFrom(machine, machine.cpu.x + 1, 'program');
}

// biome-ignore format: a table
export const INPUT_ENTRIES: readonly EntryPoint[] = entryTable([
  [0xfb1e, 'PREAD', 'Reads paddle X into Y.', (m) => readPaddle(m, m.cpu.x)],
  [0xfb21, 'PREAD4', 'Counts in Y while the timer of paddle X runs, without starting it.', (m) => timePaddle(m, m.cpu.x)],
  [0xfc2c, 'ESC1', 'Obeys the escape command in A, from @ to F.', (m) => obeyEscapeCommand(m, characterOf(m.cpu.a))],
  [0xfd0c, 'RDKEY', 'Reads a key into A through the hook at $38.', readKey],
  [0xfd18, 'KEYIN0', 'Jumps through the hook at $38.', (m) => m.jump(m.bus.word(INPUT_HOOK))],
  [KEYBOARD_INPUT, 'KEYIN', 'Stores A under the cursor, and waits for a key, which it returns in A.', readKeyboard],
  [0xfd2f, 'ESC', 'Starts in escape mode, then goes on as RDCHAR.', readAfterEscape],
  [0xfd35, 'RDCHAR', 'As RDKEY, but obeys escape sequences.', readEditedKey],
  [0xfd5a, 'NOTCR1-5', 'As NOTCR1, with a bell first if the carry is set.', (m) => readOn(m, m.cpu.carry)],
  [0xfd5c, 'NOTCR1-3', 'As NOTCR1, with a bell first.', (m) => readOn(m, true)],
  [0xfd5f, 'NOTCR1', 'Adds 1 to X and goes on as NXTCHAR, so it waits for Return.', (m) => readOn(m, false)],
  [0xfd62, 'CANCEL', 'Prints a backslash, then goes on as GETLNZ.', cancelLine],
  [0xfd67, 'GETLNZ', 'Prints a Return, then goes on as GETLN.', readLineOnNewRow],
  [0xfd6a, 'GETLN', 'Prints the prompt at $33 and reads a line to $200, with its length in X.', (m) => readLine(m)],
  [0xfd6c, 'GETLN0', 'As GETLN, with the prompt in A.', readLineWithPromptInA],
  [0xfd6f, 'GETLN1', 'As GETLN, with no prompt.', (m) => readLineFrom(m, 0, 'program')],
  [0xfd70, 'GETLN1+1', 'As GETLN1.', (m) => readLineFrom(m, 0, 'program')],
  [0xfd75, 'NXTCHAR', 'Goes on with a line that has X characters so far.', (m) => readLineFrom(m, m.cpu.x, 'program')],
]);
