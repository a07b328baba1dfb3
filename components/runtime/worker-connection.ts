import type { SourceFile } from '../../emulator/source/open-file.ts';
import type { Command, DiskChange, FromWorker, Report, ToWorker } from './protocol.ts';
import { startWorker, WORKER_BLOCKED } from './start-worker.ts';

/** `run` is undefined for news that concerns the machine whatever it is running. */
type Receiver = (reports: readonly Report[], run?: number) => void;

export type Post = (command: Command) => void;

interface Opening {
  readonly resolve: (file: SourceFile) => void;
  readonly reject: (error: Error) => void;
}

let current: WorkerConnection | undefined;

/** The page's one worker. When it fails every machine is told, and the next `get` starts another. */
export class WorkerConnection {
  onDiskChange: ((change: DiskChange) => void) | undefined;

  private readonly worker = startWorker();
  private readonly receivers = new Map<number, Receiver>();
  private readonly openings = new Map<number, Opening>();
  private lastId = 0;

  static get(): WorkerConnection {
    current ??= new WorkerConnection();
    return current;
  }

  /** Starts the worker if need be, and has it switch a machine on and off, so that the next one starts sooner. */
  static warmUp(): void {
    if (current) return;
    const post = WorkerConnection.get().open(() => {});
    post({ type: 'start', run: 0, program: { source: '10 END', dos: true, sharedDisk: false }, paused: false });
    post({ type: 'close' });
  }

  private constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ('diskChange' in data) this.onDiskChange?.(data.diskChange);
      else if ('file' in data) this.openings.get(data.fileId)?.resolve(data.file);
      else if ('refusal' in data) this.openings.get(data.fileId)?.reject(new Error(data.refusal));
      else this.receivers.get(data.machineId)?.(data.reports, data.run);
    };
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.fail(event.message ? `The emulator crashed (${event.message}).` : WORKER_BLOCKED);
    };
  }

  get alive(): boolean {
    return current === this;
  }

  /** Makes a machine, and returns the function that commands it. */
  open(receiver: Receiver): Post {
    const machineId = ++this.lastId;
    this.receivers.set(machineId, receiver);
    return (command) => {
      if (command.type === 'close') this.receivers.delete(machineId);
      this.post({ machineId, command });
    };
  }

  /** Tells a file's kind and reads it. Rejects with a message that names the cause. */
  openFile(bytes: Uint8Array): Promise<SourceFile> {
    const fileId = ++this.lastId;
    this.post({ fileId, bytes });
    return new Promise<SourceFile>((resolve, reject) => this.openings.set(fileId, { resolve, reject })).finally(() =>
      this.openings.delete(fileId),
    );
  }

  post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  private fail(message: string): void {
    if (!this.alive) return;
    current = undefined;
    this.worker.terminate();
    for (const receiver of this.receivers.values()) receiver([{ type: 'failure', message }]);
    for (const { reject } of this.openings.values()) reject(new Error(message));
  }
}
