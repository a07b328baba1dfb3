import { readFile } from '../../../emulator/source/read-file.ts';
import type { Command, FromWorker, ToWorker } from '../protocol.ts';
import { DiskShare } from './disk-share.ts';
import { HostedMachine } from './hosted-machine.ts';
import { type Clock, Scheduler } from './scheduler.ts';

/** All that the worker does, apart from its wiring: it holds the page's machines and passes commands to them. */
export class MachineHost {
  private readonly machines = new Map<number, HostedMachine>();
  private readonly clock: Clock;
  private readonly scheduler: Scheduler;
  private readonly diskShare: DiskShare;
  private readonly post: (message: FromWorker) => void;

  constructor(clock: Clock, post: (message: FromWorker) => void) {
    this.clock = clock;
    this.post = post;
    this.scheduler = new Scheduler(clock);
    this.diskShare = new DiskShare((diskChange) => post({ diskChange }));
  }

  receive(message: ToWorker): void {
    if ('storedDisk' in message) this.diskShare.offer(message.storedDisk, message.changesSeen);
    else if ('fileId' in message) this.openFile(message.fileId, message.bytes);
    else this.command(message.machineId, message.command);
  }

  private command(id: number, command: Command): void {
    const machine = this.machines.get(id) ?? this.newMachine(id);
    if (command.type === 'close') this.machines.delete(id);
    else this.machines.set(id, machine);
    machine.obey(command, this.clock.now());
    this.scheduler.wake(machine);
  }

  private newMachine(machineId: number): HostedMachine {
    return new HostedMachine(this.diskShare, (run, reports) => this.post({ machineId, run, reports }));
  }

  /** Done here because reading a program takes the interpreter's parser. */
  private openFile(fileId: number, bytes: Uint8Array): void {
    try {
      this.post({ fileId, file: readFile(bytes) });
    } catch (error) {
      this.post({ fileId, refusal: (error as Error).message });
    }
  }
}
