import type { AppleIIe } from '../apple-iie.ts';
import { isNumbered, type Listing, type SourceNote } from '../source/listing.ts';
import { readText } from '../source/read-text.ts';
import { caseLog } from './case-log.ts';
import { Keyboard } from './keyboard.ts';
import { readReplies } from './notation.ts';
import { type Pasted, readPaste } from './paste.ts';
import { Replies } from './replies.ts';
import { command, Script } from './script.ts';
import { Transcript } from './transcript.ts';
import { TypeAhead } from './type-ahead.ts';

/** Set-up lines run at once for up to this many cycles; if they need more, `run` carries on with them. */
const SETUP_ALLOWANCE = 20_000_000;
/** How often a machine is looked at while there are keys that it has not asked for. */
const OFFERING_SLICE = 10_000;

export interface SessionOptions {
  /** Program text, or what `readFile` made of a file. With none, the machine just sits at its prompt. */
  readonly source?: string | Listing;
  /** Lines given before the listing, unseen. */
  readonly setup?: readonly string[];
  /** Typed when a program wants keys, in the notation of the conformance cases. */
  readonly replies?: readonly string[];
  /** Hears each line and reply as it is given, written as a line of a conformance case. */
  readonly onCaseLine?: (line: string) => void;
}

/** Gives a listing to a machine that is at its prompt, answers it, and reports its output. It owns `onPrint`. */
export class Session {
  /** The text as it reads on the screen, a line at a time, without the prompt or the echo of commands. */
  onOutput: ((text: string) => void) | undefined;
  /** Called at the `]` prompt just before each typed key is pressed, when a host may change the program. */
  onCommandKey: (() => void) | undefined;
  /** What was left out of the source, or had to be decided, in reading it. */
  readonly notes: readonly SourceNote[];

  private readonly apple: AppleIIe;
  private readonly keyboard: Keyboard;
  private readonly transcript: Transcript;
  private readonly setup: Script;
  private readonly listing: Script;
  private readonly replies: Replies;
  private readonly typed: TypeAhead;
  private phase: 'setup' | 'listing' | 'finished' = 'setup';

  /** Throws a `SourceError` if the source cannot be read or does not fit in memory. */
  constructor(apple: AppleIIe, { source = '', setup = [], replies = [], onCaseLine }: SessionOptions = {}) {
    const log = onCaseLine && caseLog(onCaseLine);
    const { lines, notes } = typeof source === 'string' ? readText(source) : source;
    const needsRun = lines.length > 0 && lines.every(isNumbered);
    this.notes = notes;
    this.apple = apple;
    this.keyboard = new Keyboard(apple);
    this.typed = new TypeAhead(apple, this.keyboard);
    this.transcript = new Transcript(apple, (text) => this.phase !== 'setup' && this.onOutput?.(text));
    this.setup = new Script(apple, [command('NEW'), ...readText(setup.join('\n')).lines, command('HOME')], log);
    this.listing = new Script(apple, needsRun ? [...lines, command('RUN')] : lines, log);
    this.replies = new Replies(apple, this.keyboard, readReplies(replies), log);
    apple.onPrint = (code) => this.transcript.print(code);
    this.runWhile(SETUP_ALLOWANCE, () => !(this.setup.done && this.atCommandLine));
    if (this.setup.done) this.listing.load();
  }

  /** @deprecated The constructor never leaves its set-up waiting, so this is always false. */
  get settingUp(): boolean {
    return false;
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

  /** `run` has nothing to do until a key is typed, or the machine is reset or resumed. */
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
    this.runWhile(cycles, () => true);
    if (this.wantsKeys || this.held) this.flush();
  }

  /** Queues 7-bit key codes, or `RUB_OUT`. Each is pressed when the machine is ready for it. */
  type(codes: Iterable<number>): void {
    this.typed.add(codes);
  }

  /** Queues keys for the running program alone: those that it leaves are dropped, not typed at the prompt. */
  answer(codes: Iterable<number>): void {
    this.replies.addKeys(codes);
  }

  /**
   * At an empty `]` prompt, reads the text as a listing, with no NEW or RUN; elsewhere types it. Throws a
   * `SourceError`, having given nothing, if it cannot be read or does not fit.
   */
  paste(text: string): readonly SourceNote[] {
    const pasted = readPaste(text, this.atEmptyPrompt);
    this.give(pasted);
    return pasted.notes;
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
    return this.apple.halt !== undefined || this.apple.debugger.paused;
  }

  private abandon(): void {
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
      if (this.typed.length > 0 && this.apple.atPrompt) this.onCommandKey?.();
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
