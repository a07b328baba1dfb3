import { MONITOR, MONITOR_WITH_BELL, SHOW_BREAK } from '../addresses.ts';
import type { EntryPoint, Machine, Routine } from '../machine.ts';
import { clearMode, obeyLine, readNumber, runMonitor } from '../monitor/command-line.ts';
import {
  go,
  list,
  readRange,
  resume,
  showRegistersOnNewLine,
  takeProgramCounter,
  writeRange,
} from '../monitor/commands.ts';
import {
  LISTING_LINES,
  listInstruction,
  listInstructions,
  nextInstructionAddress,
  noteOperandLength,
  opcodeToList,
  startListingLine,
} from '../monitor/disassembler.ts';
import { dumpRange, dumpToEndOfRow, printAddress, printAddressLine, verifyRange } from '../monitor/examine.ts';
import { handleInterrupt, restoreRegisters, saveRegisters, showBreak, showRegisters } from '../monitor/registers.ts';
import { bell } from '../output.ts';
import { resetConsole } from '../reset.ts';
import { waitForRecord } from '../tape.ts';
import { RANGE_START, SAVED_REGISTERS, USER_COMMAND } from '../zero-page.ts';
import { entryTable } from './entry.ts';

function* beepAndPrompt(machine: Machine): Routine {
  machine.cpu.decimal = false;
  yield* bell(machine);
  yield* runMonitor(machine);
}

function resetAndPrompt(machine: Machine): Routine {
  resetConsole(machine);
  return beepAndPrompt(machine);
}

function* obeyAndPrompt(machine: Machine): Routine {
  yield* obeyLine(machine);
  yield* runMonitor(machine);
}

function obeyFromStart(machine: Machine): Routine {
  clearMode(machine);
  return obeyAndPrompt(machine);
}

/** Callers compare A with the Monitor's own code for the character that ended the number. */
function readNumberAndEnding(machine: Machine): void {
  const folded = readNumber(machine) ^ 0xb0;
  machine.cpu.a = (folded + 0x89) & 0xff;
  machine.cpu.compare(machine.cpu.a, 0xfa);
}

function findNextInstruction(machine: Machine): void {
  const address = nextInstructionAddress(machine);
  machine.cpu.a = address & 0xff;
  machine.cpu.y = address >> 8;
  machine.charge(20);
}

function saveAllButA(machine: Machine): void {
  machine.cpu.a = machine.ram[SAVED_REGISTERS];
  saveRegisters(machine);
}

// biome-ignore format: a table
export const MONITOR_ENTRIES: readonly EntryPoint[] = entryTable([
  [0xf882, 'INSDS1', 'Prints the address in $3A-$3B on a new line, then goes on as INSDS2.', startListingLine],
  [0xf88c, 'INSDS2', 'Puts the operand length of the instruction at $3A-$3B in $2F. X must be 0.', (m) => noteOperandLength(m, opcodeToList(m))],
  [0xf88e, 'INSDS2+2', 'Puts the operand length of the opcode in A in $2F.', (m) => noteOperandLength(m, m.cpu.a)],
  [0xf8d0, 'INSTDSP', 'Disassembles the instruction at the address in $3A-$3B.', listInstruction],
  [0xf953, 'PCADJ', 'Gives the address of the next instruction in A (low) and Y.', findNextInstruction],
  [0xfa40, 'IRQ', 'Handles BRK: saves the registers and jumps through $3F0.', handleInterrupt],
  [0xc3fa, 'IRQ', 'The same, where the enhanced IIe has it.', handleInterrupt],
  [SHOW_BREAK, 'OLDBRK', 'Shows the address and registers of a BRK, and enters the Monitor.', showBreak],
  [0xfad7, 'REGDSP', 'Shows the registers saved at $45-$49, on a new line.', showRegistersOnNewLine],
  [0xfada, 'RGDSP1', 'Shows the registers saved at $45-$49.', showRegisters],
  [0xfcfa, 'RD2BIT', 'Waits until the tape has a record.', waitForRecord],
  [0xfd92, 'PRA1', 'Prints a Return, the address in $3C-$3D and a dash.', (m) => printAddressLine(m, m.bus.word(RANGE_START))],
  [0xfd96, 'PRYX2', 'Prints a Return, the address in Y and X, and a dash.', (m) => printAddressLine(m, (m.cpu.y << 8) | m.cpu.x)],
  [0xfd99, 'PRYX2+3', 'Prints the address in Y and X, and a dash.', (m) => printAddress(m, (m.cpu.y << 8) | m.cpu.x)],
  [0xfda3, 'XAM8', 'Shows memory from the address in $3C-$3D to the end of its row of eight.', dumpToEndOfRow],
  [0xfdb3, 'XAM', 'Shows the range $3C-$3D to $3E-$3F.', (m) => dumpRange(m)],
  [0xfe36, 'VERIFY', 'Compares the range $3C-$3D to $3E-$3F with that at $42-$43. Y must be 0.', verifyRange],
  [0xfe5e, 'LIST', 'Disassembles 20 instructions from $3A-$3B, or from $3C-$3D if X is 1.', list],
  [0xfe61, 'LIST1', 'Disassembles 20 instructions from the address in $3A-$3B.', (m) => listInstructions(m, LISTING_LINES)],
  [0xfe63, 'LIST2', 'Disassembles A instructions from the address in $3A-$3B.', (m) => listInstructions(m, m.cpu.a)],
  [0xfe75, 'A1PC', 'Copies $3C-$3D to $3A-$3B if X is 1.', takeProgramCounter],
  [0xfeb6, 'GO', 'Loads the saved registers and runs the code at $3A-$3B, or at $3C-$3D if X is 1.', go],
  [0xfeb9, 'GO+3', 'Loads the saved registers and runs the code at $3A-$3B.', resume],
  [0xfebf, 'REGZ', 'Shows the saved registers, as Control-E does.', showRegistersOnNewLine],
  [0xfeca, 'USR', 'Jumps to $3F8, as Control-Y does.', (m) => m.jump(USER_COMMAND)],
  [0xfecd, 'WRITE', 'Writes the range $3C-$3D to $3E-$3F on the tape.', writeRange],
  [0xfefd, 'READ', 'Reads the range $3C-$3D to $3E-$3F from the tape.', readRange],
  [0xff02, 'READ2', 'As READ, with the leader already found.', readRange],
  [0xff3f, 'IOREST', 'Loads A, X, Y and the flags from $45-$48.', restoreRegisters],
  [0xff4a, 'IOSAVE', 'Stores A, X, Y, the flags and the stack pointer at $45-$49.', saveRegisters],
  [0xff4c, 'SAV1', 'As IOSAVE, but leaves $45 alone.', saveAllButA],
  [0xff59, 'OLDRST', 'Resets the screen and both hooks, beeps, and enters the Monitor.', resetAndPrompt],
  [MONITOR_WITH_BELL, 'MON', 'Beeps and enters the Monitor.', beepAndPrompt],
  [MONITOR, 'MONZ', 'Enters the Monitor.', runMonitor],
  [0xff70, 'MONZ+7', 'Obeys the Monitor commands in the input buffer, and stays in the Monitor.', obeyFromStart],
  [0xff73, 'NXTITM', 'The same, from place Y in the buffer.', obeyAndPrompt],
  [0xffa7, 'GETNUM', 'Reads a hexadecimal number from place Y in the input buffer to $3E-$3F.', readNumberAndEnding],
  [0xffc7, 'ZMODE', 'Clears Y and the Monitor mode at $31, ready for GETNUM.', clearMode],
]);
