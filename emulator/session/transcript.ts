import type { AppleIIe } from '../apple-iie.ts';
import { CURSOR_ROW, INVERSE_MASK, WINDOW_LEFT, WINDOW_WIDTH } from '../firmware/zero-page.ts';
import { RETURN } from './key-queue.ts';

const LINE_FEED = 10;
const SPACE = 32;
const FIRST_LOWER_CASE = 0x60;
const DELETE = 127;

/**
 * Turns the characters that reach the screen driver into lines as they read on the screen. A line is held until it
 * ends or the machine waits, because it may yet be written over, or turn out to be the prompt.
 */
export class Transcript {
  private readonly apple: AppleIIe;
  private readonly emit: (text: string) => void;
  private line = '';
  private sent = 0;
  private row = 0;
  /** The prompt starts with a Return, so an empty line is held back until it proves to be the program's. */
  private blankLineHeld = false;
  private inCommand = false;

  constructor(apple: AppleIIe, emit: (text: string) => void) {
    this.apple = apple;
    this.emit = emit;
  }

  /** Takes a character just before the screen driver does. */
  print(code: number): void {
    if (this.inCommand) this.inCommand = code !== RETURN;
    else if (code === RETURN || code === LINE_FEED) this.endLine();
    else if (code >= SPACE && code < DELETE) this.place(code);
  }

  /** The machine is at its prompt: drops the prompt, and the echo of the command to come. */
  skipCommand(): void {
    if (this.sent > 0) this.emit('\n');
    this.line = '';
    this.sent = 0;
    this.blankLineHeld = false;
    this.inCommand = true;
  }

  /** What comes next is a program's output, and starts a line. */
  startOver(): void {
    this.skipCommand();
    this.inCommand = false;
  }

  /** Sends what there is of the current line. */
  flush(): void {
    this.send('');
  }

  private place(code: number): void {
    const { ram, column, display } = this.apple;
    if (this.line && (ram[CURSOR_ROW] !== this.row || column < this.sent)) this.endLine();
    this.row = ram[CURSOR_ROW];
    // The primary character set has no inverse or flashing lower case, and shows punctuation for it.
    const folded = code >= FIRST_LOWER_CASE && ram[INVERSE_MASK] < 0x80 && !display.altCharset;
    const character = String.fromCharCode(folded ? code - 0x40 : code);
    if (column === this.line.length) this.line += character;
    else this.line = this.line.slice(0, column).padEnd(column) + character + this.line.slice(column + 1);
    if (column + 1 >= ram[WINDOW_LEFT] + ram[WINDOW_WIDTH]) this.endLine();
  }

  private endLine(): void {
    const isBlank = this.line === '';
    this.send(isBlank ? '' : '\n');
    this.line = '';
    this.sent = 0;
    this.blankLineHeld = isBlank;
  }

  private send(ending: string): void {
    const text = (this.blankLineHeld ? '\n' : '') + this.line.slice(this.sent) + ending;
    this.sent = this.line.length;
    this.blankLineHeld = false;
    if (text) this.emit(text);
  }
}
