import {
  type ArrayVariable,
  type Frame,
  Inspector,
  type Region,
  type Variable,
} from '../../../emulator/applesoft/inspect.ts';
import { STATEMENT_STACK } from '../../../emulator/applesoft/zero-page.ts';
import type { Display } from '../../../emulator/video/index.ts';
import type { Snapshot } from '../../runtime/protocol.ts';
import { type GraphicsPage, pagesInUse } from './graphics-pages.ts';
import { type Statement, statementAt, storedLines } from './stored-program.ts';

/** All that the inspector shows of one moment. */
export interface Reading {
  readonly variables: readonly Variable[];
  /** Their elements are read only when asked for. */
  readonly arrays: readonly ArrayVariable[];
  readonly frames: readonly Frame[];
  readonly regions: readonly Region[];
  readonly pages: readonly GraphicsPage[];
  /** The statement that runs next, while the machine is paused. */
  readonly statement: Statement | undefined;
}

export function readSnapshot({ memory: ram, stackPointer, position }: Snapshot, display: Display): Reading {
  const memory = new Inspector(ram);
  const program = storedLines(memory, ram);
  // Within a statement, or at the prompt, the firmware's return addresses lie on top of the frames.
  const framesStart = position ? stackPointer : Math.max(stackPointer, ram[STATEMENT_STACK]);
  return {
    variables: memory.variables(),
    arrays: memory.arrays(),
    frames: memory.frames(framesStart),
    regions: memory.regions(),
    pages: pagesInUse(ram, display, program),
    statement: position && statementAt(program, ram, position),
  };
}
