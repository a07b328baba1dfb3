import type { AppleIIe } from '../apple-iie.ts';
import type { StatementPosition, Watcher } from '../applesoft/debugger.ts';
import { LINE_HEADER } from '../applesoft/program.ts';
import { PROGRAM_START } from '../applesoft/zero-page.ts';

export interface Tally {
  count: number;
  cycles: number;
}

/** Where a program's time went. Plain data. */
export interface Times {
  /** By line number: how often the line was begun, and the cycles of all its statements. Only lines that were reached. */
  readonly lines: Map<number, Tally>;
  /** Garbage collection, which is in no line's time. */
  readonly collection: Tally;
  /** Counting began with the program, not part of the way through it. */
  readonly whole: boolean;
}

export function totalCycles({ lines, collection }: Times): number {
  return [...lines.values()].reduce((total, { cycles }) => total + cycles, collection.cycles);
}

/**
 * Add it to a debugger's watchers. A wait for a key takes no cycles, and what is typed at the prompt is left out. It
 * starts again when the program is run again from the prompt.
 */
export class Profile implements Watcher {
  /** Whose clock it reads. A machine may take over from another that is at the same moment. */
  apple: AppleIIe;
  private readonly lines = new Map<number, Tally>();
  private readonly collection: Tally = { count: 0, cycles: 0 };
  private current: Tally | undefined;
  private whole: boolean;
  private since = 0;
  private hasLeft = false;

  constructor(apple: AppleIIe, whole = true) {
    this.apple = apple;
    this.whole = whole;
  }

  get times(): Times {
    this.payCurrent();
    return { lines: this.lines, collection: this.collection, whole: this.whole };
  }

  reach({ line, start }: StatementPosition, startsLine: boolean): void {
    if (this.hasLeft && start === this.firstStatement) this.clear();
    this.hasLeft = false;
    this.payCurrent();
    this.current = this.lines.get(line);
    if (!this.current) {
      this.current = { count: 0, cycles: 0 };
      this.lines.set(line, this.current);
    }
    if (startsLine) this.current.count++;
  }

  leave(): void {
    this.payCurrent();
    this.current = undefined;
    this.hasLeft = true;
  }

  collect(cycles: number): void {
    if (!this.current) return;
    this.collection.count++;
    this.collection.cycles += cycles;
    this.since += cycles;
  }

  private get firstStatement(): number {
    const { ram } = this.apple;
    return (ram[PROGRAM_START] | (ram[PROGRAM_START + 1] << 8)) + LINE_HEADER;
  }

  private clear(): void {
    this.lines.clear();
    this.collection.count = this.collection.cycles = 0;
    this.whole = true;
  }

  private payCurrent(): void {
    const { cycles } = this.apple;
    if (this.current) this.current.cycles += cycles - this.since;
    this.since = cycles;
  }
}
