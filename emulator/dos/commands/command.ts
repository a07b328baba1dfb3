import type { Routine } from '../../firmware/machine.ts';
import type { Drive } from '../drive.ts';

/** What a command's handler is told beyond the names and options in RAM. */
export interface Operands {
  /** The number after PR#, IN# or MAXFILES. */
  readonly number: number;
  /** The MON flags named. */
  readonly echoes: number;
}

// biome-ignore lint/suspicious/noConfusingVoidType: most commands are plain functions
export type Handler = (dos: Drive, operands: Operands) => Routine | void;

export interface Command {
  readonly name: string;
  readonly run: Handler;
  readonly operand?: 'name' | 'optionalName' | 'twoNames' | 'slot' | 'count';
  /** The option letters it accepts. */
  readonly options: string;
  readonly programOnly?: boolean;
}

/** The line is not DOS's after all. Typed, it goes on to Applesoft; after Control-D, it is a SYNTAX ERROR. */
export class NotForDos {}
