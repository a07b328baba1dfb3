// The Monitor's commands. Each finds X at 1 if a number came before its letter, and the pending mode in A.
import { BASIC_COLD_START, BASIC_WARM_START } from '../addresses.ts';
import { codeOf } from '../characters.ts';
import type { EntryPoint, Machine, Routine } from '../machine.ts';
import { moveRange } from '../memory-range.ts';
import { printHex, printReturn, printText } from '../output.ts';
import { useInverseText, useNormalText } from '../screen.ts';
import { setInputSlot, setOutputSlot } from '../slots.ts';
import { readTape, writeTape } from '../tape.ts';
import {
  DESTINATION,
  MONITOR_MODE,
  PROGRAM_COUNTER,
  RANGE_END,
  RANGE_START,
  STORE_ADDRESS,
  USER_COMMAND,
} from '../zero-page.ts';
import { LISTING_LINES, listInstructions } from './disassembler.ts';
import { dumpRange, verifyRange } from './examine.ts';
import { restoreRegisters, showRegisters } from './registers.ts';

const control = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) & 0x1f);

/** A space or Return: acts on the number just typed, as the pending mode says. */
export function* finishNumber(machine: Machine): Routine {
  const { bus, cpu, ram } = machine;
  const mode = cpu.a;
  if (cpu.x !== 1) ram[MONITOR_MODE] = mode;
  else if (mode === codeOf(':')) {
    const address = bus.word(STORE_ADDRESS);
    ram[MONITOR_MODE] = mode;
    bus.write(address, ram[RANGE_END]);
    bus.setWord(STORE_ADDRESS, bus.word(STORE_ADDRESS) + 1);
  } else if (mode === codeOf('+') || mode === codeOf('-')) {
    const result = ram[RANGE_START] + (mode === codeOf('+') ? ram[RANGE_END] : -ram[RANGE_END]);
    yield* printText(machine, '=');
    yield* printHex(machine, result & 0xff, 2);
  } else yield* dumpRange(machine);
}

function setMode(character: string): (machine: Machine) => void {
  return ({ ram }) => {
    ram[MONITOR_MODE] = codeOf(character);
  };
}

/** G and L use the address typed, or else carry on from the last one. */
export function takeProgramCounter({ bus, cpu }: Machine): void {
  if (cpu.x !== 0) bus.setWord(PROGRAM_COUNTER, bus.word(RANGE_START));
}

export function go(machine: Machine): Routine {
  takeProgramCounter(machine);
  return resume(machine);
}

export function resume(machine: Machine): Routine {
  restoreRegisters(machine);
  return machine.call(machine.bus.word(PROGRAM_COUNTER));
}

export function list(machine: Machine): Routine {
  takeProgramCounter(machine);
  return listInstructions(machine, LISTING_LINES);
}

export function* showRegistersOnNewLine(machine: Machine): Routine {
  yield* printReturn(machine);
  yield* showRegisters(machine);
}

export function writeRange(machine: Machine): Routine {
  return writeTape(machine, machine.bus.word(RANGE_START), machine.bus.word(RANGE_END));
}

export function readRange(machine: Machine): Routine {
  return readTape(machine, machine.bus.word(RANGE_START), machine.bus.word(RANGE_END));
}

export const COMMANDS: Readonly<Record<string, EntryPoint['run']>> = {
  ' ': finishNumber,
  '.': setMode('.'),
  ':': setMode(':'),
  '+': setMode('+'),
  '-': setMode('-'),
  '<': ({ bus }) => {
    bus.setWord(DESTINATION, bus.word(RANGE_END));
    bus.setWord(DESTINATION + 2, bus.word(RANGE_END));
  },
  G: go,
  I: useInverseText,
  L: list,
  M: moveRange,
  N: useNormalText,
  R: readRange,
  V: verifyRange,
  W: writeRange,
  [control('B')]: (machine) => machine.call(BASIC_COLD_START),
  [control('C')]: (machine) => machine.call(BASIC_WARM_START),
  [control('E')]: showRegistersOnNewLine,
  [control('K')]: (machine) => setInputSlot(machine, machine.ram[RANGE_END]),
  [control('P')]: (machine) => setOutputSlot(machine, machine.ram[RANGE_END]),
  [control('Y')]: (machine) => machine.call(USER_COMMAND),
};
