import type { AppleIIe } from '../apple-iie.ts';
import { KeyQueue } from './key-queue.ts';
import { CONTROL_C, CONTROL_S, type Keyboard } from './keyboard.ts';

/** Not a key of the IIe: takes back the last character of a line being typed, as Backspace does today. */
export const RUB_OUT = 0x100;

const LEFT_ARROW = 8;
const SPACE = 32;
/** Control-C or Control-S overtakes the keys ahead of it once they have lain unread for this many cycles. */
const OVERTAKE_AFTER = 100_000;

/** The user's keys, held until the machine is ready for each. */
export class TypeAhead {
  private readonly apple: AppleIIe;
  private readonly keyboard: Keyboard;
  private readonly keys = new KeyQueue();
  private restOfRubOut: number[] = [];
  /** How many keys, counting back from the last, reach to the latest Control-C or Control-S. */
  private fromInterrupt = Infinity;

  constructor(apple: AppleIIe, keyboard: Keyboard) {
    this.apple = apple;
    this.keyboard = keyboard;
  }

  get length(): number {
    return this.keys.length + this.restOfRubOut.length;
  }

  add(codes: Iterable<number>): void {
    for (const code of codes) {
      this.keys.add([code === RUB_OUT ? code : code & 0x7f]);
      this.fromInterrupt = code === CONTROL_C || code === CONTROL_S ? 1 : this.fromInterrupt + 1;
    }
  }

  /** Gives the next key if its moment has come, and says whether it did. */
  give(): boolean {
    const { keyboard, keys } = this;
    if (this.length === 0) return false;
    if (!keyboard.ready) {
      if (this.fromInterrupt > keys.length || keyboard.idleFor < OVERTAKE_AFTER) return false;
      // As on a terminal, the unread keys go: they would spill onto the prompt, or end the pause at once.
      keys.keepLast(this.fromInterrupt);
      this.restOfRubOut = [];
    }
    const code = this.restOfRubOut.shift() ?? keys.take();
    if (code === RUB_OUT) this.rubOut();
    else keyboard.press(code);
    return true;
  }

  abandon(): void {
    this.keys.clear();
    this.restOfRubOut = [];
  }

  private rubOut(): void {
    const { lineLength } = this.apple;
    if (lineLength === 0) return;
    this.keyboard.press(LEFT_ARROW);
    if (lineLength !== undefined) this.restOfRubOut = [SPACE, LEFT_ARROW];
  }
}
