import { createInterface, type Interface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { keysFor } from '../source/characters.ts';
import { reading } from './programs.ts';

/** How long a program that only polls is held up, once, for input that may be on its way down a pipe. */
const GRACE_MS = 250;

/** Replies, a line at a time. Standard input is left alone until a program wants keys. */
export class StandardInput {
  ended = false;

  private reader: Interface | undefined;
  private lines: AsyncIterator<string> | undefined;
  private pending: Promise<IteratorResult<string>> | undefined;
  private grace = GRACE_MS;
  private linesRead = 0;
  private shownByTerminal = '';

  /** The keys of the next line, which INPUT will echo and GET will not. Unless `wait` is set, none if no line has come. */
  async nextKeys(wait: boolean, echoed: boolean): Promise<number[]> {
    if (this.ended) return [];
    this.reader ??= createInterface({ input: process.stdin, crlfDelay: Infinity, terminal: false });
    this.lines ??= this.reader[Symbol.asyncIterator]();
    this.pending ??= this.lines.next();
    const next = await (wait
      ? this.pending
      : Promise.race([this.pending, setTimeout(this.grace, undefined, { ref: false })]));
    if (!next) {
      this.grace = 0;
      return [];
    }
    this.pending = undefined;
    this.ended = next.done === true;
    if (next.done) return [];
    if (echoed && process.stdin.isTTY && process.stdout.isTTY) this.shownByTerminal = `${next.value}\n`;
    return reading('standard input', () => keysFor(`${next.value}\n`, ++this.linesRead));
  }

  /** The machine echoes a reply, but a terminal has shown it already. */
  withoutEcho(output: string): string {
    const shown = this.shownByTerminal;
    if (output) this.shownByTerminal = '';
    return output.startsWith(shown) ? output.slice(shown.length) : output;
  }

  close(): void {
    this.reader?.close();
    if (this.reader) process.stdin.destroy();
  }
}
