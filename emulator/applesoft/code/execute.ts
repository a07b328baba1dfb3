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

/** The commonest operations are named, since calling a known function is several times cheaper. */
function perform(basic: Applesoft, instruction: Instruction): ReturnType<Operation> {
  const { run } = instruction;
  if (run === begin) return begin(basic, instruction);
  if (run === assignReal) return assignReal(basic, instruction);
  if (run === repeatLoop) return repeatLoop(basic, instruction);
  if (run === plus) return plus(basic, instruction);
  if (run === times) return times(basic, instruction);
  if (run === relate) return relate(basic, instruction);
  if (run === skipLineIfFalse) return skipLineIfFalse(basic, instruction);
  if (run === minus) return minus(basic, instruction);
  if (run === loadRealElement) return loadRealElement(basic, instruction);
  if (run === locateElement) return locateElement(basic, instruction);
  if (run === goTo) return goTo(basic, instruction);
  return run(basic, instruction);
}

/** The inner loop. Returns the instruction that ended it. */
function runUntilSuspended(basic: Applesoft, first: Instruction): Instruction {
  let instruction = first;
  try {
    for (;;) {
      const jump = perform(basic, instruction);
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
