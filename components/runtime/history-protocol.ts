// The part of the worker's protocol that is about a run's past. Moments are given in the machine's cycles.
import type { Times } from '../../emulator/history/profile.ts';
import type { TracedStatement } from '../../emulator/history/rewinder.ts';
import type { VariableId } from '../../emulator/history/variable-reader.ts';

/** What the snapshots of a run are to hold from now on. */
export interface Views {
  readonly trace: boolean;
  readonly times: boolean;
}

export type HistoryCommand =
  /** `takeOver` makes the moment on show the present; `close` returns to the present, and ends the views. */
  | { readonly type: 'back' | 'takeOver' | 'close' }
  | { readonly type: 'seek'; readonly cycle: number }
  | { readonly type: 'scrub'; readonly place: number }
  | { readonly type: 'findChange'; readonly variable: VariableId }
  | ({ readonly type: 'show' } & Views);

export interface Timeline {
  /** When the first statement began. */
  readonly origin: number;
  /** The first statement that can still be gone back to. */
  readonly earliest: number;
  readonly shown: number;
  readonly present: number;
  /** Of `shown` on the slider, from 0 to 1. */
  readonly place: number;
}

export interface Hindsight {
  readonly timeline: Timeline;
  /** The last command was a `findChange` that found nothing. */
  readonly changeMissed: boolean;
  readonly trace: readonly TracedStatement[] | undefined;
  readonly times: Times | undefined;
}
