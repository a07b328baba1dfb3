import type { Routine } from '../../firmware/machine.ts';
import type { Drive } from '../drive.ts';

// biome-ignore lint/suspicious/noConfusingVoidType: most commands are plain functions
export type Handler = (dos: Drive) => Routine | void;

export interface Command {
  readonly name: string;
  /** Where the real DOS has its handler. Ours finds the names, number and options in RAM, as that does. */
  readonly address: number;
  readonly run: Handler;
  readonly operand?: 'name' | 'optionalName' | 'twoNames' | 'slot' | 'count';
  /** The option letters it accepts. */
  readonly options: string;
  readonly programOnly?: boolean;
}

/** The line is not DOS's after all. Typed, it goes on to Applesoft; after Control-D, it is a SYNTAX ERROR. */
export class NotForDos {}
