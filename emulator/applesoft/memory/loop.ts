import { SUSPEND } from '../code/instruction.ts';
import { Cell } from './cells.ts';

/** The frame that NEXT met last, unpacked. It is forgotten whenever the stack may have changed. */
export class Loop {
  /** The stack pointer at which it is on top, or -1. */
  frame = -1;
  variable = new Cell();
  step = 0.5;
  /** The step if it is whole, and the positive whole values with which the loop then goes round again. */
  wholeStep = 0;
  lowest = 1;
  stepZeros = 0;
  highest = 0;
  limit = 0.5;
  direction = 0;
  line = 0;
  body = SUSPEND;
}
