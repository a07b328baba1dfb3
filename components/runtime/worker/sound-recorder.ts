import { CYCLES_PER_SECOND } from '../../../emulator/hardware/clock.ts';
import type { SoundSpan } from '../protocol.ts';

/** A span covers at most this many cycles; a fast machine's sound beyond that is dropped. */
const LONGEST_SPAN = CYCLES_PER_SECOND / 2;
/** Spans go on this long after the last toggle, while the speaker comes to rest. */
const TAIL = CYCLES_PER_SECOND / 20;

export class SoundRecorder {
  private toggles: number[] = [];
  /** Where the last span ended, if the sound goes on from there. */
  private from: number | undefined;
  private lastToggle = 0;

  toggle(cycle: number): void {
    this.from ??= cycle;
    this.lastToggle = cycle;
    if (cycle - this.from < LONGEST_SPAN) this.toggles.push(cycle);
  }

  /** The sound up to the cycle `now`, if there was any. */
  take(now: number): SoundSpan | undefined {
    const { from, toggles } = this;
    if (from === undefined || now <= from) return undefined;
    const silentFrom = this.lastToggle + TAIL;
    this.toggles = [];
    this.from = now < silentFrom ? now : undefined;
    return { from, to: Math.min(now, silentFrom, from + LONGEST_SPAN), toggles };
  }
}
