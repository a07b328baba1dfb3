import { CYCLES_PER_SECOND } from '../../../emulator/hardware/clock.ts';
import type { Speed } from '../protocol.ts';

const CYCLES_PER_MS = CYCLES_PER_SECOND / 1000;
const MULTIPLIERS: Readonly<Record<Speed, number>> = { normal: 1, fast: 10, unlimited: Number.POSITIVE_INFINITY };
/** The time between turns, and the most that machines faster than a real one may take in a turn. */
const TURN_MS = 8;
/** Time lost beyond this, as when the computer sleeps, is not made up. */
const LONGEST_ARREARS_MS = 500;
const SLICE_CYCLES = 100_000;
/** BASIC gets through a slice in less time than it takes to start one, so slices double while they are this brief. */
const BRIEF_MS = 0.25;
const LARGEST_SLICE = 32 * SLICE_CYCLES;

export interface Paced {
  readonly speed: Speed;
  /** False while it waits for a key, is paused or has halted. */
  readonly busy: boolean;
  /** Returns the cycles used, which may be a few more than were asked for. */
  advance(cycles: number): number;
  /** Called after each turn. */
  report(now: number): void;
}

export interface Clock {
  now(): number;
  /** Replaces any earlier request. A delay of 0 lets only waiting messages go first. */
  callLater(callback: () => void, delayMs: number): void;
}

interface Account {
  owed: number;
  creditedAt: number;
}

/** Gives each busy machine the cycles that it is owed, and sets no timer when none is busy. */
export class Scheduler {
  private readonly accounts = new Map<Paced, Account>();
  private readonly clock: Clock;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  /** Gives the machine a turn soon, and more for as long as it is busy. */
  wake(machine: Paced): void {
    if (!this.accounts.has(machine)) this.accounts.set(machine, { owed: 0, creditedAt: this.clock.now() - TURN_MS });
    this.clock.callLater(this.takeTurn, 0);
  }

  private readonly takeTurn = (): void => {
    const started = this.clock.now();
    for (const [machine, account] of this.accounts) {
      credit(account, machine.speed, started);
      // Machines at the real pace are paid in full first, so that faster ones cannot slow them.
      if (machine.speed === 'normal') while (pay(machine, account, SLICE_CYCLES));
    }

    let behind = [...this.accounts];
    let slice = SLICE_CYCLES;
    let now = this.clock.now();
    do {
      const before = now;
      behind = behind.filter(([machine, account]) => pay(machine, account, slice));
      now = this.clock.now();
      slice = now - before < BRIEF_MS ? Math.min(2 * slice, LARGEST_SLICE) : SLICE_CYCLES;
    } while (behind.length > 0 && now - started < TURN_MS);

    for (const machine of this.accounts.keys()) {
      machine.report(this.clock.now());
      if (!machine.busy) this.accounts.delete(machine);
    }
    if (this.accounts.size > 0) this.clock.callLater(this.takeTurn, behind.length > 0 ? 0 : TURN_MS);
  };
}

function credit(account: Account, speed: Speed, now: number): void {
  const rate = CYCLES_PER_MS * MULTIPLIERS[speed];
  if (speed === 'unlimited') account.owed = rate;
  else {
    const carried = Number.isFinite(account.owed) ? account.owed : 0;
    account.owed = Math.min(carried + (now - account.creditedAt) * rate, LONGEST_ARREARS_MS * rate);
  }
  account.creditedAt = now;
}

/** Runs one slice. Returns whether the machine could use another. */
function pay(machine: Paced, account: Account, most: number): boolean {
  if (!machine.busy || account.owed < 1) return false;
  const slice = Math.min(Math.floor(account.owed), most);
  // A machine that used no cycles still pays for the slice, so that this cannot loop.
  account.owed -= machine.advance(slice) || slice;
  return machine.busy && account.owed >= 1;
}
