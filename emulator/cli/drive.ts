import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import type { AppleIIe } from '../apple-iie.ts';
import { CYCLES_PER_SECOND } from '../hardware/clock.ts';
import type { Session } from '../session/index.ts';
import { EXIT, Failure } from './failure.ts';
import { StandardInput } from './standard-input.ts';

const SLICE = 5 * CYCLES_PER_SECOND;
/** With no input left, a program that has only gone round a keyboard loop for this long is waiting for a key. */
const PATIENCE = 300 * CYCLES_PER_SECOND;
const MOST_LINES_IN_KEYBOARD_LOOP = 4;

/** Runs a session to its end at full speed, between standard input and standard output. */
export class Driver {
  private readonly apple: AppleIIe;
  private readonly session: Session;
  private readonly input = new StandardInput();
  private readonly linesVisited = new Set<number | undefined>();
  private output = '';
  private atLineStart = true;
  private pipeClosed = false;
  private quietSince = 0;
  private hintBefore: string | undefined;

  constructor(apple: AppleIIe, session: Session) {
    this.apple = apple;
    this.session = session;
    session.onOutput = (text) => {
      this.output += text;
    };
  }

  /** Throws a `Failure` if the listing cannot be brought to its end. */
  async run(limitSeconds: number, signal: AbortSignal): Promise<void> {
    const { apple, session } = this;
    const deadline = apple.cycles + limitSeconds * CYCLES_PER_SECOND;
    const aborted = once(signal, 'abort');
    try {
      while (!session.finished && !this.pipeClosed) {
        if (signal.aborted) throw new Failure(`interrupted${this.place}`, EXIT.interrupted);
        if (apple.cycles >= deadline)
          throw new Failure(`stopped${this.place} at the limit of ${limitSeconds} s`, EXIT.outOfTime);
        session.run(Math.min(SLICE, deadline - apple.cycles));
        this.checkHang(limitSeconds === Infinity);
        await this.print();
        if (session.wantsKeys) await Promise.race([this.answer(), aborted]);
      }
      if (apple.halt !== undefined) throw new Failure(apple.halt, EXIT.programFailed);
    } finally {
      this.input.close();
      session.flush();
      await this.print();
      if (!this.atLineStart) process.stdout.write('\n');
    }
  }

  private get place(): string {
    return this.apple.currentLine === undefined ? '' : ` in line ${this.apple.currentLine}`;
  }

  private get outOfInput(): Failure {
    return new Failure(`the program wants input${this.place}, and standard input has no more`, EXIT.outOfInput);
  }

  private async answer(): Promise<void> {
    const { session, input } = this;
    session.answer(await input.nextKeys(session.needsInput, this.apple.lineLength !== undefined));
    if (session.needsInput && input.ended) throw this.outOfInput;
  }

  private checkHang(watchPolling: boolean): void {
    const { apple, linesVisited } = this;
    if (apple.hint !== undefined && apple.hint === this.hintBefore) throw new Failure(apple.hint, EXIT.programFailed);
    this.hintBefore = apple.hint;
    linesVisited.add(apple.currentLine);
    const stuck = this.input.ended && this.session.wantsKeys && !this.output;
    if (!stuck || linesVisited.size > MOST_LINES_IN_KEYBOARD_LOOP) {
      linesVisited.clear();
      this.quietSince = apple.cycles;
    }
    if (watchPolling && apple.cycles - this.quietSince > PATIENCE) throw this.outOfInput;
  }

  /** Also gives signals and input their turn. */
  private async print(): Promise<void> {
    const text = this.input.withoutEcho(this.output);
    if (this.output) this.atLineStart = this.output.endsWith('\n');
    this.output = '';
    if (text) this.pipeClosed ||= Boolean(await new Promise<unknown>((resolve) => process.stdout.write(text, resolve)));
    await setImmediate();
  }
}
