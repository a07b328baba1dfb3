import { SCREEN_OUTPUT } from '../addresses.ts';
import { HIGH_BIT, RETURN, SPACE } from '../characters.ts';
import type { EntryPoint, Machine, Routine } from '../machine.ts';
import { bell, printCharacter, printHex, printReturn, printSpaces, printText } from '../output.ts';
import {
  clearToRightEdge,
  obeyControl,
  pauseForControlS,
  showCharacter,
  showUnstyled,
  storeAndAdvance,
} from '../screen.ts';
import { OUTPUT_HOOK } from '../zero-page.ts';
import { entryTable } from './entry.ts';

function* showRaw(machine: Machine): Routine {
  const { cpu } = machine;
  cpu.y = cpu.a;
  machine.charge(8);
  if (cpu.a >= SPACE || cpu.a < HIGH_BIT) storeAndAdvance(machine, cpu.a);
  else yield* obeyControl(machine, cpu.a);
}

function* showRawWithPause(machine: Machine): Routine {
  if (machine.cpu.a === RETURN) yield* pauseForControlS(machine);
  yield* showRaw(machine);
}

function* endLine(machine: Machine): Routine {
  clearToRightEdge(machine);
  yield* printReturn(machine);
}

function* printThenPad(machine: Machine): Routine {
  const spaces = (machine.cpu.x - 1) & 0xff;
  yield* printCharacter(machine, machine.cpu.a);
  machine.cpu.x = machine.cpu.setFlagsFrom(spaces);
  if (spaces > 0) yield* printSpaces(machine, spaces);
}

function* printError(machine: Machine): Routine {
  yield* printText(machine, 'ER');
  yield* printCharacter(machine, machine.cpu.a);
  yield* bell(machine);
}

/** A true jump, since hooks may look at their return address. */
function jumpToHook(machine: Machine): Routine {
  machine.charge(2);
  return machine.jump(machine.bus.word(OUTPUT_HOOK));
}

// biome-ignore format: a table
export const OUTPUT_ENTRIES: readonly EntryPoint[] = entryTable([
  [0xf940, 'PRNTYX', 'Prints Y and X as four hexadecimal digits.', (m) => printHex(m, (m.cpu.y << 8) | m.cpu.x, 4)],
  [0xf941, 'PRNTAX', 'Prints A and X as four hexadecimal digits.', (m) => printHex(m, (m.cpu.a << 8) | m.cpu.x, 4)],
  [0xf944, 'PRNTX', 'Prints X as two hexadecimal digits.', (m) => printHex(m, m.cpu.x, 2)],
  [0xf948, 'PRBLNK', 'Prints three spaces.', (m) => printSpaces(m, 3)],
  [0xf94a, 'PRBL2', 'Prints X spaces.', (m) => printSpaces(m, m.cpu.x)],
  [0xf94c, 'PRBL3', 'Prints A, then X less one spaces.', printThenPad],
  [0xfb78, 'VIDWAIT', 'As VIDOUT, but pauses at a Return if Control-S was pressed.', showRawWithPause],
  [0xfbfd, 'VIDOUT', 'Shows A or obeys it as a control character. Changes A and Y.', showRaw],
  [0xfd8b, 'CROUT1', 'Clears to the right edge and prints a Return.', endLine],
  [0xfd8e, 'CROUT', 'Prints a Return.', printReturn],
  [0xfdda, 'PRBYTE', 'Prints A as two hexadecimal digits.', (m) => printHex(m, m.cpu.a, 2)],
  [0xfde3, 'PRHEX', 'Prints the low half of A as a hexadecimal digit.', (m) => printHex(m, m.cpu.a & 0x0f, 1)],
  [0xfde5, 'PRHEXZ', 'Prints A, from 0 to 15, as a hexadecimal digit.', (m) => printHex(m, m.cpu.a & 0x0f, 1)],
  [0xfded, 'COUT', 'Prints A through the hook at $36. Keeps A, X and Y.', jumpToHook],
  [SCREEN_OUTPUT, 'COUT1', 'Prints A on the 40-column screen, in the current style.', showCharacter],
  [0xfdf6, 'COUTZ', 'Prints A on the 40-column screen, ignoring the style.', showUnstyled],
  [0xff2d, 'PRERR', 'Prints ERR and a bell.', printError],
  [0xff3a, 'BELL', 'Prints a bell character.', bell],
]);
