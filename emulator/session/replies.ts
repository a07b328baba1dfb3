import type { AppleIIe } from '../apple-iie.ts';
import type { CaseLog } from './case-log.ts';
import { KeyQueue } from './key-queue.ts';
import type { Keyboard } from './keyboard.ts';
import type { ScriptedReply } from './notation.ts';

const HALF_SECOND = 500_000;

/** Plays scripted replies to a running program. */
export class Replies {
  private readonly apple: AppleIIe;
  private readonly keyboard: Keyboard;
  private readonly log: CaseLog | undefined;
  private readonly keys = new KeyQueue();
  private readonly script: ScriptedReply[];
  private lastAt = 0;

  constructor(apple: AppleIIe, keyboard: Keyboard, script: readonly ScriptedReply[], log?: CaseLog) {
    this.apple = apple;
    this.keyboard = keyboard;
    this.log = log;
    this.script = [...script].reverse();
  }

  /** How many have not been begun. */
  get unused(): number {
    return this.script.length;
  }

  get done(): boolean {
    return this.script.length === 0 && this.keys.length === 0;
  }

  /** Cycles until the next reply that comes by the clock. */
  get dueIn(): number {
    const next = this.script.at(-1)?.reply;
    if (!next || next.kind === 'keys' || this.keys.length > 0) return Infinity;
    return this.lastAt + HALF_SECOND - this.apple.cycles;
  }

  addKeys(codes: Iterable<number>): void {
    this.keys.add(codes);
  }

  /** The half second before a timed reply starts now. */
  restartClock(): void {
    this.lastAt = this.apple.cycles;
  }

  /** Gives the next key or reply if its moment has come, and says whether it did. */
  give(): boolean {
    const { apple, keyboard, keys, dueIn } = this;
    if (this.done || !(dueIn === Infinity ? keyboard.ready : dueIn <= 0 || apple.waiting)) return false;
    if (keys.length > 0) keyboard.press(keys.take());
    else this.begin();
    this.restartClock();
    return true;
  }

  /** A program has ended: what it left of a reply is not for the next one. */
  dropRest(): void {
    this.keys.clear();
  }

  abandon(): void {
    this.script.length = 0;
    this.dropRest();
  }

  private begin(): void {
    const { apple, script } = this;
    const [{ line, reply }] = script.splice(-1);
    this.log?.reply(line);
    if (reply.kind === 'keys') this.keys.add(reply.codes);
    else if (reply.kind === 'press') this.keyboard.press(reply.codes[0] ?? 0, 0);
    else if (reply.kind === 'paddle') apple.setPaddle(reply.index, reply.value);
    else if (reply.kind === 'button') apple.setButton(reply.index, reply.value === 1);
    else apple.reset();
  }
}
