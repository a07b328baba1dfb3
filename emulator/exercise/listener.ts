import type { AppleIIe } from '../apple-iie.ts';
import { RETURN } from '../session/key-queue.ts';
import type { VideoState } from '../video/index.ts';

const LINE_FEED = 10;
const SPACE = 32;
const DELETE = 127;
const TEXT_PAGE_END = 0x800;
const VIDEO_END = 0x6000;
const PROMPT = '\n]';

/** Hears what a program prints and sounds. Unlike a transcript, it keeps a line whole however the screen wraps it. */
export class Listener {
  /** The times of the speaker's movements, in cycles. */
  clicks: number[] = [];

  private readonly apple: AppleIIe;
  private heard = '';
  private nextColumn = 0;
  private inEcho = false;
  /** The text page as it was at the last Return, since the prompt may scroll it or write over it. */
  private readonly beforeReturn = new Uint8Array(TEXT_PAGE_END);

  constructor(apple: AppleIIe) {
    this.apple = apple;
    apple.onPrint = (code) => this.hear(code);
    apple.onSpeaker = (cycle) => this.clicks.push(cycle);
  }

  /** All since `forget`, without the prompt that follows the program. */
  get text(): string {
    return this.prompted ? this.heard.slice(0, -PROMPT.length) : this.heard;
  }

  /** A copy of the screen as the program has it, or left it. */
  get video(): VideoState {
    const { ram, auxRam, display } = this.apple;
    const copy = { ram: ram.slice(0, VIDEO_END), auxRam: auxRam.slice(0, VIDEO_END), display };
    if (this.prompted) copy.ram.set(this.beforeReturn);
    return copy;
  }

  forget(): void {
    this.heard = '';
    this.clicks = [];
  }

  dropPrompt(): void {
    this.heard = this.text;
  }

  /** A line is about to be typed, which is not the program's output. */
  skipEcho(): void {
    this.inEcho = true;
  }

  private get prompted(): boolean {
    return this.apple.atPrompt && this.heard.endsWith(PROMPT);
  }

  private hear(code: number): void {
    const { column, ram, display } = this.apple;
    if (code === RETURN || code === LINE_FEED) {
      this.beforeReturn.set(ram.subarray(0, TEXT_PAGE_END));
      if (!this.inEcho) this.heard += '\n';
      this.inEcho = false;
      this.nextColumn = 0;
    } else if (!this.inEcho && code >= SPACE && code < DELETE) {
      // A comma, HTAB or VTAB moves the cursor and prints nothing.
      const gap = column < this.nextColumn ? '\n'.padEnd(column + 1) : ' '.repeat(column - this.nextColumn);
      this.heard += gap + String.fromCharCode(code);
      this.nextColumn = (column + 1) % (display.columns80 ? 80 : 40);
    }
  }
}
