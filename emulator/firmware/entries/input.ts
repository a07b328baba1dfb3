import { KEYBOARD_INPUT } from '../addresses.ts';
import { characterOf, codeOf } from '../characters.ts';
import { readPaddle } from '../delays.ts';
import { readKey, readKeyboard } from '../keyboard.ts';
import { obeyEscapeCommand, readCharacter, readLine, readLineFrom } from '../line-editor.ts';
import type { EntryPoint, Machine, Routine } from '../machine.ts';
import { printCharacter, printReturn } from '../output.ts';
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

// biome-ignore format: a table
export const INPUT_ENTRIES: readonly EntryPoint[] = entryTable([
  [0xfb1e, 'PREAD', 'Reads paddle X into Y.', (m) => readPaddle(m, m.cpu.x)],
  [0xfc2c, 'ESC1', 'Obeys the escape command in A, from @ to F.', (m) => obeyEscapeCommand(m, characterOf(m.cpu.a))],
  [0xfd0c, 'RDKEY', 'Reads a key into A through the hook at $38.', readKey],
  [0xfd18, 'KEYIN0', 'Jumps through the hook at $38.', (m) => m.jump(m.bus.word(INPUT_HOOK))],
  [KEYBOARD_INPUT, 'KEYIN', 'Stores A under the cursor, and waits for a key, which it returns in A.', readKeyboard],
  [0xfd35, 'RDCHAR', 'As RDKEY, but obeys escape sequences.', readEditedKey],
  [0xfd62, 'CANCEL', 'Prints a backslash, then goes on as GETLNZ.', cancelLine],
  [0xfd67, 'GETLNZ', 'Prints a Return, then goes on as GETLN.', readLineOnNewRow],
  [0xfd6a, 'GETLN', 'Prints the prompt at $33 and reads a line to $200, with its length in X.', (m) => readLine(m)],
  [0xfd6c, 'GETLN0', 'As GETLN, with the prompt in A.', readLineWithPromptInA],
  [0xfd6f, 'GETLN1', 'As GETLN, with no prompt.', (m) => readLineFrom(m, 0, 'program')],
  [0xfd75, 'NXTCHAR', 'Goes on with a line that has X characters so far.', (m) => readLineFrom(m, m.cpu.x, 'program')],
]);
