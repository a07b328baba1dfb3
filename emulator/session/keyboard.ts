import type { AppleIIe } from '../apple-iie.ts';

export const CONTROL_C = 3;
export const CONTROL_S = 19;

/** A program that has looked at the keyboard within this many cycles is taken to be polling it. */
const POLLING_MEMORY = 1_000_000;
/** Between keys given to a polling program, which may look at the same key again after clearing the strobe. */
const KEY_GAP = 30_000;
/** Some programs never clear the strobe. A key that they have looked at this often has been seen. */
const LOOKS_TO_BE_SEEN = 4;
/** `K = PEEK(-16384): POKE -16368,0` loses a key that falls between the two, so such a key is pressed again. */
const MOST_RETRIES = 4;
/** Shorter than any statement, so that a look at the keyboard can be told from the clearing of the strobe. */
const WATCHING_SLICE = 100;

interface PressedKey {
  readonly code: number;
  readonly readsBefore: number;
  readonly retriesLeft: number;
}

/** Watches the machine's one-key latch, to know when it can take another key without losing the last. */
export class Keyboard {
  private readonly apple: AppleIIe;
  private pressed: PressedKey | undefined;
  private polledAt = -Infinity;
  private handledAt = 0;
  private suspended = false;

  constructor(apple: AppleIIe) {
    this.apple = apple;
  }

  /** A program is looking for keys without waiting for them. */
  get polling(): boolean {
    return this.apple.cycles - this.polledAt < POLLING_MEMORY;
  }

  /** Cycles since a key was last pressed or taken. */
  get idleFor(): number {
    return this.apple.cycles - this.handledAt;
  }

  get ready(): boolean {
    const { apple, pressed } = this;
    if (apple.waiting || this.suspended) return true;
    if (!this.polling || this.idleFor < KEY_GAP) return false;
    return !pressed || apple.keyboardReads - pressed.readsBefore >= LOOKS_TO_BE_SEEN;
  }

  press(code: number, retries = MOST_RETRIES): void {
    const { apple } = this;
    // Applesoft and the screen driver take these keys unseen, and also the key that ends a Control-S.
    const takenUnseen = code === CONTROL_C || code === CONTROL_S || this.suspended;
    this.pressed = { code, readsBefore: apple.keyboardReads, retriesLeft: takenUnseen || apple.waiting ? 0 : retries };
    this.suspended = code === CONTROL_S && !apple.waiting;
    this.handledAt = apple.cycles;
    apple.press(code);
  }

  /** Forgets what it has seen, for a machine whose clock has been put back. */
  startOver(): void {
    this.pressed = undefined;
    this.polledAt = this.handledAt = -Infinity;
    this.suspended = false;
  }

  /** Runs the machine for at most `cycles`, and less while it has a key to take. */
  run(cycles: number): void {
    const { apple, pressed } = this;
    const readsBefore = apple.keyboardReads;
    const unread = pressed?.readsBefore === readsBefore && this.idleFor < POLLING_MEMORY;
    apple.run(unread ? Math.min(cycles, WATCHING_SLICE) : cycles);
    const taken = pressed !== undefined && !apple.keyPending;
    if (apple.waiting) this.polledAt = -Infinity;
    else if (apple.keyboardReads !== readsBefore && !taken) this.polledAt = apple.cycles;
    if (taken) this.noteTaken(pressed);
  }

  private noteTaken({ code, readsBefore, retriesLeft }: PressedKey): void {
    this.pressed = undefined;
    this.handledAt = this.apple.cycles;
    if (readsBefore === this.apple.keyboardReads && retriesLeft > 0) this.press(code, retriesLeft - 1);
  }
}
