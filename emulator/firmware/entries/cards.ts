import { COLUMNS80_INPUT, COLUMNS80_OUTPUT } from '../addresses.ts';
import * as enhanced from '../columns80/enhanced.ts';
import { readKeyboard } from '../columns80/input.ts';
import { showCharacter } from '../columns80/output.ts';
import { turnOn } from '../columns80/width.ts';
import type { EntryPoint, Machine, Routine } from '../machine.ts';
import { moveBetweenBanks } from '../memory-range.ts';
import { PRINTER_OUTPUT, PRINTER_START, printOnPaper, startPrinter } from '../printer.ts';
import { entryTable } from './entry.ts';

const TRANSFER_ADDRESS = 0x3ed;

function show(machine: Machine): Routine {
  return machine.enhanced ? enhanced.showThroughCard(machine) : showCharacter(machine);
}

function startColumns80(machine: Machine): Routine {
  const { y } = machine.cpu;
  turnOn(machine);
  machine.cpu.y = y;
  return show(machine);
}

function printInColumns80(machine: Machine): Routine {
  machine.onPrint?.(machine.cpu.a & 0x7f);
  return show(machine);
}

function transfer(machine: Machine): Routine {
  const { bus, cpu } = machine;
  const address = bus.read(TRANSFER_ADDRESS) | (bus.read(TRANSFER_ADDRESS + 1) << 8);
  bus.setSwitch('readAux', cpu.carry);
  bus.setSwitch('writeAux', cpu.carry);
  bus.setSwitch('auxZeroPage', cpu.overflow);
  bus.write(TRANSFER_ADDRESS, address & 0xff);
  bus.write(TRANSFER_ADDRESS + 1, address >> 8);
  machine.charge(60);
  return machine.jump(address);
}

// biome-ignore format: a table
export const CARD_ENTRIES: readonly EntryPoint[] = entryTable([
  [PRINTER_START, 'PRINTER', 'Starts the printer card and prints A.', startPrinter],
  [PRINTER_OUTPUT, 'PRINTER+2', 'Prints A on the printer.', printOnPaper],
  [0xc300, 'BASICINT', 'Starts the 80-column firmware and prints A.', startColumns80],
  [COLUMNS80_INPUT, 'BASICIN', 'Reads a key into A for the 80-column firmware.', (m) => (m.enhanced ? enhanced.readKeyboard(m) : readKeyboard(m))],
  [COLUMNS80_OUTPUT, 'BASICOUT', 'Prints A through the 80-column firmware.', printInColumns80],
  [0xc311, 'AUXMOVE', 'As MOVE: to auxiliary memory if the carry is set, otherwise from it.', moveBetweenBanks],
  [0xc314, 'XFER', 'Jumps through $3ED, in auxiliary memory if the carry is set, with its zero page if V is set.', transfer],
]);
