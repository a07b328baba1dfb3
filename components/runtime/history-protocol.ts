// The part of the worker's protocol that is about a run's past. Moments are given in the machine's cycles.
import type { Times } from '../../emulator/history/profile.ts';
import type { TracedStatement } from '../../emulator/history/rewinder.ts';
import type { VariableId } from '../../emulator/history/variable-reader.ts';

export type HistoryCommand =
  /** `takeOver` makes the moment on show the present; `leave` returns to the present and lets the program go on. */
  | { readonly type: 'back' | 'takeOver' | 'leave' }
  | { readonly type: 'seek'; readonly cycle: number }
  | { readonly type: 'findChange'; readonly variable: VariableId }
  /** What the snapshots of this run are to hold from now on. */
  | { readonly type: 'show'; readonly trace: boolean; readonly times: boolean };

export interface Timeline {
  /** When the first statement began. */
  readonly origin: number;
  /** The first statement that can still be gone back to. */
  readonly earliest: number;
  readonly shown: number;
  readonly present: number;
}

export interface Hindsight {
  readonly timeline: Timeline;
  /** The last command was a `findChange` that found nothing. */
  readonly changeMissed: boolean;
  readonly trace: readonly TracedStatement[] | undefined;
  readonly times: Times | undefined;
}
