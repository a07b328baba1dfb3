import type { AppleIIe } from '../../../emulator/apple-iie.ts';
import { LINE_HEADER, LINE_OVERHEAD } from '../../../emulator/applesoft/program.ts';
import { PROGRAM_END, PROGRAM_START } from '../../../emulator/applesoft/zero-page.ts';
import type { Session } from '../../../emulator/session/session.ts';
import { applyEdits, type EditorRequest, editsBetween, type Lines } from '../line-edits.ts';
import type { Report } from '../protocol.ts';

/** So few are stored as if typed, which keeps any machine code that follows the program. */
const FEW_EDITS = 8;
/** A second is ample for the lines that a person can have typed ahead. */
const SETTLING_STEPS = 100;
const SETTLING_STEP_CYCLES = 10_000;
const TOO_BIG = 'The editor’s program is too big for memory, so LIST, RUN and SAVE here do not see all of it.';

const wordAt = (ram: Uint8Array, address: number): number => ram[address] | (ram[address + 1] << 8);
const sizeOf = (lines: Lines): number =>
  [...lines.values()].reduce((size, tokens) => size + LINE_OVERHEAD + tokens.length, 0);

/** Undefined if something, such as a picture, has overwritten the program. */
function linesIn(ram: Uint8Array): Lines | undefined {
  const lines: Lines = new Map();
  for (let at = wordAt(ram, PROGRAM_START); ram[at + 1] !== 0; at = wordAt(ram, at)) {
    const end = ram.indexOf(0, at + LINE_HEADER);
    if (end < 0 || wordAt(ram, at) <= end) return undefined;
    lines.set(wordAt(ram, at + 2), ram.slice(at + LINE_HEADER, end));
  }
  return lines;
}

/**
 * Keeps an editor's program and the machine's the same. The editor's changes go in only when a command is typed,
 * since storing a line clears the variables. What such commands do to the program is reported; what a run that the
 * page started does to it is not, and is undone at the first command.
 */
export class EditorLink {
  private readonly apple: AppleIIe;
  private readonly session: Session;
  private readonly report: (report: Report) => void;
  /** Undefined for a machine that has no editor to keep in step with. */
  private editor: Lines | undefined;
  private fault: string | undefined;
  /** The machine's program when it was last looked at, from the first command on. */
  private seen: Lines | undefined;
  private seenEnd = 0;

  constructor(apple: AppleIIe, session: Session, report: (report: Report) => void) {
    this.apple = apple;
    this.session = session;
    this.report = report;
    session.onCommandKey = () => this.beforeCommand();
  }

  obey(request: EditorRequest): void {
    if (request.kind === 'settle') {
      this.settle();
      return;
    }
    this.editor = applyEdits(this.editor ?? new Map(), request.edits);
    this.fault = request.fault;
    if (request.kind === 'open' && request.follow) this.see(this.editor);
  }

  /** Gives the machine the editor's program, unless it has it. */
  beforeCommand(): void {
    const { apple, editor } = this;
    if (!editor || !apple.atPrompt) return;
    this.look();
    const stored = this.intactLines();
    const edits = editsBetween(stored ?? new Map(), editor);
    // Before the first command, the run may have left the program in any state.
    const fits =
      stored && edits.length <= (this.seen ? FEW_EDITS : 0)
        ? edits.every(({ number, tokens }) => apple.storeLine(number, tokens))
        : apple.loadProgram(editsBetween(new Map(), editor));
    const text = fits ? this.fault : TOO_BIG;
    if (text) this.report({ type: 'notice', text });
    this.fault = undefined;
    this.see(linesIn(apple.ram) ?? new Map());
  }

  /** Reports what commands have done to the program since the last look. */
  look(): void {
    const { apple, editor, seen } = this;
    const stored = editor && seen && apple.atPrompt && this.intactLines();
    if (!stored) return;
    const changedInEditor = new Set(editsBetween(seen, editor).map(({ number }) => number));
    const edits = editsBetween(seen, stored).filter(({ number }) => !changedInEditor.has(number));
    applyEdits(editor, edits);
    this.see(stored);
    if (edits.length > 0) this.report({ type: 'edits', edits });
  }

  /** Deleting lines moves the program's end. One that is shorter without that was cut off by HGR, or by a POKE. */
  private intactLines(): Lines | undefined {
    const { ram } = this.apple;
    const lines = linesIn(ram);
    const isShorter = lines && this.seen && sizeOf(lines) < sizeOf(this.seen);
    return isShorter && wordAt(ram, PROGRAM_END) === this.seenEnd ? undefined : lines;
  }

  private see(lines: Lines): void {
    this.seen = new Map(lines);
    this.seenEnd = wordAt(this.apple.ram, PROGRAM_END);
  }

  private settle(): void {
    const { apple, session } = this;
    const isBusy = (): boolean => !session.idle && apple.currentLine === undefined;
    for (let step = 0; step < SETTLING_STEPS && isBusy(); step++) session.run(SETTLING_STEP_CYCLES);
    this.look();
    this.report({ type: 'edits', edits: [], settled: true });
  }
}
