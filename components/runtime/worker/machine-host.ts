import { notLoaded } from '../not-loaded.ts';
import type { Command, FromWorker, ReadRequest, ToWorker } from '../protocol.ts';
import { DiskShare } from './disk-share.ts';
import { HostedMachine } from './hosted-machine.ts';
import type { PartStore } from './part-store.ts';
import { type Clock, Scheduler } from './scheduler.ts';

/** All that the worker does, apart from its wiring: it holds the page's machines and passes commands to them. */
export class MachineHost {
  private readonly machines = new Map<number, HostedMachine>();
  private readonly clock: Clock;
  private readonly parts: PartStore;
  private readonly scheduler: Scheduler;
  private readonly diskShare: DiskShare;
  private readonly post: (message: FromWorker) => void;

  constructor(clock: Clock, parts: PartStore, post: (message: FromWorker) => void) {
    this.clock = clock;
    this.parts = parts;
    this.post = post;
    this.scheduler = new Scheduler(clock);
    this.diskShare = new DiskShare((diskChange) => post({ diskChange }));
  }

  receive(message: ToWorker): void {
    if ('storedDisk' in message) this.diskShare.offer(message.storedDisk, message.changesSeen);
    else if ('readId' in message) this.read(message.readId, message.request);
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
    return new HostedMachine(
      this.diskShare,
      this.parts,
      (run, reports) => this.post({ machineId, run, reports }),
      (machine) => this.scheduler.wake(machine),
    );
  }

  private async read(readId: number, request: ReadRequest): Promise<void> {
    const reader = await this.parts.load('reader');
    this.post({ readId, reading: reader ? reader(request) : notLoaded('The reader') });
  }
}
