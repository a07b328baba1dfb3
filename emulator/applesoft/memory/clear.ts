import type { Applesoft } from '../applesoft.ts';
import { COST } from '../costs.ts';
import { relink, writeProgram } from '../program.ts';
import * as zero from '../zero-page.ts';
import { EMPTY_STACK } from './frames.ts';

/** Forgets every loop, subroutine and temporary string, and makes CONT impossible. */
export function clearStack({ ram, cpu }: Applesoft): void {
  ram[zero.NEXT_TEMPORARY] = zero.TEMPORARIES;
  ram[zero.STATEMENT_POINTER + 1] = 0;
  cpu.sp = EMPTY_STACK;
  ram[zero.STACK + EMPTY_STACK + 1] = 0;
}

export function restoreData({ bus }: Applesoft): void {
  bus.setWord(zero.DATA_POINTER, bus.word(zero.PROGRAM_START) - 1);
}

export function clearVariables(basic: Applesoft): void {
  basic.copyWord(zero.HIMEM, zero.STRINGS_START);
  basic.copyWord(zero.VARIABLES_START, zero.ARRAYS_START);
  basic.copyWord(zero.VARIABLES_START, zero.ARRAYS_END);
  restoreData(basic);
  clearStack(basic);
  basic.code.invalidate();
}

export function rewindProgram(basic: Applesoft): void {
  basic.textPointer = basic.bus.word(zero.PROGRAM_START) - 1;
  clearVariables(basic);
}

export function eraseProgram(basic: Applesoft): void {
  writeProgram(basic.bus, []);
  basic.ram[zero.RUN_ONLY] = 0;
  rewindProgram(basic);
}

/** What follows any change to the program's text. */
export function finishEdit(basic: Applesoft): void {
  const { sp } = basic.cpu;
  rewindProgram(basic);
  // A host's edit comes while the prompt waits inside an input hook, which must still be able to return.
  if (basic.machine.waiting) basic.cpu.sp = sp;
  const size = relink(basic.bus) - basic.bus.word(zero.PROGRAM_START);
  basic.copyWord(zero.VARIABLES_START, zero.PROGRAM_END);
  basic.machine.charge(COST.relinkedByte * size);
}
