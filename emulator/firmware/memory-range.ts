// Routines that walk the range of addresses from A1 to A2.
import type { Machine, Routine } from './machine.ts';
import { DESTINATION, RANGE_END, RANGE_START } from './zero-page.ts';

/** NXTA1: steps the range's start on. False, with the carry set, if it had already reached the end. */
export function nextInRange(machine: Machine): boolean {
  const { bus, cpu } = machine;
  const address = bus.word(RANGE_START);
  const difference = address - bus.word(RANGE_END);
  bus.setWord(RANGE_START, address + 1);
  cpu.a = (difference >> 8) & 0xff;
  cpu.carry = difference >= 0;
  cpu.setFlagsFrom((address + 1) & 0xff || ((address + 1) >> 8) & 0xff);
  machine.charge(20);
  return !cpu.carry;
}

/** NXTA4: steps the destination on as well. */
export function nextInBothRanges(machine: Machine): boolean {
  machine.bus.setWord(DESTINATION, machine.bus.word(DESTINATION) + 1);
  machine.charge(8);
  return nextInRange(machine);
}

/** Where the pointer at `pointer` leads. Y is added, so callers of MOVE must clear it. */
export function indexed({ bus, cpu }: Machine, pointer: number): number {
  return (bus.word(pointer) + cpu.y) & 0xffff;
}

/** MOVE. It goes upwards a byte at a time, so an overlapping move repeats a pattern. */
export function* moveRange(machine: Machine, cyclesPerByte = 26): Routine {
  const { bus } = machine;
  do {
    bus.write(indexed(machine, DESTINATION), bus.read(indexed(machine, RANGE_START)));
    machine.charge(cyclesPerByte);
    if (machine.outOfTime) yield;
  } while (nextInBothRanges(machine));
}

/** AUXMOVE: to auxiliary memory if the carry is set, otherwise from it. */
export function* moveBetweenBanks(machine: Machine): Routine {
  const { bus, cpu } = machine;
  const { readAux, writeAux } = bus.switches;
  const { a, y, carry } = cpu;
  bus.setSwitch('readAux', !carry);
  bus.setSwitch('writeAux', carry);
  cpu.y = 0;
  yield* moveRange(machine, 15);
  bus.setSwitch('readAux', readAux);
  bus.setSwitch('writeAux', writeAux);
  machine.charge(70);
  cpu.y = y;
  cpu.a = cpu.setFlagsFrom(a);
}
