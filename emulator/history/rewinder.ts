import type { StatementPosition } from '../applesoft/debugger.ts';
import { sameBytes } from '../same-bytes.ts';
import { type Checkpoint, History } from './history.ts';
import { fromPages, type Pages, toPages } from './pages.ts';
import { Playback } from './playback.ts';
import { Profile } from './profile.ts';
import type { RecordableIIe } from './recordable-iie.ts';
import { type VariableId, VariableReader } from './variable-reader.ts';

/** The place of the last statement. What follows it, such as an error's long beep, would crowd out a short run. */
const LAST_PLACE = 0.98;

/** A statement that has run, and main memory just before it. */
export interface TracedStatement {
  readonly cycle: number;
  readonly position: StatementPosition;
  readonly ram: Pages;
}

/**
 * Shows a machine's past on a twin, while the machine itself stands still at the present. A moment is known by its
 * cycle, and going back always ends paused before a statement.
 */
export class Rewinder {
  readonly history: History;
  /** The speaker of a replay that is going on. Going back is silent. */
  onSpeaker: ((cycle: number) => void) | undefined;

  private readonly live: RecordableIIe;
  private past: Playback | undefined;
  private last: { readonly present: number; readonly cycle: number } | undefined;
  private twins: { readonly viewer: Playback; readonly scout: Playback } | undefined;

  constructor(live: RecordableIIe) {
    this.live = live;
    this.history = new History(live);
  }

  get inPast(): boolean {
    return this.past !== undefined;
  }

  /** The machine to look at, and whose debugger to command. */
  get shown(): RecordableIIe {
    return this.past?.apple ?? this.live;
  }

  /** Makes the twins and tries one, so that the first Back is as quick as the rest. */
  prepare(): void {
    if (this.twins || this.history.earliest === undefined) return;
    this.madeTwins.scout.findLast(1, this.live.cycles, () => true);
  }

  /** To the statement before this one. */
  back(): void {
    this.goToLast(this.shown.cycles, () => true);
  }

  /** To the statement that was running at `cycle`, or as near to it as the history reaches. */
  seek(cycle: number): void {
    if (cycle >= this.live.cycles) this.returnToPresent(true);
    else this.goToLast(Math.max(cycle, this.history.earliest ?? 0) + 1, () => true);
  }

  /** Where the moment on show lies, from 0 for the earliest statement to 1 for the present. */
  get place(): number {
    const { earliest = 0 } = this.history;
    return this.past
      ? Math.min(1, (this.shown.cycles - earliest) / (this.lastStatement - earliest || 1)) * LAST_PLACE
      : 1;
  }

  /** To the statement at that place. */
  scrub(place: number): void {
    const { earliest = 0 } = this.history;
    this.seek(
      place >= 1 ? Infinity : earliest + Math.round(Math.min(1, place / LAST_PLACE) * (this.lastStatement - earliest)),
    );
  }

  /** To the statement that gave the variable its value. False if that is further back than the history reaches. */
  findChange(variable: VariableId): boolean {
    const value = new VariableReader(variable, this.shown.ram).read();
    const earlier = new VariableReader(variable, this.madeTwins.scout.apple.ram);
    const leavesItAlone = ({ assigned, state }: Checkpoint): boolean =>
      assigned?.has(variable.name) === false && new VariableReader(variable, fromPages(state.ram)).read() === value;
    return this.goToLast(this.shown.cycles, () => earlier.read() !== value, leavesItAlone);
  }

  /** The last statements before the moment on show, oldest first. */
  trace(count: number): TracedStatement[] {
    let ram: Pages = [];
    const { scout } = this.madeTwins;
    const [first] = scout.findLast(count, this.shown.cycles, (_, apple) => apple.cycles);
    // Copying memory is dear, so it waits until the statements are known.
    return scout.findLast(count, this.shown.cycles, (position, apple) => {
      if (apple.cycles < first) return undefined;
      ram = toPages(apple.ram, ram);
      return { cycle: apple.cycles, position, ram };
    });
  }

  /** Counts the time from the checkpoint before `cycle` to the present, ready to go on as the machine's watcher. */
  profileSince(cycle: number): Profile {
    const { history, live } = this;
    if (history.earliest === undefined) return new Profile(live);
    const { scout } = this.madeTwins;
    const checkpoint = history.checkpointFor(cycle);
    scout.start(checkpoint);
    const profile = new Profile(scout.apple, checkpoint.state.cycle === history.origin);
    // A machine that is paused has been heard to reach its next statement already.
    scout.watchTo(live.cycles + Number(live.debugger.paused), profile);
    profile.apple = live;
    return profile;
  }

  /** Goes on from the past with the inputs of the first time, as far as the present. Returns the cycles used. */
  replay(cycles: number): number {
    const { past, live } = this;
    if (!past) return 0;
    const { apple } = past;
    const start = apple.cycles;
    const { breakpoints } = apple.debugger;
    const end = Math.min(start + cycles, live.cycles);
    breakpoints.clear();
    for (const line of live.debugger.breakpoints) breakpoints.add(line);
    apple.onSpeaker = this.onSpeaker;
    past.playTo(end);
    apple.onSpeaker = undefined;
    const used = apple.cycles - start;
    if (apple.cycles < live.cycles && (apple.cycles >= end || apple.debugger.paused)) return used;
    // One cycle more shows whether a step or a breakpoint ends at the very present.
    past.playTo(live.cycles + 1);
    this.returnToPresent(apple.debugger.paused || apple.debugger.pausing);
    return used;
  }

  /**
   * Makes the moment on show the present, and forgets what followed it. If the disk has changed since, the drive is
   * left with a copy of it as it was, and the disk itself is returned.
   */
  takeOver(): Uint8Array | undefined {
    const { past, live, history } = this;
    if (!past) return undefined;
    const { disk, controls } = live;
    const { paused, pausing } = past.apple.debugger;
    const playback = new Playback(history, live);
    const diskIsSame = disk && past.apple.disk && sameBytes(disk, past.apple.disk);
    live.unheard(() => {
      playback.goTo(past.apple.cycles, paused);
      if (diskIsSame) live.insertSameDisk(disk);
    });
    if (pausing) live.debugger.pause();
    history.forgetFuture(playback.nextInput);
    controls(live);
    this.past = undefined;
    return diskIsSame ? undefined : disk;
  }

  /** With `hold`, a program that is under way pauses at its next statement. */
  returnToPresent(hold: boolean): void {
    const { live } = this;
    if (!this.past) return;
    this.past = undefined;
    if (!hold) live.debugger.resume();
    else if (!live.debugger.paused && live.currentLine !== undefined) live.debugger.pause();
  }

  private get lastStatement(): number {
    const present = this.live.cycles;
    if (this.last?.present !== present) {
      const [cycle = present] = this.madeTwins.scout.findLast(1, present, (_, apple) => apple.cycles);
      this.last = { present, cycle };
    }
    return this.last.cycle;
  }

  /** One twin is on show, and may be in the middle of a statement, so searches are made on another. */
  private get madeTwins(): { readonly viewer: Playback; readonly scout: Playback } {
    this.twins ??= { viewer: new Playback(this.history), scout: new Playback(this.history) };
    return this.twins;
  }

  private goToLast(end: number, isWanted: () => boolean, isBarren?: (checkpoint: Checkpoint) => boolean): boolean {
    const { viewer, scout } = this.madeTwins;
    const [cycle] = scout.findLast(1, end, (_, apple) => (isWanted() ? apple.cycles : undefined), isBarren);
    if (cycle === undefined) return false;
    viewer.goTo(cycle, true);
    this.past = viewer;
    return true;
  }
}
