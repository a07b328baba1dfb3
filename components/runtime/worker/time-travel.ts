import { CYCLES_PER_SECOND } from '../../../emulator/hardware/clock.ts';
import type { Profile } from '../../../emulator/history/profile.ts';
import type { RecordableIIe } from '../../../emulator/history/recordable-iie.ts';
import { Rewinder } from '../../../emulator/history/rewinder.ts';
import type { Hindsight, HistoryCommand, Views } from '../history-protocol.ts';
import type { Command } from '../protocol.ts';

const TRACED_STATEMENTS = 50;
/** Time by line that is asked for late is counted from this far back. */
const PROFILED_PAST = 330 * CYCLES_PER_SECOND;
const ON_A_COPY =
  'The disk has changed since that moment, so the program goes on with a copy of it as it was. What it writes there is not kept.';

/** What a run must do as the moment on show changes. */
export interface Traveller {
  /** The clock on show has jumped. */
  jumped(): void;
  /** The past has become the present. */
  tookOver(notice: string | undefined): void;
}

/** Obeys the inspector's commands about a run's past, and decides when the reader has done something new there. */
export class TimeTravel {
  readonly rewinder: Rewinder;
  private readonly live: RecordableIIe;
  private readonly run: Traveller;
  private inspected = false;
  private tracing = false;
  private profile: Profile | undefined;
  private changeMissed = false;
  /** While the drive holds a copy of the disk as it once was. */
  private swapped: { readonly disk: Uint8Array; readonly copy: Uint8Array | undefined } | undefined;

  constructor(live: RecordableIIe, run: Traveller) {
    this.live = live;
    this.run = run;
    this.rewinder = new Rewinder(live);
  }

  /** The reader's own disk, whatever is in the drive. */
  get disk(): Uint8Array | undefined {
    const { swapped, live } = this;
    return swapped && swapped.copy === live.disk ? swapped.disk : live.disk;
  }

  get hindsight(): Hindsight | undefined {
    const { rewinder, changeMissed } = this;
    const { origin, earliest } = rewinder.history;
    if (origin === undefined || earliest === undefined) return undefined;
    return {
      timeline: { origin, earliest, shown: rewinder.shown.cycles, present: this.live.cycles, place: rewinder.place },
      changeMissed,
      trace: this.tracing ? rewinder.trace(TRACED_STATEMENTS) : undefined,
      times: this.profile?.times,
    };
  }

  /** Sees each command before the machine does. */
  notice(command: Command): void {
    this.changeMissed &&= command.type === 'paddle' || command.type === 'keyDown';
    if (command.type === 'history') this.obey(command.request);
    else if (this.rewinder.inPast && this.isNew(command)) this.takeOver();
  }

  /** Once a turn. */
  tend(): void {
    const { live, disk } = this;
    this.rewinder.history.tend();
    if (this.inspected && (live.waiting || live.debugger.paused)) this.rewinder.prepare();
    if (!this.swapped || !live.atPrompt) return;
    if (disk) live.insertDisk(disk);
    this.swapped = undefined;
  }

  private obey(request: HistoryCommand): void {
    const { rewinder } = this;
    const before = rewinder.shown.cycles;
    this.inspected = request.type !== 'close';
    if (request.type === 'show') this.show(request);
    else if (request.type === 'back') rewinder.back();
    else if (request.type === 'seek') rewinder.seek(request.cycle);
    else if (request.type === 'scrub') rewinder.scrub(request.place);
    else if (request.type === 'findChange') this.changeMissed = !rewinder.findChange(request.variable);
    else if (request.type === 'takeOver') this.takeOver();
    else {
      rewinder.returnToPresent(false);
      this.show({ trace: false, times: false });
    }
    if (rewinder.shown.cycles !== before) this.run.jumped();
  }

  private show({ trace, times }: Views): void {
    this.tracing = trace;
    if (times !== (this.profile !== undefined)) this.countTime(times);
  }

  /** The pointer is the paddles, so it counts only over a replay that is going on, of a program that reads them. */
  private isNew(command: Command): boolean {
    const { shown } = this.rewinder;
    const steers = command.type === 'paddle' || (command.type === 'button' && command.down);
    if (steers) return shown.paddleReads > 0 && !shown.debugger.paused;
    return ['keys', 'paste', 'stop', 'reset'].includes(command.type);
  }

  private takeOver(): void {
    const { live, disk, profile } = this;
    if (!this.rewinder.inPast) return;
    const onCopy = this.rewinder.takeOver();
    this.swapped = disk && live.disk !== disk ? { disk, copy: live.disk } : undefined;
    if (profile) this.countTime(true);
    this.run.tookOver(onCopy ? ON_A_COPY : undefined);
  }

  private countTime(on: boolean): void {
    const { watchers } = this.live.debugger;
    if (this.profile) watchers.delete(this.profile);
    this.profile = on ? this.rewinder.profileSince(this.live.cycles - PROFILED_PAST) : undefined;
    if (this.profile) watchers.add(this.profile);
  }
}
