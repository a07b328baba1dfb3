import { RANDOM_SEED } from '../../../emulator/applesoft/zero-page.ts';
import type { DiskSystem } from '../../../emulator/disks/disk.ts';
import { CYCLES_PER_SECOND } from '../../../emulator/hardware/clock.ts';
import { RecordableIIe } from '../../../emulator/history/recordable-iie.ts';
import { SourceError } from '../../../emulator/source/listing.ts';
import type { Command, Program, Report, Speed } from '../protocol.ts';
import type { DiskShare } from './disk-share.ts';
import { OwnDisks } from './own-disks.ts';
import { Run } from './run.ts';
import type { Paced } from './scheduler.ts';

/** How often a running machine tells the page what it has done, in milliseconds. */
const REPORT_INTERVAL = { visible: 15, hidden: 200 };
const DISK_INTERVAL = 500;
const SEED_SIZE = 5;

type Send = (run: number, reports: readonly Report[]) => void;

/** One element's machine: what lasts from run to run, and the commands that it obeys. */
export class HostedMachine implements Paced {
  speed: Speed = 'normal';

  private readonly diskShare: DiskShare;
  private readonly send: Send;
  private current: Run | undefined;
  private runNumber = 0;
  private visible = true;
  private breakpoints: readonly number[] = [];
  private readonly ownDisks = new OwnDisks();
  private system: DiskSystem = 'dos33';
  private reportedAt = 0;
  private diskSentAt = 0;
  private waitingSince: number | undefined;
  private lastSeed: Uint8Array | undefined;

  constructor(diskShare: DiskShare, send: Send) {
    this.diskShare = diskShare;
    this.send = send;
  }

  get busy(): boolean {
    return this.current?.busy ?? false;
  }

  obey(command: Command, now: number): void {
    try {
      this.passIdleTime(now);
      if (command.type === 'start') this.start(command.run, command.program, command.paused);
      else if (command.type === 'close') this.switchOff();
      else if (command.type === 'speed') this.speed = command.speed;
      else if (command.type === 'visible') this.visible = command.visible;
      else if (command.type === 'breakpoints') this.setBreakpoints(command.lines);
      else if (command.type === 'insertDisk') this.insertDisk(command.image);
      else if (command.type === 'snapshot')
        this.send(this.runNumber, [{ type: 'snapshot', snapshot: this.current?.snapshot(command.withDisk) }]);
      else this.current?.obey(command);
    } catch (error) {
      this.fail(error);
    }
  }

  advance(cycles: number): number {
    try {
      return this.current?.advance(cycles, this.diskShare) ?? 0;
    } catch (error) {
      this.fail(error);
      return 0;
    }
  }

  report(now: number): void {
    const { current, busy } = this;
    if (!current) return;
    current.endTurn();
    const reports = current.takeSound();
    if (!busy || now - this.reportedAt >= REPORT_INTERVAL[this.visible ? 'visible' : 'hidden']) {
      this.reportedAt = now;
      this.storeDisk(current, now);
      reports.push(...current.takeNews());
    }
    if (reports.length > 0) this.send(this.runNumber, reports);
    if (!busy && current.apple.waiting) this.waitingSince ??= now;
  }

  private start(runNumber: number, program: Program, paused: boolean): void {
    this.switchOff();
    this.runNumber = runNumber;
    const { diskShare, ownDisks } = this;
    const { dos, model } = program;
    this.system = dos === 'prodos' ? 'prodos' : 'dos33';
    const shares = program.sharedDisk && this.system === 'dos33' && !ownDisks.insertedFor('dos33');
    const apple = new RecordableIIe({ dos, model, disk: shares ? diskShare.image : ownDisks.diskFor(this.system) });
    if (program.keepSeed && this.lastSeed) apple.ram.set(this.lastSeed, RANDOM_SEED);
    if (apple.disk && shares) diskShare.adopt(apple.disk);
    else if (apple.disk) ownDisks.keep(this.system, apple.disk);
    apple.onDiskWrite = () => {
      if (this.current) this.current.diskWrites++;
      if (apple.disk === diskShare.image) diskShare.noteWrite(this);
    };
    apple.onDiskErase = () => {
      if (apple.disk === diskShare.image) diskShare.noteErase();
    };
    this.current = new Run(apple, program);
    this.setBreakpoints(this.breakpoints);
    if (paused) apple.debugger.pause();
    this.send(runNumber, [{ type: 'start' }]);
  }

  private switchOff(): void {
    this.lastSeed = this.current?.apple.ram.slice(RANDOM_SEED, RANDOM_SEED + SEED_SIZE) ?? this.lastSeed;
    this.current = this.waitingSince = undefined;
    this.reportedAt = Number.NEGATIVE_INFINITY;
    this.diskShare.release(this);
  }

  /** A waiting machine is not run, but its counter at 78 and 79 must move as if it were. */
  private passIdleTime(now: number): void {
    if (this.waitingSince === undefined) return;
    this.current?.apple.idle(Math.round(((now - this.waitingSince) * CYCLES_PER_SECOND) / 1000));
    this.waitingSince = undefined;
  }

  private setBreakpoints(lines: readonly number[]): void {
    this.breakpoints = lines;
    const breakpoints = this.current?.apple.debugger.breakpoints;
    breakpoints?.clear();
    for (const line of lines) breakpoints?.add(line);
  }

  /** A disk of the other system waits for the next start. */
  private insertDisk(image: Uint8Array | undefined): void {
    const disk = image ?? this.diskShare.image;
    const suitsMachine = this.ownDisks.insert(image) === this.system;
    this.diskShare.release(this);
    if (disk && suitsMachine && this.current?.apple.disk) this.current.apple.insertDisk(disk);
  }

  private storeDisk({ phase }: Run, now: number): void {
    if (phase === 'prompt') this.diskShare.release(this);
    else if (phase !== 'running' || now - this.diskSentAt >= DISK_INTERVAL) {
      this.diskSentAt = now;
      this.diskShare.sendChanges();
    }
  }

  /** One machine's fault is not the worker's: the others run on. */
  private fail(error: unknown): void {
    this.switchOff();
    const message = error instanceof SourceError ? error.message : `The emulator crashed (${error}).`;
    this.send(this.runNumber, [{ type: 'failure', message }]);
  }
}
