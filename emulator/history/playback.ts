import type { StatementPosition, Watcher } from '../applesoft/debugger.ts';
import type { Checkpoint, History } from './history.ts';
import type { RecordableIIe } from './recordable-iie.ts';

/** A search looks at this many cycles first, and at eight times as many each time that it must go further back. */
const FIRST_WINDOW = 250_000;

/** Plays a history on a machine, which is given the same inputs at the same cycles. */
export class Playback {
  readonly apple: RecordableIIe;
  /** The serial number of the input that is due next. */
  nextInput = 0;
  private readonly history: History;

  constructor(history: History, apple = history.apple.twin()) {
    this.history = history;
    this.apple = apple;
  }

  start({ state, nextInput }: Checkpoint): void {
    this.apple.restore(state);
    this.nextInput = nextInput;
  }

  /** Until the clock reaches `end`, the debugger holds the machine, or it waits for an input that has yet to come. */
  playTo(end: number): void {
    const { apple, history } = this;
    while (apple.cycles < end && !apple.debugger.paused) {
      const next = history.inputAt(this.nextInput);
      if (next && next.cycle <= apple.cycles) {
        const { pausing } = apple.debugger;
        this.nextInput++;
        next.input(apple);
        if (pausing) apple.debugger.pause();
      } else if (apple.waiting || apple.halt !== undefined) return;
      else apple.run(Math.min(end, next?.cycle ?? end) - apple.cycles);
    }
  }

  /** With `held`, a statement begins at `cycle`, and the machine is left paused before it. */
  goTo(cycle: number, held: boolean): void {
    const { apple } = this;
    this.start(this.history.checkpointFor(cycle));
    apple.debugger.detached(() => {
      this.playTo(cycle);
      if (!held) return;
      apple.debugger.pause();
      apple.run(1);
    });
  }

  /**
   * The last `count` things that `look` finds, oldest first, among the statements that began before `end`. The stretch
   * that follows a checkpoint which `isBarren` is passed over.
   */
  findLast<Found>(
    count: number,
    end: number,
    look: (position: StatementPosition, apple: RecordableIIe) => Found | undefined,
    isBarren?: (checkpoint: Checkpoint) => boolean,
  ): Found[] {
    const { apple, history } = this;
    let found: Found[] = [];
    let inWindow: Found[] = [];
    const watcher: Watcher = {
      reach: (position) => {
        const thing = look(position, apple);
        if (thing !== undefined && inWindow.push(thing) > count) inWindow.shift();
      },
    };
    for (let to = end, size = FIRST_WINDOW; found.length < count && to > (history.earliest ?? end); size *= 8) {
      const checkpoint = history.checkpointFor(to - 1);
      if (isBarren?.(checkpoint)) {
        to = checkpoint.state.cycle;
        continue;
      }
      to = Math.min(to, checkpoint.quietAfter + 1);
      const from = Math.max(checkpoint.state.cycle, to - size);
      this.start(checkpoint);
      this.playTo(from);
      this.watchTo(to, watcher);
      found = [...inWindow, ...found].slice(-count);
      inWindow = [];
      to = from;
    }
    return found;
  }

  watchTo(end: number, watcher: Watcher): void {
    const { watchers } = this.apple.debugger;
    watchers.add(watcher);
    this.playTo(end);
    watchers.delete(watcher);
  }
}
