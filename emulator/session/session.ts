import type { AppleIIe } from '../apple-iie.ts';
import { isNumbered, type Listing, type SourceNote } from '../source/listing.ts';
import type { CaseLog } from './case-log.ts';
import { Keyboard } from './keyboard.ts';
import type { ScriptedReply } from './notation.ts';
import type { Pasted } from './paste.ts';
import { Replies } from './replies.ts';
import { command, Script } from './script.ts';
import { Transcript } from './transcript.ts';
import { TypeAhead } from './type-ahead.ts';

/** Set-up lines run at once for up to this many cycles; if they need more, `run` carries on with them. */
const SETUP_ALLOWANCE = 20_000_000;
/** How often a machine is looked at while there are keys that it has not asked for. */
const OFFERING_SLICE = 10_000;

export interface ReadSessionOptions {
  readonly source?: Listing;
  readonly setup: Listing;
  readonly replies?: readonly ScriptedReply[];
  readonly log?: CaseLog;
}

/** Gives a listing to a machine that is at its prompt, answers it, and reports its output. It owns `onPrint`. */
export class SessionBase {
  /** The text as it reads on the screen, a line at a time, without the prompt or the echo of commands. */
  onOutput: ((text: string) => void) | undefined;
  /** What the reader left out of the source, or had to decide. */
  readonly notes: readonly SourceNote[];

  private readonly apple: AppleIIe;
  private readonly keyboard: Keyboard;
  private readonly transcript: Transcript;
  private readonly setup: Script;
  private readonly listing: Script;
  private readonly replies: Replies;
  private readonly typed: TypeAhead;
  private phase: 'setup' | 'listing' | 'finished' = 'setup';
  private allowance = SETUP_ALLOWANCE;

  /** Throws a `SourceError` if the source does not fit in memory. */
  constructor(apple: AppleIIe, { source, setup, replies = [], log }: ReadSessionOptions) {
    const { lines = [], notes = [] } = source ?? {};
    const needsRun = lines.length > 0 && lines.every(isNumbered);
    this.notes = notes;
    this.apple = apple;
    this.keyboard = new Keyboard(apple);
    this.typed = new TypeAhead(apple, this.keyboard);
    this.transcript = new Transcript(apple, (text) => this.phase !== 'setup' && this.onOutput?.(text));
    this.setup = new Script(apple, [command('NEW'), ...setup.lines, command('HOME')], log);
    this.listing = new Script(apple, needsRun ? [...lines, command('RUN')] : lines, log);
    this.replies = new Replies(apple, this.keyboard, replies, log);
    apple.onPrint = (code) => this.transcript.print(code);
    this.setUp();
  }

  /** The set-up that is done at once has had to wait for a part of the emulator, and `run` will finish it. */
  get settingUp(): boolean {
    return this.allowance > 0;
  }

  /** The whole listing has been given and has ended, or the machine has halted. Typing can go on. */
  get finished(): boolean {
    return this.phase === 'finished' || this.apple.halt !== undefined;
  }

  /** Lines of the set-up, the listing or a paste are being given, which need not be done at the machine's pace. */
  get loading(): boolean {
    return this.phase === 'setup' || (this.atCommandLine ? !this.listing.done : this.listing.entering);
  }

  /** A program waits for a key, and there is none to give it. */
  get needsInput(): boolean {
    return this.apple.waiting && this.wantsKeys;
  }

  /** A program waits for a key or polls the keyboard, and there is none to give it. */
  get wantsKeys(): boolean {
    const asking = this.apple.waiting ? !this.atCommandLine : this.keyboard.polling;
    return asking && this.replies.done && this.typed.length === 0;
  }

  /** `run` has nothing to do until a key is typed, or the machine is reset, resumed or given a part. */
  get idle(): boolean {
    if (this.held) return true;
    if (!this.apple.waiting || this.typed.length > 0) return false;
    return this.atCommandLine ? this.finished && this.listing.done : this.replies.done;
  }

