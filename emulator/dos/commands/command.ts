import type { Routine } from '../../firmware/machine.ts';
import type { Drive } from '../drive.ts';
import type { FileCommandName } from '../file-handlers.ts';

/** What a command's handler is told beyond the names and options in RAM. */
export interface Operands {
  /** The number after PR#, IN# or MAXFILES. */
  readonly number: number;
  /** The MON flags named. */
  readonly echoes: number;
}

// biome-ignore lint/suspicious/noConfusingVoidType: most commands are plain functions
export type Handler = (dos: Drive, operands: Operands) => Routine | void;

interface Syntax {
  readonly operand?: 'name' | 'optionalName' | 'twoNames' | 'slot' | 'count';
  /** The option letters it accepts. */
  readonly options: string;
  readonly programOnly?: boolean;
}

/** A command that works on files has its handler in `FILE_HANDLERS`. */
export type Command = Syntax &
  ({ readonly name: string; readonly run: Handler } | { readonly name: FileCommandName; readonly run?: undefined });

/** The line is not DOS's after all. Typed, it goes on to Applesoft; after Control-D, it is a SYNTAX ERROR. */
export class NotForDos {}
