import type { Command, DiskChange, FromWorker, Reading, ReadRequest, Report, ToWorker } from './protocol.ts';
import EmulatorWorker from './worker/main.ts?worker&inline';

const BLOCKED =
  'The emulator could not start: its worker was blocked. This page’s Content-Security-Policy must allow worker-src blob:.';

/** `run` is undefined for news that concerns the machine whatever it is running. */
type Receiver = (reports: readonly Report[], run?: number) => void;

/** A command that is still being made holds up those that follow it. */
export type Outgoing = Command | Promise<Command>;
export type Post = (command: Outgoing) => void;

let current: WorkerConnection | undefined;

/** The page's one worker. When it fails every machine is told, and the next `get` starts another. */
export class WorkerConnection {
  onDiskChange: ((change: DiskChange) => void) | undefined;

  private readonly worker = new EmulatorWorker();
  private readonly receivers = new Map<number, Receiver>();
  private readonly readings = new Map<number, (reading: Reading) => void>();
  private lastId = 0;

  static get(): WorkerConnection {
    try {
      current ??= new WorkerConnection();
      return current;
    } catch {
      throw new Error(BLOCKED);
    }
  }

  /** Starts the worker if need be, and has it switch a machine on and off, so that the next one starts sooner. */
  static warmUp(): void {
    if (current) return;
    const post = WorkerConnection.get().open(() => {});
    post({
      type: 'start',
      run: 0,
      program: { setup: { lines: [], notes: [] }, dos: true, sharedDisk: false },
      paused: false,
    });
    post({ type: 'close' });
  }

  private constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ('diskChange' in data) this.onDiskChange?.(data.diskChange);
      else if ('readId' in data) this.readings.get(data.readId)?.(data.reading);
      else this.receivers.get(data.machineId)?.(data.reports, data.run);
    };
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.fail(event.message ? `The emulator crashed (${event.message}).` : BLOCKED);
    };
  }

  get alive(): boolean {
    return current === this;
  }

  /** Makes a machine, and returns the function that commands it. */
  open(receiver: Receiver): Post {
    const machineId = ++this.lastId;
    this.receivers.set(machineId, receiver);
    let sent = Promise.resolve();
    return (outgoing) => {
      sent = sent.then(async () => {
        const command = await outgoing;
        if (command.type === 'close') this.receivers.delete(machineId);
        this.post({ machineId, command });
      });
    };
  }

  readonly read = async (request: ReadRequest): Promise<Reading> => {
    const readId = ++this.lastId;
    this.post({ readId, request });
    const reading = await new Promise<Reading>((resolve) => this.readings.set(readId, resolve));
    this.readings.delete(readId);
    return reading;
  };

  post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  private fail(message: string): void {
    if (!this.alive) return;
    current = undefined;
    this.worker.terminate();
    for (const receiver of this.receivers.values()) receiver([{ type: 'failure', message }]);
    for (const answer of this.readings.values()) answer(message);
  }
}
