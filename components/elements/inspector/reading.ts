import {
  type ArrayVariable,
  type Frame,
  Inspector,
  type Region,
  type StoredLine,
  type Variable,
} from '../../../emulator/applesoft/inspect.ts';
import { STATEMENT_STACK } from '../../../emulator/applesoft/zero-page.ts';
import type { Display } from '../../../emulator/video/index.ts';
import type { Hindsight } from '../../runtime/history-protocol.ts';
import type { Snapshot } from '../../runtime/protocol.ts';
import { collisionWarnings, type GraphicsPage, pagesInUse } from './graphics-pages.ts';
import { type Statement, statementAt } from './stored-program.ts';
import { type TraceTable, traceTable } from './trace.ts';

/** All that the inspector shows of one moment. */
export interface Reading {
  /** The machine's clock, once a statement has run. */
  readonly cycle: number | undefined;
  readonly program: readonly StoredLine[];
  readonly variables: readonly Variable[];
  /** Their elements are read only when asked for. */
  readonly arrays: readonly ArrayVariable[];
  readonly frames: readonly Frame[];
  readonly regions: readonly Region[];
  readonly pages: readonly GraphicsPage[];
  readonly warnings: readonly string[];
  readonly hindsight: Hindsight | undefined;
  readonly trace: TraceTable | undefined;
  /** The statement that runs next, while the machine is paused. */
  readonly statement: Statement | undefined;
}

export function readSnapshot({ memory: ram, stackPointer, position, hindsight }: Snapshot, display: Display): Reading {
  const memory = new Inspector(ram);
  const program = memory.lines();
  // Within a statement, or at the prompt, the firmware's return addresses lie on top of the frames.
  const framesStart = position ? stackPointer : Math.max(stackPointer, ram[STATEMENT_STACK]);
  const regions = memory.regions();
  const pages = pagesInUse(ram, display, program);
  return {
    cycle: hindsight?.timeline.shown,
    program,
    variables: memory.variables(),
    arrays: memory.arrays(),
    frames: memory.frames(framesStart),
    regions,
    pages,
    warnings: collisionWarnings(regions, pages),
    hindsight,
    trace: hindsight?.trace && traceTable(hindsight.trace, ram),
    statement: position && statementAt(program, ram, position),
  };
}
