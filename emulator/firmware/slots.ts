import { KEYBOARD_INPUT, SCREEN_OUTPUT } from './addresses.ts';
import type { Machine } from './machine.ts';
import { INPUT_HOOK, OUTPUT_HOOK, RANGE_END } from './zero-page.ts';

export function slotAddress(slot: number): number {
  return 0xc000 + (slot << 8);
}

/** PR#. Only the number's low four bits count, so 8 to 15 point into the cards' shared ROM. */
export function setOutputSlot(machine: Machine, slot: number): void {
  setHook(machine, OUTPUT_HOOK, slot, SCREEN_OUTPUT);
}

/** IN# */
export function setInputSlot(machine: Machine, slot: number): void {
  setHook(machine, INPUT_HOOK, slot, KEYBOARD_INPUT);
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
