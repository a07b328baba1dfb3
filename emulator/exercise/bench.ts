import type { AppleIIe } from '../apple-iie.ts';
import { explainError } from '../explain/index.ts';
import type { ErrorReport } from '../firmware/machine.ts';
import { CYCLES_PER_SECOND } from '../hardware/clock.ts';
import { Session } from '../session/index.ts';
import { RETURN } from '../session/key-queue.ts';
import { isNumbered, type ListingLine } from '../source/listing.ts';
import type { Try, Work } from './format.ts';
import { Listener } from './listener.ts';
import { machineFor, programFor, setupFor } from './preparation.ts';

const SLICE = 100_000;
/** About one statement, so that a block which is drawn and soon rubbed out is still seen. */
const GLANCE = 1500;

/** `asking` is for a line, in INPUT; `listening` is for a key, in GET or by polling. */
export type State = 'ended' | 'asking' | 'listening' | 'running';

/** A fresh machine with an answer on it, and the means to work it as a person would. */
export class Bench {
  readonly apple: AppleIIe;
  readonly listener: Listener;
  /** The first error that the machine showed. */
  error: ErrorReport | undefined;
  /** What caused it. */
  explanation: string | undefined;

  private readonly session: Session;
  private readonly commands: string[];
  private readonly startedAt: number;
  private readonly limit: number;

  /** Throws a `SourceError` if the program does not fit in memory. */
  constructor(lines: readonly ListingLine[], attempt: Try, seconds: number) {
    const program = programFor(attempt, lines);
    const typed = program.filter((line) => !isNumbered(line)).map(({ text }) => text);
    this.apple = machineFor(attempt);
    // The session is given a command, so that it does not add a RUN of its own.
    const stored: ListingLine[] = [...program.filter(isNumbered), { kind: 'command', text: 'HOME', row: 0 }];
    this.session = new Session(this.apple, { source: { lines: stored, notes: [] }, setup: setupFor(attempt) });
    this.session.run(CYCLES_PER_SECOND);
    const started = typed.filter((command) => !/^RUN\b/.test(command));
    const needsRun = lines.some(isNumbered) && started.length === typed.length;
    this.commands = attempt.command ? [...started, attempt.command] : needsRun ? [...typed, 'RUN'] : typed;
    this.listener = new Listener(this.apple);
    this.apple.onError = (report) => {
      this.error ??= report;
      this.explanation ??= explainError(this.apple, report).message;
    };
    this.startedAt = this.apple.cycles;
    this.limit = seconds * CYCLES_PER_SECOND;
  }

  get seconds(): number {
    return (this.apple.cycles - this.startedAt) / CYCLES_PER_SECOND;
  }

  get outOfTime(): boolean {
    return this.apple.cycles - this.startedAt >= this.limit;
  }

  get state(): State {
    const { apple, session } = this;
    if (this.atCommandLine) return this.commands.length === 0 && session.keysQueued === 0 ? 'ended' : 'running';
    if (!session.wantsKeys || apple.keyPending) return 'running';
    return apple.lineLength === undefined ? 'listening' : 'asking';
  }

  /** Nothing more will happen by itself. */
  get still(): boolean {
    const { apple } = this;
    return (
      this.error !== undefined ||
      (apple.halt ?? apple.hint) !== undefined ||
      (apple.waiting && this.state !== 'running')
    );
  }

  /** Queues a line for the prompt. */
  command(line: string): void {
    this.commands.push(line);
  }

  /** A program that takes a single key in place of a line gets no Return after it. */
  reply(line: string): void {
    const codes = Array.from(line, (character) => character.charCodeAt(0));
    if (this.state === 'asking') this.listener.skipEcho();
    this.session.type(this.state === 'listening' && codes.length === 1 ? codes : [...codes, RETURN]);
  }

  press(code: number): void {
    this.session.type([code]);
  }

  /** Runs until it is still or out of time, or `enough` says so. With `closely`, asks after every statement. */
  *run(enough: () => boolean = () => false, closely = false): Work {
    let pauseAt = this.apple.cycles + SLICE;
    while (!this.still && !this.outOfTime && !enough()) {
      if (this.atCommandLine && this.session.keysQueued === 0) this.typeCommand();
      this.session.run(closely ? GLANCE : SLICE);
      if (this.apple.cycles < pauseAt) continue;
      pauseAt = this.apple.cycles + SLICE;
      yield;
    }
  }

  /** Says when this many seconds from now have passed. */
  timer(seconds: number): () => boolean {
    const end = this.seconds + seconds;
    return () => this.seconds >= end;
  }

  private get atCommandLine(): boolean {
    return this.apple.atPrompt || this.apple.inMonitor;
  }

  private typeCommand(): void {
    const line = this.commands.shift() ?? '';
    this.listener.dropPrompt();
    this.listener.skipEcho();
    this.session.type([...Array.from(line, (character) => character.charCodeAt(0)), RETURN]);
  }
}
