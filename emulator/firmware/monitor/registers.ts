// The registers that the Monitor keeps in the zero page, and what it does at a BRK.
import { MONITOR_WITH_BELL } from '../addresses.ts';
import type { Machine, Routine } from '../machine.ts';
import { printHex, printText } from '../output.ts';
import {
  BREAK_HANDLER,
  INTERRUPT_HANDLER,
  PROGRAM_COUNTER,
  SAVED_REGISTERS,
  SAVED_STATUS,
  STORE_ADDRESS,
} from '../zero-page.ts';
import { startListingLine } from './disassembler.ts';

const REGISTER_NAMES = ['A', 'X', 'Y', 'P', 'S'];
const BREAK_FLAG = 0x10;

export function saveRegisters(machine: Machine): void {
  const { cpu, ram } = machine;
  ram.set([cpu.a, cpu.x, cpu.y, cpu.status, cpu.sp], SAVED_REGISTERS);
  cpu.a = cpu.status;
  cpu.x = cpu.setFlagsFrom(cpu.sp);
  cpu.decimal = false;
  machine.charge(26);
}

/** All but the stack pointer. */
export function restoreRegisters(machine: Machine): void {
  const { cpu, ram } = machine;
  [cpu.a, cpu.x, cpu.y] = ram.subarray(SAVED_REGISTERS);
  cpu.status = ram[SAVED_STATUS];
  machine.charge(19);
}

/** A colon typed next changes them. */
export function* showRegisters(machine: Machine): Routine {
  machine.bus.setWord(STORE_ADDRESS, SAVED_REGISTERS);
  for (const [index, name] of REGISTER_NAMES.entries()) {
    yield* printText(machine, ` ${name}=`);
    yield* printHex(machine, machine.ram[SAVED_REGISTERS + index], 2);
    machine.charge(10);
  }
  machine.cpu.x = machine.cpu.setFlagsFrom(0);
}

export function* handleInterrupt(machine: Machine): Routine {
  const { bus, cpu, ram } = machine;
  const { a } = cpu;
  const status = cpu.pull();
  machine.charge(40);
  if (!(status & BREAK_FLAG)) {
    ram[SAVED_REGISTERS] = a;
    cpu.push(status);
    yield* machine.jump(bus.word(INTERRUPT_HANDLER));
  }
  cpu.status = status;
  saveRegisters(machine);
  // The real handler saves the stack pointer from inside a subroutine.
  ram[SAVED_STATUS + 1] -= 2;
  bus.setWord(PROGRAM_COUNTER, cpu.pullWord());
  yield* machine.jump(bus.word(BREAK_HANDLER));
}

/** The address shown is two past the BRK. */
export function* showBreak(machine: Machine): Routine {
  yield* startListingLine(machine);
  yield* showRegisters(machine);
  yield* machine.jump(MONITOR_WITH_BELL);
}
