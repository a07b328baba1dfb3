import { entryTable } from '../../firmware/entries/entry.ts';
import { setLoresMode } from '../../firmware/index.ts';
import type { Applesoft } from '../applesoft.ts';
import { fail } from '../errors.ts';
import { checkForControlC, trap } from '../interrupts.ts';
import { clearStack, clearVariables, eraseProgram, restoreData, rewindProgram } from '../memory/clear.ts';
import { requireRoomUpTo } from '../memory/garbage.ts';
import { searchForLine } from '../operations/jumps.ts';
import { findLine } from '../program.ts';
import { coldStart, tokenizeBuffer } from '../prompt.ts';
import { refuseImmediate } from '../statements/assignment.ts';
import { end, resume, stop } from '../statements/control.ts';
import { setTextStyle, text } from '../statements/print.ts';
import { TextReader } from '../text-reader.ts';
import * as zero from '../zero-page.ts';
import { addressInAY, type Entry } from './registers.ts';

/** For a routine that empties the stack but can still return to its caller. */
export function keepingReturn(routine: (basic: Applesoft) => void): Entry['run'] {
  return (basic) => {
    const caller = basic.cpu.pullWord();
    routine(basic);
    basic.cpu.pushWord(caller);
  };
}

function lookForLine({ bus, cpu }: Applesoft): void {
  const { address, found } = findLine(bus, bus.word(zero.LAST_ADDRESS));
  bus.setWord(zero.FOUND_ENTRY, address);
  cpu.carry = found;
}

function goToLine(basic: Applesoft, number = basic.bus.word(zero.LAST_ADDRESS)): void {
  const { separator, cost } = searchForLine(basic, number, basic.textPointer);
  basic.textPointer = separator;
  basic.machine.charge(cost);
}

export function goToWrittenLine(basic: Applesoft): void {
  goToLine(basic, new TextReader(basic.ram, basic.textPointer).lineNumber());
}

function forbidCont({ cpu, ram }: Applesoft): void {
  ram[zero.STATEMENT_POINTER + 1] = cpu.a = cpu.setFlagsFrom(0);
}

function rewindText(basic: Applesoft): void {
  basic.textPointer = basic.bus.word(zero.PROGRAM_START) - 1;
}

// biome-ignore format: a table
export const CONTROL_ENTRIES: readonly Entry[] = entryTable<Applesoft>([
  [0xd3e3, 'REASON', 'OUT OF MEMORY unless the address in A (low), Y is below the strings.', (basic) => requireRoomUpTo(basic, addressInAY(basic))],
  [0xd410, 'MEMERR', 'Gives OUT OF MEMORY.', () => fail('OUT OF MEMORY')],
  [0xd559, 'PARSE', 'Tokenizes the line at the text pointer into $200.', (basic) => void tokenizeBuffer(basic, zero.LINE_BUFFER + basic.ram[zero.TEXT_POINTER])],
  [0xd61a, 'FNDLIN', 'Points $9B at the line numbered in $50, or the next; carry is set if it exists.', lookForLine],
  [0xd64b, 'SCRTCH', 'Does a NEW.', keepingReturn(eraseProgram)],
  [0xd665, 'SETPTRS', 'STXTPT, then CLEARC.', keepingReturn(rewindProgram)],
  [0xd66c, 'CLEARC', 'Does a CLEAR.', keepingReturn(clearVariables)],
  [0xd683, 'STKINI', 'Empties the stack.', keepingReturn(clearStack)],
  [0xd690, 'STKINI+13', 'Forbids CONT.', forbidCont],
  [0xd697, 'STXTPT', 'Sets the text pointer to the start of the program.', rewindText],
  [0xd849, 'RESTORE', 'Does a RESTORE.', restoreData],
  [0xd858, 'ISCNTC', 'Breaks if Control-C has been pressed.', checkForControlC],
  [0xd86e, 'STOP', 'Does a STOP.', stop],
  [0xd870, 'END', 'Does an END.', end],
  [0xd93e, 'GOTO', 'Sets the text pointer to the line whose number is written there.', goToWrittenLine],
  [0xd941, 'GOTO1', 'Sets the text pointer to the line numbered in $50.', (basic) => goToLine(basic)],
  [0xd97c, 'UNDERR', "Gives UNDEF'D STATEMENT.", () => fail("UNDEF'D STATEMENT")],
  [0xdd76, 'MISMTCH', 'Gives TYPE MISMATCH.', () => fail('TYPE MISMATCH')],
  [0xdec9, 'SYNERR', 'Gives SYNTAX ERROR.', () => fail('SYNTAX')],
  [0xe196, 'SUBERR', 'Gives BAD SUBSCRIPT.', () => fail('BAD SUBSCRIPT')],
  [0xe306, 'ERRDIR', 'Gives ILLEGAL DIRECT unless a program is running.', refuseImmediate],
  [0xe8d5, 'OVERFLOW', 'Gives OVERFLOW.', () => fail('OVERFLOW')],
  [0xf128, 'COLDST', 'As BASIC.', coldStart],
  [0xf273, 'NORMAL', 'Does a NORMAL.', (basic) => setTextStyle(basic, 'normal')],
  [0xf277, 'INVERSE', 'Does an INVERSE.', (basic) => setTextStyle(basic, 'inverse')],
  [0xf280, 'FLASH', 'Does a FLASH.', (basic) => setTextStyle(basic, 'flash')],
  [0xf2e9, 'HANDLERR', 'Goes to the ONERR handler with the code in X.', (basic) => trap(basic, basic.cpu.x)],
  [0xf318, 'RESUME', 'Does a RESUME.', resume],
  [0xf390, 'GR', 'Does a GR.', ({ machine }) => setLoresMode(machine)],
  [0xf399, 'TEXT', 'Does a TEXT.', text],
]);
