import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { BasicError } from '../errors.ts';
import { OTHER } from '../short-cuts/kinds.ts';
import { takeShortCuts } from '../short-cuts/loop.ts';
import { FINISHED, type Instruction, SUSPEND } from './instruction.ts';

/** Leaves the text pointer and the stack as the ROM's would be at the error. ONERR does not tidy the stack. */
function stopAt(basic: Applesoft, instruction: Instruction, error: unknown): never {
  if (error instanceof BasicError) {
    basic.textPointer = instruction.textAt;
    for (let bytes = instruction.depth + error.stackUsed; bytes > 0; bytes--) basic.cpu.push(0);
  }
  throw error;
}

/** Returns the instruction that ended the loop. */
function runUntilSuspended(basic: Applesoft, first: Instruction): Instruction {
  let at = first;
  try {
    for (;;) {
      if (at.kind !== OTHER) at = takeShortCuts(basic, at);
      const jump = at.run(basic, at);
      if (jump === SUSPEND || jump === FINISHED) return at;
      at = jump ?? at.next;
    }
  } catch (error) {
    stopAt(basic, at, error);
  }
}

/** Runs translated code until a formula is finished. A program only ever ends by jumping away. */
export function* execute(basic: Applesoft, first: Instruction): Routine {
  for (let instruction = first; ; ) {
    basic.settle();
    instruction = runUntilSuspended(basic, instruction);
    basic.settle();
    const { awaited } = basic;
    if (!awaited) return;
    basic.awaited = undefined;
    try {
      instruction = yield* awaited;
    } catch (error) {
      stopAt(basic, instruction, error);
    }
  }
}
