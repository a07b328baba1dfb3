import type { Machine } from '../firmware/machine.ts';

/** The statement that runs next: its line, and the addresses of its tokens. */
export interface StatementPosition {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** Hears of each statement just before it runs, with RAM and the clock up to date. */
export interface Watcher {
  reach(position: StatementPosition, startsLine: boolean): void;
  /** The program has ended or stopped. It may be said more than once. */
  leave?(): void;
  /** A garbage collection has taken this many cycles. */
  collect?(cycles: number): void;
}

/** Holds a running program between statements. It never changes what the program does or how long it takes. */
export class Debugger {
  /** Line numbers. The program is held before each one's first statement. */
  readonly breakpoints = new Set<number>();
  /** While there are any, the program runs several times slower on the host. */
  readonly watchers = new Set<Watcher>();
  private readonly machine: Machine;
  private stopAtNext = false;
  private heldAt: StatementPosition | undefined;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  get paused(): boolean {
    return this.machine.paused;
  }

  get position(): StatementPosition | undefined {
    return this.paused ? this.heldAt : undefined;
  }

  /** It will hold the program at its next statement. */
  get pausing(): boolean {
    return this.stopAtNext;
  }

  /** Whether the interpreter must offer each statement to `reach`. */
  get attached(): boolean {
    return this.stopAtNext || this.breakpoints.size > 0 || this.watchers.size > 0;
  }

  /** Takes effect at the program's next statement. */
  pause(): void {
    this.stopAtNext = true;
  }

  step(): void {
    this.stopAtNext = true;
    this.machine.paused = false;
  }

  resume(): void {
    this.stopAtNext = false;
    this.machine.paused = false;
  }

  /** Does `work` with no watcher and no breakpoint. */
  detached(work: () => void): void {
    const [watchers, breakpoints] = [[...this.watchers], [...this.breakpoints]];
    this.watchers.clear();
    this.breakpoints.clear();
    work();
    for (const watcher of watchers) this.watchers.add(watcher);
    for (const line of breakpoints) this.breakpoints.add(line);
  }

  reach(position: StatementPosition, startsLine: boolean): void {
    for (const watcher of this.watchers) watcher.reach(position, startsLine);
    if (!this.stopAtNext && !(startsLine && this.breakpoints.has(position.line))) return;
    this.stopAtNext = false;
    this.heldAt = position;
    this.machine.paused = true;
  }

  leave(): void {
    for (const watcher of this.watchers) watcher.leave?.();
  }
}
