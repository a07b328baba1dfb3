import type { Monitor } from '../../emulator/video/phosphors.ts';
import { screenLines } from '../../emulator/video/text.ts';
import type { EditorRequest } from './line-edits.ts';
import {
  type Command,
  type DebugCommand,
  PAPER_LENGTH,
  type Program,
  type Report,
  type Snapshot,
  type SoundSpan,
  type Speed,
  type Status,
} from './protocol.ts';
import { Speaker } from './speaker.ts';
import { type Offer, sharedDisk } from './storage/shared-disk.ts';
import { BLANK_PICTURE, VideoMemory } from './video-memory.ts';
import type { Post, WorkerConnection } from './worker-connection.ts';

export interface Settings {
  readonly speed: Speed;
  readonly monitor: Monitor;
  readonly muted: boolean;
  readonly capsLock: boolean;
  /** The key bar's Control, which holds for one key. */
  readonly control: boolean;
}

/** The worker's reports, after the controller has taken them in, and changes made on the page's side. */
export type MachineEvent = Report | { readonly type: 'settings' | 'paddle' };

type Input = Extract<Command, { type: 'keys' | 'keyDown' | 'paddle' | 'button' }>;

/** Owns one machine in the worker. Views read its state, subscribe to its events and call its methods. */
export class MachineController {
  readonly video = new VideoMemory();
  /** Undefined while there is no machine. */
  status: Status | undefined;
  settings: Settings = { speed: 'normal', monitor: 'color', muted: false, capsLock: true, control: false };
  /** Where the paddles were last turned to. They stay there from run to run. */
  readonly paddles = [127, 127, 127, 127];
  paper = '';
  /** Something for the reader to know that does not stop the machine. */
  notice: string | undefined;
  /** What the reader may do about the shared disk. It stays until they choose. */
  offer: Offer | undefined;
  /** False keeps a machine that started by itself quiet until the reader touches it. */
  audible = false;

  private readonly getConnection: () => WorkerConnection;
  private readonly listeners = new Set<(event: MachineEvent) => void>();
  private connection: WorkerConnection | undefined;
  private post: Post | undefined;
  /** Commands given while a start is still being prepared. */
  private held: Command[] | undefined;
  private run = 0;
  private visible = true;
  private breakpoints: readonly number[] = [];
  private diskToInsert: Uint8Array | undefined;
  private snapshotRequests: ((snapshot: Snapshot | undefined) => void)[] = [];
  private speaker: Speaker | undefined;
  /** Ends the wait of the `start` that is under way. */
  private endStart: (() => void) | undefined;
  private stopWatchingDisk: (() => void) | undefined;

  constructor(getConnection: () => WorkerConnection) {
    this.getConnection = getConnection;
  }

