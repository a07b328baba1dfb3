import type { Command } from './command.ts';
import { coldStart, inputFromSlot, integerBasic, monitor, noMonitor, printToSlot } from './system.ts';

const DISK = 'VDS';

/** In the order tried. The first whose letters begin the line wins, so `INTEREST = 5` is taken for INT. */
export const COMMANDS: readonly Command[] = [
  { name: 'INIT', operand: 'name', options: DISK },
  { name: 'LOAD', operand: 'name', options: DISK },
  { name: 'SAVE', operand: 'name', options: DISK },
  { name: 'RUN', operand: 'name', options: DISK },
  { name: 'CHAIN', operand: 'name', options: DISK },
  { name: 'DELETE', operand: 'name', options: DISK },
  { name: 'LOCK', operand: 'name', options: DISK },
  { name: 'UNLOCK', operand: 'name', options: DISK },
  { name: 'CLOSE', operand: 'optionalName', options: '' },
  { name: 'READ', operand: 'name', options: 'RB', programOnly: true },
  { name: 'EXEC', operand: 'name', options: `${DISK}R` },
  { name: 'WRITE', operand: 'name', options: 'RB', programOnly: true },
  { name: 'POSITION', operand: 'name', options: 'R', programOnly: true },
  { name: 'OPEN', operand: 'name', options: `${DISK}L`, programOnly: true },
  { name: 'APPEND', operand: 'name', options: DISK, programOnly: true },
  { name: 'RENAME', operand: 'twoNames', options: DISK },
  { name: 'CATALOG', options: DISK },
  { name: 'MON', options: 'CIO', run: monitor },
  { name: 'NOMON', options: 'CIO', run: noMonitor },
  { name: 'PR#', operand: 'slot', options: '', run: printToSlot },
  { name: 'IN#', operand: 'slot', options: '', run: inputFromSlot },
  { name: 'MAXFILES', operand: 'count', options: '' },
  { name: 'FP', options: DISK, run: coldStart },
  { name: 'INT', options: '', run: integerBasic },
  { name: 'BSAVE', operand: 'name', options: `${DISK}AL` },
  { name: 'BLOAD', operand: 'name', options: `${DISK}A` },
  { name: 'BRUN', operand: 'name', options: `${DISK}A` },
  { name: 'VERIFY', operand: 'name', options: DISK },
];
