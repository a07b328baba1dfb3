// The commands that touch no file, and DOS's ways of starting BASIC.
import { WARM_START } from '../../applesoft/addresses.ts';
import { TRAP_FLAG } from '../../applesoft/zero-page.ts';
import { BASIC_COLD_START } from '../../firmware/addresses.ts';
import type { Machine, Routine } from '../../firmware/machine.ts';
import { printReturn } from '../../firmware/output.ts';
import { setInputSlot, setOutputSlot } from '../../firmware/slots.ts';
import { PROMPT } from '../../firmware/zero-page.ts';
import { buildBuffers } from '../buffers.ts';
import type { Drive } from '../drive.ts';
import { DosError } from '../errors.ts';
import { connect, returnToConsole } from '../hooks.ts';
import {
  BUFFER_COUNT,
  DEFAULT_BUFFER_COUNT,
  ECHOES_GIVEN,
  EXEC_ACTIVE,
  EXEC_BUFFER,
  INPUT,
  INPUT_STATE,
  MON,
  MON_FLAGS,
  NUMBER,
  OUTPUT,
  OUTPUT_STATE,
  RUN_PENDING,
} from '../locations.ts';

const RUN_PROGRAM = 0xd566;

export function monitor({ machine }: Drive): void {
  machine.ram[MON_FLAGS] |= machine.ram[ECHOES_GIVEN];
}

/** NOMON C ends the line itself, since the Return that follows will no longer be shown. */
export function* noMonitor({ machine }: Drive): Routine {
  const echoes = machine.ram[ECHOES_GIVEN];
  if (echoes & MON.C) yield* printReturn(machine);
  machine.ram[MON_FLAGS] &= ~echoes;
}

export function printToSlot({ machine }: Drive): void {
  setOutputSlot(machine, machine.ram[NUMBER]);
}

export function inputFromSlot({ machine }: Drive): void {
  setInputSlot(machine, machine.ram[NUMBER]);
}

export function integerBasic(): never {
  throw new DosError('LANGUAGE NOT AVAILABLE');
}

function* enterBasic(machine: Machine, inputState: number, address: number): Routine {
  const { ram } = machine;
  ram[INPUT_STATE] = inputState;
  ram[OUTPUT_STATE] = OUTPUT.lineStart;
  ram[MON_FLAGS] = 0;
  connect(machine);
  yield* machine.jump(address);
}

export function warmStart({ machine }: Drive): Routine {
  return enterBasic(machine, INPUT.keyboard, WARM_START);
}

/** Applesoft claims all memory as it starts. DOS takes its share back when the first key is wanted. */
export function coldStart({ machine }: Drive): Routine {
  return enterBasic(machine, INPUT.coldStart, BASIC_COLD_START);
}

export function finishColdStart(machine: Machine): void {
  const { bus, ram } = machine;
  ram[BUFFER_COUNT] = ram[DEFAULT_BUFFER_COUNT];
  buildBuffers(machine);
  if (ram[EXEC_ACTIVE] !== 0) ram[bus.word(EXEC_BUFFER)] = ram[EXEC_ACTIVE];
  returnToConsole(machine);
}

export function* startLoadedProgram({ machine }: Drive): Routine {
  const { ram } = machine;
  ram[RUN_PENDING] = 0;
  yield* printReturn(machine);
  connect(machine);
  ram[PROMPT] = ram[TRAP_FLAG] = 0;
  yield* machine.jump(RUN_PROGRAM);
}