  get screenText(): string {
    return screenLines(this.video).join('\n');
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: MachineEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Switches the machine off and on, and gives it the program; `paused` holds it at the first statement. */
  async start(program: Program, paused = false): Promise<void> {
    const run = ++this.run;
    this.endStart?.();
    this.held = [];
    this.paper = '';
    this.notice = undefined;
    this.take({ type: 'picture', picture: BLANK_PICTURE });
    try {
      const connection = this.getConnection();
      const post = (connection === this.connection && this.post) || this.connect(connection);
      if (program.sharedDisk) await this.useSharedDisk(connection);
      if (run !== this.run || !connection.alive) return;
      post({ type: 'speed', speed: this.settings.speed });
      post({ type: 'visible', visible: this.visible });
      post({ type: 'breakpoints', lines: this.breakpoints });
      if (this.diskToInsert) post({ type: 'insertDisk', image: this.diskToInsert });
      post({ type: 'start', run, program, paused });
      for (const [index, position] of this.paddles.entries()) post({ type: 'paddle', index, position });
      this.held?.forEach(post);
      this.held = this.diskToInsert = undefined;
      await new Promise<void>((resolve) => {
        this.endStart = resolve;
      });
    } catch (error) {
      if (run !== this.run) return;
      // The last program would run on, unseen.
      this.post?.({ type: 'stop' });
      this.take({ type: 'failure', message: error instanceof Error ? error.message : String(error) });
    }
  }

  stop(): void {
    this.send({ type: 'stop' });
  }

  /** Control-Reset. */
  reset(): void {
    this.send({ type: 'reset' });
  }

  input(input: Input): void {
    this.send(input);
    if (input.type !== 'paddle') return;
    this.paddles[input.index] = input.position;
    this.emit({ type: 'paddle' });
  }

  paste(text: string): void {
    this.tell(undefined);
    this.send({ type: 'paste', text });
  }

  /** Keeps the machine's program in step with an editor's. */
  tellEditor(request: EditorRequest): void {
    this.send({ type: 'editor', request });
  }

  debug(command: DebugCommand): void {
    if (command.type === 'breakpoints') this.breakpoints = command.lines;
    this.send(command);
  }

  /** The machine's own disk from now on; with no machine yet, from the next start. Undefined ejects it. */
  insertDisk(image: Uint8Array | undefined): void {
    if (this.post && this.connection?.alive) this.send({ type: 'insertDisk', image });
    else this.diskToInsert = image;
  }

  /** A copy of the machine's memory and its disk, which may be 32 MB; undefined when there is no machine. */
  snapshot({ withDisk = true } = {}): Promise<Snapshot | undefined> {
    return new Promise((resolve) => {
      if (!this.connection?.alive || !this.post) return resolve(undefined);
      this.snapshotRequests.push(resolve);
      this.post({ type: 'snapshot', withDisk });
    });
  }

  configure(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
    if (changes.speed) this.send({ type: 'speed', speed: changes.speed });
    if (changes.muted) this.speaker?.silence();
    this.emit({ type: 'settings' });
  }

  /** A machine that is out of view runs on, but reports less often. */
  setVisible(visible: boolean): void {
    this.visible = visible;
    this.send({ type: 'visible', visible });
  }

  tell(text: string | undefined): void {
    this.take({ type: 'notice', text });
  }

  /** Frees the machine. A later `start` makes a new one. */
  close(): void {
    this.run++;
    this.post?.({ type: 'close' });
    this.stopWatchingDisk?.();
    this.post = this.stopWatchingDisk = undefined;
    this.forgetMachine();
  }

  private connect(connection: WorkerConnection): Post {
    this.connection = connection;
    this.post = connection.open((reports, run = this.run) => {
      for (const report of reports) if (run === this.run || report.type === 'snapshot') this.take(report);
    });
    return this.post;
  }

  private async useSharedDisk(connection: WorkerConnection): Promise<void> {
    this.stopWatchingDisk?.();
    this.stopWatchingDisk = sharedDisk().watch((notice, offer) => {
      this.offer = offer;
      this.tell(notice ?? this.notice);
    });
    await sharedDisk().connect(connection);
  }

  private send(command: Command): void {
    if (this.held) this.held.push(command);
    else this.post?.(command);
  }

  private take(report: Report): void {
    if (report.type === 'picture') this.video.update(report.picture);
    else if (report.type === 'start') this.endStart?.();
    else if (report.type === 'status') this.status = report.status;
    else if (report.type === 'printer') this.paper = (this.paper + report.text).slice(-PAPER_LENGTH);
    else if (report.type === 'notice') this.notice = report.text;
    else if (report.type === 'sound') this.play(report.span);
    else if (report.type === 'snapshot') this.snapshotRequests.shift()?.(report.snapshot);
    else if (report.type === 'failure') this.forgetMachine();
    this.emit(report);
  }

  private forgetMachine(): void {
    this.status = this.held = undefined;
    this.endStart?.();
    this.speaker?.silence();
    for (const resolve of this.snapshotRequests.splice(0)) resolve(undefined);
  }

  private play(span: SoundSpan): void {
    if (!this.audible || this.settings.muted) return;
    try {
      this.speaker ??= new Speaker();
      this.speaker.play(span);
    } catch {
      this.tell('This browser cannot play the sound.');
    }
  }

  private emit(event: MachineEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
