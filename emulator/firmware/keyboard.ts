import { KEYBOARD_INPUT } from './addresses.ts';
import { HIGH_BIT } from './characters.ts';
import * as enhanced from './columns80/enhanced.ts';
import type { CursorStyle, Machine, Routine } from './machine.ts';
import { addressOfColumn } from './text-window.ts';
import { CURSOR_COLUMN, INPUT_HOOK, KEY_WAIT_COUNT } from './zero-page.ts';

/** TEMP1. A window that is too wide scrolls it into view. */
const UNDER_CURSOR = 0x478;
const POLL_CYCLES = 15;

/** RDKEY. The hook finds the character under the cursor flashing on the screen, and as it was in A. */
export function* readThroughHook(machine: Machine): Routine<number> {
  const { bus, cpu, ram } = machine;
  cpu.y = ram[CURSOR_COLUMN];
  const place = addressOfColumn(machine, cpu.y);
  cpu.a = bus.read(place);
  bus.write(place, (cpu.a & 0x3f) | 0x40);
  machine.charge(30);
  const hook = bus.word(INPUT_HOOK);
  yield* hook === KEYBOARD_INPUT ? readKeyboard(machine) : machine.call(hook);
  return cpu.a;
}

/** One key for a program, through the input hook. */
export function readKey(machine: Machine): Routine<number> {
  machine.keyLoop.polledLast = false;
  return readThroughHook(machine);
}

/** KEYIN: puts the character in A back under the cursor, and waits. */
export function* readKeyboard(machine: Machine): Routine {
  const { bus, cpu, ram } = machine;
  if (machine.enhanced && bus.switches.columns80) return yield* enhanced.readKeyboard(machine);
  cpu.y = ram[CURSOR_COLUMN];
  bus.write(addressOfColumn(machine, cpu.y), cpu.a);
  if (!machine.enhanced) bus.write(UNDER_CURSOR, cpu.a);
  machine.charge(160);
  cpu.a = yield* waitForKey(machine, 'checkerboard');
  cpu.negative = cpu.zero = false;
  machine.charge(170);
}

/** The key loop. The machine counts as waiting once this has found no key twice running. */
export function* waitForKey(machine: Machine, cursor: CursorStyle): Routine<number> {
  const { bus, keyLoop } = machine;
  for (;;) {
    bus.setWord(KEY_WAIT_COUNT, bus.word(KEY_WAIT_COUNT) + 1);
    bus.keyboardReads++;
    machine.charge(POLL_CYCLES);
    if (bus.key >= HIGH_BIT) break;
    if (keyLoop.polledLast) {
      keyLoop.cursor = cursor;
      machine.hint = undefined;
      machine.waiting = true;
      yield;
    }
    keyLoop.polledLast = true;
  }
  const key = bus.key;
  bus.key &= 0x7f;
  return key;
}
