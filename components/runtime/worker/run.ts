import { explainError } from '../../../emulator/explain/index.ts';
import type { RecordableIIe } from '../../../emulator/history/recordable-iie.ts';
import { Session } from '../../../emulator/session/session.ts';
import type { SourceNote } from '../../../emulator/source/listing.ts';
import { type Command, PAPER_LENGTH, type Program, type Report, type Snapshot, type Status } from '../protocol.ts';
import type { DiskShare } from './disk-share.ts';
import { EditorLink } from './editor-link.ts';
import { PictureTracker } from './picture-tracker.ts';
import { SoundRecorder } from './sound-recorder.ts';
import { TimeTravel } from './time-travel.ts';

/** Lines being given to the machine take no time: up to this many cycles a slice are free, in small steps. */
const FREE_STEPS = 50;
const FREE_STEP_CYCLES = 10_000;
/** The first twentieth of a second is free too, which makes up for the time that starting took. */
const HEAD_START = 50_000;
const RETURN = 13;

function printable(code: number): string {
  if (code === RETURN) return '\n';
  return code < 32 || code === 127 ? '' : String.fromCharCode(code);
}

/** One machine from being switched on, and what it has done that the page has not yet been told. */
export class Run {
  /** At the present, where it stands still while an earlier moment is on show. */
  readonly apple: RecordableIIe;
  readonly session: Session;
  readonly editor: EditorLink;
  diskWrites = 0;

  private readonly picture = new PictureTracker();
  private readonly travel: TimeTravel;
  private sound = new SoundRecorder();
  private readonly events: Report[] = [];
  private output = '';
  private printed = '';
  private sentStatus = '';
  private wantedKeys = false;
  private headStart = HEAD_START;
  private endIsDue: boolean;
  private diskRevision: number | undefined;

  constructor(apple: RecordableIIe, program: Program) {
    this.apple = apple;
    this.endIsDue = program.source !== undefined;
    apple.onError = (error) => this.events.push({ type: 'error', error, explanation: explainError(apple, error) });
    this.session = new Session(apple, program);
    this.editor = new EditorLink(apple, this.session, (report) => this.events.push(report));
    this.session.onOutput = (text) => {
      this.output += text;
    };
    this.travel = new TimeTravel(apple, {
      jumped: () => {
        this.sound = new SoundRecorder();
      },
      tookOver: (text) => {
        this.session.startOver();
        this.events.push({ type: 'tookOver' });
        if (text) this.events.push({ type: 'notice', text });
      },
    });
    apple.onSpeaker = this.travel.rewinder.onSpeaker = (cycle) => this.sound.toggle(cycle);
    apple.onPrinter = (code) => {
      this.printed += printable(code & 0x7f);
    };
    this.note(this.session.notes);
  }

  get busy(): boolean {
    const { inPast, shown } = this.travel.rewinder;
    return inPast ? !shown.debugger.paused : !this.session.idle;
  }

  get phase(): Status['phase'] {
    const apple = this.travel.rewinder.shown;
    if (apple.halt !== undefined) return 'halted';
    if (apple.debugger.paused) return 'paused';
    if (this.busy) return 'running';
    return apple.atPrompt || apple.inMonitor ? 'prompt' : 'input';
  }

  advance(cycles: number, share: DiskShare): number {
    const { apple, session } = this;
    const { rewinder } = this.travel;
    if (rewinder.inPast) return rewinder.replay(cycles);
    if (share.revision !== this.diskRevision && share.image === apple.disk) rewinder.history.noteDiskChange();
    for (let step = 0; step < FREE_STEPS && session.loading; step++) session.run(FREE_STEP_CYCLES);
    if (this.headStart > 0) session.run(this.headStart);
    this.headStart = 0;
    const before = apple.cycles;
    session.run(cycles);
    this.wantedKeys ||= session.wantsKeys;
    this.diskRevision = share.revision;
    return apple.cycles - before;
  }

  obey(command: Command): void {
    const { apple, session, travel } = this;
    travel.notice(command);
    switch (command.type) {
      case 'stop':
      case 'reset':
        session[command.type]();
        break;
      case 'pause':
      case 'step':
      case 'resume':
        travel.rewinder.shown.debugger[command.type]();
        break;
      case 'keys':
        if (!command.repeat || session.keysQueued === 0) session.type(command.codes);
        break;
      case 'paste':
        this.paste(command.text);
        break;
      case 'editor':
        this.editor.obey(command.request);
        break;
      case 'keyDown':
        apple.setKeyDown(command.down);
        break;
      case 'paddle':
        apple.setPaddle(command.index, command.position);
        break;
      case 'button':
        apple.setButton(command.index, command.down);
    }
  }

  snapshot(withDisk: boolean): Snapshot {
    const { rewinder, disk, hindsight } = this.travel;
    const { ram, stackPointer } = rewinder.shown;
    return {
      memory: ram,
      stackPointer,
      position: rewinder.shown.debugger.position,
      disk: withDisk ? disk : undefined,
      hindsight,
    };
  }

  paste(text: string): void {
    try {
      this.editor.beforeCommand();
      this.note(this.session.paste(text));
    } catch (error) {
      this.events.push({ type: 'notice', text: `Nothing was pasted. ${(error as Error).message}` });
    }
  }

  endTurn(): void {
    this.travel.tend();
  }

  takeSound(): Report[] {
    const span = this.sound.take(this.travel.rewinder.shown.cycles);
    return span ? [{ type: 'sound', span }] : [];
  }

  /** The picture comes first, so that whoever hears of output or of the end can read it on the screen. */
  takeNews(): Report[] {
    const { output, printed } = this;
    const reports: Report[] = [];
    this.editor.look();
    const picture = this.picture.changes(this.travel.rewinder.shown);
    if (picture) reports.push({ type: 'picture', picture });
    const status = this.status();
    if (JSON.stringify(status) !== this.sentStatus) reports.push({ type: 'status', status });
    if (printed) reports.push({ type: 'printer', text: printed.slice(-PAPER_LENGTH) });
    if (output) reports.push({ type: 'output', text: output });
    if (this.endIsDue && this.session.finished) {
      this.events.push({ type: 'end' });
      this.endIsDue = false;
    }
    this.sentStatus = JSON.stringify(status);
    this.output = this.printed = '';
    return reports.concat(this.events.splice(0));
  }

  private status(): Status {
    const { phase, wantedKeys, diskWrites } = this;
    const { shown: apple, inPast } = this.travel.rewinder;
    return {
      phase,
      message: apple.halt ?? apple.hint,
      suggestion: apple.suggestion,
      wantsKeys: wantedKeys,
      usesPaddles: apple.paddleReads > 0,
      diskWrites,
      pausedAt: phase === 'paused' ? apple.cycles : undefined,
      inPast,
    };
  }

  private note(notes: readonly SourceNote[]): void {
    if (notes.length === 0) return;
    const more = notes.length > 1 ? ` (And ${notes.length - 1} more.)` : '';
    this.events.push({ type: 'notice', text: notes[0].message + more });
  }
}
