import { catalog, deleteFile, lock, rename, unlock, verify } from './catalog.ts';
import type { Command } from './command.ts';
import { bload, brun, bsave, chain, init, load, run, save } from './load-save.ts';
import { coldStart, inputFromSlot, integerBasic, monitor, noMonitor, printToSlot } from './system.ts';
import { append, closeText, exec, maxFiles, openText, position, read, write } from './text.ts';

const DISK = 'VDS';

/** In the order tried. The first whose letters begin the line wins, so `INTEREST = 5` is taken for INT. */
export const COMMANDS: readonly Command[] = [
  { name: 'INIT', operand: 'name', options: DISK, run: init },
  { name: 'LOAD', operand: 'name', options: DISK, run: load },
  { name: 'SAVE', operand: 'name', options: DISK, run: save },
  { name: 'RUN', operand: 'name', options: DISK, run: run },
  { name: 'CHAIN', operand: 'name', options: DISK, run: chain },
  { name: 'DELETE', operand: 'name', options: DISK, run: deleteFile },
  { name: 'LOCK', operand: 'name', options: DISK, run: lock },
  { name: 'UNLOCK', operand: 'name', options: DISK, run: unlock },
  { name: 'CLOSE', operand: 'optionalName', options: '', run: closeText },
  { name: 'READ', operand: 'name', options: 'RB', programOnly: true, run: read },
  { name: 'EXEC', operand: 'name', options: `${DISK}R`, run: exec },
  { name: 'WRITE', operand: 'name', options: 'RB', programOnly: true, run: write },
  { name: 'POSITION', operand: 'name', options: 'R', programOnly: true, run: position },
  { name: 'OPEN', operand: 'name', options: `${DISK}L`, programOnly: true, run: openText },
  { name: 'APPEND', operand: 'name', options: DISK, programOnly: true, run: append },
  { name: 'RENAME', operand: 'twoNames', options: DISK, run: rename },
  { name: 'CATALOG', options: DISK, run: catalog },
  { name: 'MON', options: 'CIO', run: monitor },
  { name: 'NOMON', options: 'CIO', run: noMonitor },
  { name: 'PR#', operand: 'slot', options: '', run: printToSlot },
  { name: 'IN#', operand: 'slot', options: '', run: inputFromSlot },
  { name: 'MAXFILES', operand: 'count', options: '', run: maxFiles },
  { name: 'FP', options: DISK, run: coldStart },
  { name: 'INT', options: '', run: integerBasic },
  { name: 'BSAVE', operand: 'name', options: `${DISK}AL`, run: bsave },
  { name: 'BLOAD', operand: 'name', options: `${DISK}A`, run: bload },
  { name: 'BRUN', operand: 'name', options: `${DISK}A`, run: brun },
  { name: 'VERIFY', operand: 'name', options: DISK, run: verify },
];
