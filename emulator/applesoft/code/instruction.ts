import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { Cell } from '../memory/cells.ts';
import { UNCLASSIFIED } from '../short-cuts/kinds.ts';

/** Returns the instruction to go on with, if that is not the next one. */
// biome-ignore lint/suspicious/noConfusingVoidType: most operations return nothing
export type Operation = (basic: Applesoft, instruction: Instruction) => Instruction | void;

/** A statement's effect, once its arguments are pending. It may wait, by being a generator. */
// biome-ignore lint/suspicious/noConfusingVoidType: most actions return nothing
export type Action = (basic: Applesoft) => Routine | void;

const UNUSED = new Cell();

/** One step of a translated statement. There is a single shape, which keeps the loops that run it fast. */
export class Instruction {
  run: Operation;
  /** Which short cut may be taken for it. */
  kind: number = UNCLASSIFIED;
  next: Instruction = this;
  /** Its operands. A string or a variable to assign to is given by its address. */
  left = UNUSED;
  right = UNUSED;
  result = UNUSED;
  /** The variable, array or text that it works on. */
  address = 0;
  /** A name, a line number, a mask: whatever else the operation needs. */
  detail = 0;
  count = 0;
  /** A range: of values allowed, of an array's elements, of a statement's text. */
  first = 0;
  limit = 0;
  /** The bytes in each of those elements. */
  size = 0;
  /** Cycles for the work from here to the next instruction that has any. */
  cost = 0;
  /** The simple variable that the ROM would have looked up last by now, or 0. */
  lastVariable = 0;
  /** The text pointer, and the bytes that the statement has on the 6502 stack, when the ROM is at this point. */
  textAt = 0;
  depth = 0;
  /** Where it jumped last time, and what that depended on. */
  target: Instruction | undefined = undefined;
  targetKey = -1;

  constructor(run: Operation) {
    this.run = run;
  }
}

/** Not run: they tell the loop to end, to wait for a routine or because a part is complete. */
export const SUSPEND: Instruction = new Instruction(() => SUSPEND);
export const FINISHED: Instruction = new Instruction(() => FINISHED);