  /** At the `]` prompt with nothing typed, where a paste is a listing. */
  get atEmptyPrompt(): boolean {
    return this.apple.atPrompt && this.apple.lineLength === 0 && this.typed.length === 0;
  }

  /** Keys given to `type` that the machine has yet to be given. */
  get keysQueued(): number {
    return this.typed.length;
  }

  get unusedReplies(): number {
    return this.replies.unused;
  }

  /** Runs for about `cycles`, or until the session is idle. */
  run(cycles: number): void {
    if (this.settingUp) this.setUp();
    this.runWhile(cycles, () => true);
    if (this.wantsKeys || (this.held && !this.apple.awaitedPart)) this.flush();
  }

  /** Queues 7-bit key codes, or `RUB_OUT`. Each is pressed when the machine is ready for it. */
  type(codes: Iterable<number>): void {
    this.typed.add(codes);
  }

  /** Queues keys for the running program alone: those that it leaves are dropped, not typed at the prompt. */
  answer(codes: Iterable<number>): void {
    this.replies.addKeys(codes);
  }

  /** Gives a paste's lines, with no NEW or RUN, and types its keys. Throws a `SourceError` if they do not fit. */
  give({ lines, keys }: Pasted): void {
    this.listing.append(lines);
    this.listing.load();
    this.typed.add(keys);
  }

  /** Drops the rest of the listing, its replies and the queued keys, and breaks to the prompt. */
  stop(): void {
    this.abandon();
    this.apple.stop();
  }

  /** Drops the same, and presses Control-Reset. */
  reset(): void {
    this.abandon();
    this.apple.reset();
  }

  /** The machine has been put back to an earlier moment, to which nothing that was due or queued belongs. */
  startOver(): void {
    this.abandon();
    this.phase = 'finished';
    this.keyboard.startOver();
    this.transcript.startOver();
  }

  /** Sends an unfinished line to `onOutput`. */
  flush(): void {
    this.transcript.flush();
  }

  private get atCommandLine(): boolean {
    return this.apple.atPrompt || this.apple.inMonitor;
  }

  private get held(): boolean {
    return this.apple.halt !== undefined || this.apple.debugger.paused || this.apple.awaitedPart !== undefined;
  }

  private setUp(): void {
    const { apple } = this;
    const end = apple.cycles + this.allowance;
    this.runWhile(this.allowance, () => !(this.setup.done && this.atCommandLine));
    this.allowance = apple.awaitedPart ? end - apple.cycles : 0;
    if (this.setup.done) this.listing.load();
  }

  private abandon(): void {
    this.allowance = 0;
    for (const part of [this.setup, this.listing, this.replies, this.typed]) part.abandon();
  }

  private runWhile(cycles: number, goOn: () => boolean): void {
    const { apple, keyboard, replies } = this;
    const end = apple.cycles + cycles;
    while (!this.held && apple.cycles < end && goOn()) {
      const gave = this.atCommandLine ? this.giveCommandKey() : this.giveProgramKey();
      if (apple.waiting && !gave) return;
      const offering = !replies.done || this.typed.length > 0;
      keyboard.run(Math.max(1, Math.min(end - apple.cycles, offering ? OFFERING_SLICE : Infinity, replies.dueIn)));
    }
    if (this.atCommandLine) this.notePrompt();
  }

  private notePrompt(): void {
    this.transcript.skipCommand();
    this.replies.dropRest();
    this.replies.restartClock();
    if (this.phase === 'setup' && this.setup.done) this.phase = 'listing';
    if (this.phase === 'listing' && this.listing.done) this.phase = 'finished';
  }

  private giveCommandKey(): boolean {
    this.notePrompt();
    const scripted = this.setup.nextKey() ?? this.listing.nextKey();
    if (scripted === undefined) {
      this.phase = 'finished';
      return this.typed.give();
    }
    this.keyboard.press(scripted);
    return true;
  }

  private giveProgramKey(): boolean {
    if (this.phase === 'finished') this.replies.abandon();
    return this.replies.give() || this.typed.give();
  }
}
