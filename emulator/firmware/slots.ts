import { COLUMNS80_INPUT, COLUMNS80_OUTPUT, KEYBOARD_INPUT, SCREEN_OUTPUT } from './addresses.ts';
import { catchUp, publishCursor } from './columns80/enhanced.ts';
import { turnOff } from './columns80/width.ts';
import type { Machine } from './machine.ts';
import { INPUT_HOOK, OUTPUT_HOOK, RANGE_END } from './zero-page.ts';

export function slotAddress(slot: number): number {
  return 0xc000 + (slot << 8);
}

/** PR#. Only the number's low four bits count, so 8 to 15 point into the cards' shared ROM. */
export function setOutputSlot(machine: Machine, slot: number): void {
  const inputHook = machine.bus.word(INPUT_HOOK);
  if (machine.enhanced && (slot & 0x0f) === 0 && inputHook === COLUMNS80_INPUT) {
    catchUp(machine);
    turnOff(machine);
    publishCursor(machine);
  }
  setHook(machine, OUTPUT_HOOK, slot, SCREEN_OUTPUT);
}

/** IN# */
export function setInputSlot(machine: Machine, slot: number): void {
  const keepsColumns80 = machine.enhanced && machine.bus.word(OUTPUT_HOOK) === COLUMNS80_OUTPUT;
  setHook(machine, INPUT_HOOK, slot, keepsColumns80 ? COLUMNS80_INPUT : KEYBOARD_INPUT);
}

function setHook(machine: Machine, hook: number, slot: number, builtIn: number): void {
  const { bus, cpu, ram } = machine;
  const address = slot & 0x0f ? slotAddress(slot & 0x0f) : builtIn;
  ram[RANGE_END] = slot;
  bus.setWord(hook, address);
  cpu.x = hook;
  cpu.y = address & 0xff;
  cpu.a = address >> 8;
  cpu.setFlagsFrom(slot & 0x0f ? 0 : cpu.a);
  machine.charge(28);
}
