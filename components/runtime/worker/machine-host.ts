import type { FromWorker, ToWorker } from '../protocol.ts';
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
    if ('storedDisk' in message) {
      this.diskShare.offer(message.storedDisk, message.changesSeen);
      return;
    }
    const { machineId: id, command } = message;
    const machine =
      this.machines.get(id) ??
      new HostedMachine(this.diskShare, (run, reports) => this.post({ machineId: id, run, reports }));
    if (command.type === 'close') this.machines.delete(id);
    else this.machines.set(id, machine);
    machine.obey(command, this.clock.now());
    this.scheduler.wake(machine);
  }
}
