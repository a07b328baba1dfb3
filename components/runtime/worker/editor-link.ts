import type { AppleIIe } from '../../../emulator/apple-iie.ts';
import { LINE_HEADER, LINE_OVERHEAD, type ProgramLine } from '../../../emulator/applesoft/program.ts';
import { PROGRAM_END, PROGRAM_START } from '../../../emulator/applesoft/zero-page.ts';
import type { Session } from '../../../emulator/session/session.ts';
import { storageRows } from '../../../emulator/source/as-stored.ts';
import { END_MARKER_SIZE } from '../../../emulator/source/program.ts';
import { applyEdits, type EditorRequest, editsBetween, type Lines } from '../line-edits.ts';
import type { Report } from '../protocol.ts';

/** NEW and LOAD leave a byte or two after a program's end marker. */
const SPARE_BYTES = 2;
/** A second is ample for the lines that a person can have typed ahead. */
const SETTLING_STEPS = 100;
const SETTLING_STEP_CYCLES = 10_000;
const TOO_BIG = 'The editor’s program is too big for memory, so LIST, RUN and SAVE here do not see all of it.';

const wordAt = (ram: Uint8Array, address: number): number => ram[address] | (ram[address + 1] << 8);
const sizeOf = (lines: Lines): number =>
  [...lines.values()].reduce((size, tokens) => size + LINE_OVERHEAD + tokens.length, 0);

/** In memory's order. Undefined if something, such as a picture, has overwritten the program. */
function programIn(ram: Uint8Array): ProgramLine[] | undefined {
  const lines: ProgramLine[] = [];
  let at = wordAt(ram, PROGRAM_START);
  for (; ram[at + 1] !== 0; at = wordAt(ram, at)) {
    const end = ram.indexOf(0, at + LINE_HEADER);
    if (end < 0 || wordAt(ram, at) <= end) return undefined;
    lines.push({ number: wordAt(ram, at + 2), tokens: ram.slice(at + LINE_HEADER, end) });
  }
  const trailer = ram.slice(at + END_MARKER_SIZE, wordAt(ram, PROGRAM_END));
  const hasTrailer = trailer.length > SPARE_BYTES && trailer.some(Boolean);
  return lines.map((line) => (hasTrailer && line === lines.at(-1) ? { ...line, trailer } : line));
}

function linesIn(ram: Uint8Array): Lines | undefined {
  const program = programIn(ram);
  return program && applyEdits(new Map(), program);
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
  private whole: readonly ProgramLine[] | undefined;
  /** What edits cannot show has changed: the order of the lines, or the bytes after them. */
  private isWholeNew = false;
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
    this.isWholeNew ||=
      request.kind === 'change' && `${storageRows(request.whole ?? [])}` !== `${storageRows(this.whole ?? [])}`;
    this.whole = request.whole;
    this.fault = request.fault;
    if (request.kind === 'open' && request.follow) this.see(this.editor);
  }

  /** Gives the machine the editor's program, unless it has it. */
  beforeCommand(): void {
    const { apple, editor } = this;
    if (!editor || !apple.atPrompt) return;
    this.look();
    const stored = this.intactLines();
    const isInStep = stored && !this.isWholeNew && editsBetween(stored, editor).length === 0;
    const fits = isInStep || apple.loadProgram(this.whole ?? editsBetween(new Map(), editor));
    const text = fits ? this.fault : TOO_BIG;
    if (text) this.report({ type: 'notice', text });
    this.fault = undefined;
    this.isWholeNew = false;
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
    if (edits.length === 0) return;
    const program = programIn(apple.ram) ?? [];
    this.whole = storageRows(program).length > 0 ? program : undefined;
    this.report({ type: 'edits', edits, whole: this.whole });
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
