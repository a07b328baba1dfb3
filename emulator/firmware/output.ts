// Printing, through the output hook.
import { SCREEN_OUTPUT } from './addresses.ts';
import { BELL, codeOf, hex, RETURN, SPACE } from './characters.ts';
import type { Machine, Routine } from './machine.ts';
import { showCharacter } from './screen.ts';
import { OUTPUT_HOOK } from './zero-page.ts';

/** COUT. Start the routine at once: the character is already in A. */
export function printCharacter(machine: Machine, code: number): Routine {
  const hook = machine.bus.word(OUTPUT_HOOK);
  machine.cpu.a = code;
  if (hook !== SCREEN_OUTPUT) return machine.call(hook);
  machine.charge(11);
  return showCharacter(machine);
}

export function* printText(machine: Machine, text: string): Routine {
  for (const character of text) {
    machine.charge(11);
    yield* printCharacter(machine, codeOf(character));
  }
}

export function* printHex(machine: Machine, value: number, digits: number): Routine {
  machine.charge(6 * digits - 12);
  yield* printText(machine, hex(value, digits));
}

/** PRBL2. A count of 0 is 256. */
export function* printSpaces(machine: Machine, count: number): Routine {
  for (let left = count || 0x100; left > 0; left--) {
    machine.charge(13);
    yield* printCharacter(machine, SPACE);
  }
  machine.cpu.x = machine.cpu.setFlagsFrom(0);
}

export function printReturn(machine: Machine): Routine {
  return printCharacter(machine, RETURN);
}

export function bell(machine: Machine): Routine {
  return printCharacter(machine, BELL);
}
