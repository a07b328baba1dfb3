import type { AppleIIe } from '../apple-iie.ts';
import { HIMEM, PROGRAM_START } from '../applesoft/zero-page.ts';
import { isNumbered, type ListingLine } from '../source/listing.ts';
import { programOf, tooBig } from '../source/program.ts';
import type { CaseLog } from './case-log.ts';
import { KeyQueue, RETURN } from './key-queue.ts';

const CONTROL_X = 24;

export const command = (text: string): ListingLine => ({ kind: 'command', text, row: 0 });

/** Gives a machine the lines of a listing, one each time that it comes to its prompt. */
export class Script {
  private readonly apple: AppleIIe;
  private readonly log: CaseLog | undefined;
  private readonly keys = new KeyQueue();
  private lines: readonly ListingLine[];
  private next = 0;

  constructor(apple: AppleIIe, lines: readonly ListingLine[], log?: CaseLog) {
    this.apple = apple;
    this.lines = lines;
    this.log = log;
  }

  get done(): boolean {
    return this.next >= this.lines.length && this.keys.length === 0;
  }

  /** A line is half typed, or the machine is storing a typed line and more will follow. */
  get entering(): boolean {
    return this.keys.length > 0 || (!this.done && this.next > 0 && /^\d/.test(this.lines[this.next - 1].text));
  }

  /** If the machine is at its prompt with no program, stores the next numbered lines in one go, or throws. */
  load(): void {
    const { apple, lines } = this;
    const hasProgram = apple.ram[this.word(PROGRAM_START) + 1] !== 0;
    if (!apple.atPrompt || hasProgram || this.keys.length > 0) return;
    const first = this.next;
    while (this.next < lines.length && isNumbered(lines[this.next])) this.next++;
    const given = lines.slice(first, this.next);
    const program = programOf(given);
    if (program.length > 0 && !apple.loadProgram(program)) {
      this.abandon();
      throw tooBig(program, this.word(HIMEM) - this.word(PROGRAM_START));
    }
    for (const { text } of given) this.log?.line(text);
  }

  /** For a machine at its prompt: stores the numbered lines that are due, and returns the next key to type. */
  nextKey(): number | undefined {
    while (this.keys.length === 0 && this.next < this.lines.length) {
      // A key that a program left in the latch has landed on the prompt.
      if (this.apple.lineLength) {
        this.log?.cancel();
        return CONTROL_X;
      }
      const line = this.lines[this.next++];
      this.log?.line(line.text);
      // A line that finds no room is typed, so that the machine says so itself.
      if (isNumbered(line) && !this.apple.inMonitor && this.apple.storeLine(line.number, line.tokens)) continue;
      this.keys.add([...Array.from(line.text, (character) => character.charCodeAt(0)), RETURN]);
    }
    return this.keys.length > 0 ? this.keys.take() : undefined;
  }

  append(lines: readonly ListingLine[]): void {
    this.lines = [...this.lines.slice(this.next), ...lines];
    this.next = 0;
  }

  abandon(): void {
    this.lines = [];
    this.keys.clear();
  }

  private word(address: number): number {
    return this.apple.ram[address] | (this.apple.ram[address + 1] << 8);
  }
}
