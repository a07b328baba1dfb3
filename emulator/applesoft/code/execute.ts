import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { runUntilSuspended, stopAt } from './inner-loop.ts';
import type { Instruction } from './instruction.ts';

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
