import { wordTable } from '../../applesoft/rom-facts.ts';
import type { Machine } from '../../firmware/machine.ts';
import { COMMAND_HANDLERS, COMMAND_NAMES } from '../patches.ts';
import { catalog, deleteFile, lock, rename, unlock, verify } from './catalog.ts';
import type { Command } from './command.ts';
import { bload, brun, bsave, chain, init, load, run, save } from './load-save.ts';
import { coldStart, inputFromSlot, integerBasic, monitor, noMonitor, printToSlot } from './system.ts';
import { append, closeText, exec, maxFiles, openText, position, read, write } from './text.ts';

const DISK = 'VDS';

/** In the order tried. The first whose letters begin the line wins, so `INTEREST = 5` is taken for INT. */
export const COMMANDS: readonly Command[] = [
  { name: 'INIT', address: 0xa54f, operand: 'name', options: DISK, run: init },
  { name: 'LOAD', address: 0xa413, operand: 'name', options: DISK, run: load },
  { name: 'SAVE', address: 0xa397, operand: 'name', options: DISK, run: save },
  { name: 'RUN', address: 0xa4d1, operand: 'name', options: DISK, run: run },
  { name: 'CHAIN', address: 0xa4f0, operand: 'name', options: DISK, run: chain },
  { name: 'DELETE', address: 0xa263, operand: 'name', options: DISK, run: deleteFile },
  { name: 'LOCK', address: 0xa271, operand: 'name', options: DISK, run: lock },
  { name: 'UNLOCK', address: 0xa275, operand: 'name', options: DISK, run: unlock },
  { name: 'CLOSE', address: 0xa2ea, operand: 'optionalName', options: '', run: closeText },
  { name: 'READ', address: 0xa51b, operand: 'name', options: 'RB', programOnly: true, run: read },
  { name: 'EXEC', address: 0xa5c6, operand: 'name', options: `${DISK}R`, run: exec },
  { name: 'WRITE', address: 0xa510, operand: 'name', options: 'RB', programOnly: true, run: write },
  { name: 'POSITION', address: 0xa5dd, operand: 'name', options: 'R', programOnly: true, run: position },
  { name: 'OPEN', address: 0xa2a3, operand: 'name', options: `${DISK}L`, programOnly: true, run: openText },
  { name: 'APPEND', address: 0xa298, operand: 'name', options: DISK, programOnly: true, run: append },
  { name: 'RENAME', address: 0xa281, operand: 'twoNames', options: DISK, run: rename },
  { name: 'CATALOG', address: 0xa56e, options: DISK, run: catalog },
  { name: 'MON', address: 0xa233, options: 'CIO', run: monitor },
  { name: 'NOMON', address: 0xa23d, options: 'CIO', run: noMonitor },
  { name: 'PR#', address: 0xa229, operand: 'slot', options: '', run: printToSlot },
  { name: 'IN#', address: 0xa22e, operand: 'slot', options: '', run: inputFromSlot },
  { name: 'MAXFILES', address: 0xa251, operand: 'count', options: '', run: maxFiles },
  { name: 'FP', address: 0xa57a, options: DISK, run: coldStart },
  { name: 'INT', address: 0xa59e, options: '', run: integerBasic },
  { name: 'BSAVE', address: 0xa331, operand: 'name', options: `${DISK}AL`, run: bsave },
  { name: 'BLOAD', address: 0xa35d, operand: 'name', options: `${DISK}A`, run: bload },
  { name: 'BRUN', address: 0xa38e, operand: 'name', options: `${DISK}A`, run: brun },
  { name: 'VERIFY', address: 0xa27d, operand: 'name', options: DISK, run: verify },
];

/** DOS goes by its copies of the names and the addresses, so that a program can change them. */
export function installCommands({ bus, ram }: Machine): void {
  ram.set([...wordTable(COMMANDS.map(({ name }) => name)), 0], COMMAND_NAMES);
  for (const [index, { address }] of COMMANDS.entries()) bus.setWord(COMMAND_HANDLERS + 2 * index, address - 1);
}
