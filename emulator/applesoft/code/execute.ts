import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { BasicError } from '../errors.ts';
import { goTo, skipLineIfFalse } from '../operations/jumps.ts';
import { repeatLoop } from '../operations/loops.ts';
import { minus, plus, relate, times } from '../operations/operators.ts';
import { assignReal, loadRealElement, locateElement } from '../operations/storage.ts';
import { FINISHED, type Instruction, type Operation, SUSPEND } from './instruction.ts';
import { begin } from './statements.ts';

/** Leaves the text pointer and the stack as the ROM's would be at the error. ONERR does not tidy the stack. */
function stopAt(basic: Applesoft, instruction: Instruction, error: unknown): never {
  if (error instanceof BasicError) {
    basic.textPointer = instruction.textAt;
    for (let bytes = instruction.depth + error.stackUsed; bytes > 0; bytes--) basic.cpu.push(0);
  }
  throw error;
}

/**
 * The inner loop. Returns the instruction that ended it.
 * The commonest operations are called by name, which engines do several times faster.
 */
function runUntilSuspended(basic: Applesoft, first: Instruction): Instruction {
  let instruction = first;
  try {
    for (;;) {
      const { run } = instruction;
      let jump: ReturnType<Operation>;
      if (run === begin) jump = begin(basic, instruction);
      else if (run === assignReal) assignReal(basic, instruction);
      else if (run === repeatLoop) jump = repeatLoop(basic, instruction);
      else if (run === times) times(basic, instruction);
      else if (run === plus) plus(basic, instruction);
      else if (run === skipLineIfFalse) jump = skipLineIfFalse(basic, instruction);
      else if (run === relate) relate(basic, instruction);
      else if (run === minus) minus(basic, instruction);
      else if (run === loadRealElement) loadRealElement(basic, instruction);
      else if (run === locateElement) locateElement(basic, instruction);
      else if (run === goTo) jump = goTo(basic, instruction);
      else jump = run(basic, instruction);
      if (jump === undefined) instruction = instruction.next;
      else if (jump === SUSPEND || jump === FINISHED) return instruction;
      else instruction = jump;
    }
  } catch (error) {
    stopAt(basic, instruction, error);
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
