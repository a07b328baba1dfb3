import type { Watcher } from '../applesoft/debugger.ts';
import type { Name } from '../applesoft/memory/names.ts';
import { fromPages, type Pages, toPages, weightOf } from './pages.ts';
import type { Input, MachineState, RecordableIIe } from './recordable-iie.ts';

/** The fewest cycles from one checkpoint to the next. Going back replays up to this many. */
export const SPACING = 2_000_000;
/** With that spacing, more than eight minutes. */
export const MOST_CHECKPOINTS = 256;
/** Five minutes fit, even of a program that rewrites all its memory between checkpoints. */
export const MOST_BYTES = 32 << 20;
const INPUT_BYTES = 160;
/** Translations are dropped this seldom, so that a statement that no longer runs no longer counts in `assigned`. */
const TURNS_PER_TRANSLATION = 200;

export interface Checkpoint {
  readonly state: MachineState;
  /** The serial number of the first input after it. */
  readonly nextInput: number;
  /** No statement began after this cycle until the next checkpoint's, so a search need not replay a long one. */
  quietAfter: number;
  /** The only names that a statement can have assigned to before the next checkpoint, once there is one. */
  assigned?: ReadonlySet<Name>;
  /** The bytes that forgetting it would free. */
  weight: number;
}

export interface TimedInput {
  readonly cycle: number;
  readonly input: Input;
}

/**
 * What it takes to make any recent moment of a machine again: checkpoints, and the inputs between them. It costs the
 * interpreter nothing, but for the one statement at which a checkpoint is taken.
 */
export class History {
  readonly apple: RecordableIIe;
  /** Oldest first. */
  readonly checkpoints: Checkpoint[] = [];
  /** The cycle at which the first statement began, even if that has been forgotten. */
  origin: number | undefined;

  private readonly inputs: TimedInput[] = [];
  private inputsForgotten = 0;
  private turns = 0;
  private disk: Pages = [];
  /** The machine's count of writes when `disk` was copied. */
  private diskWrites = -1;
  private readonly watcher: Watcher = { reach: () => this.takeCheckpoint() };

  constructor(apple: RecordableIIe) {
    this.apple = apple;
    apple.onInput = (input) => this.log(input, INPUT_BYTES);
    apple.onDiskInsert = () => this.logDisk((twin, pages) => twin.insertDisk(fromPages(pages)));
    this.tend();
  }

  /** The cycle of the earliest statement that can be gone back to. */
  get earliest(): number | undefined {
    return this.checkpoints[0]?.state.cycle;
  }

  get bytes(): number {
    return this.checkpoints.reduce((bytes, { weight }) => bytes + weight, 0);
  }

  inputAt(serial: number): TimedInput | undefined {
    return this.inputs[serial - this.inputsForgotten];
  }

  /** The last one at or before `cycle`, or else the first. */
  checkpointFor(cycle: number): Checkpoint {
    return this.checkpoints.findLast(({ state }) => state.cycle <= cycle) ?? this.checkpoints[0];
  }

  /**
   * Asks for a checkpoint if one is due, and forgets what is too old. A host calls it between runs, every few
   * milliseconds of its own time, so that at any speed a replay is short and the checkpoints cost little.
   */
  tend(): void {
    const { apple, checkpoints } = this;
    const last = checkpoints.at(-1);
    if (!last || apple.cycles - last.state.cycle >= SPACING) {
      if (last) last.quietAfter = Math.min(last.quietAfter, apple.cycles);
      apple.debugger.watchers.add(this.watcher);
    }
    if (++this.turns % TURNS_PER_TRANSLATION === 0) apple.code.invalidate();
    while (checkpoints.length > MOST_CHECKPOINTS || this.bytes > MOST_BYTES) this.forgetOldest();
  }

  /** Something other than this machine has written to its disk. */
  noteDiskChange(): void {
    this.logDisk((twin, pages) => twin.overwriteDisk(pages));
  }

  /** The machine has been put back, to before the input with this serial number. */
  forgetFuture(nextInput: number): void {
    const { apple, checkpoints } = this;
    checkpoints.length = checkpoints.indexOf(this.checkpointFor(apple.cycles)) + 1;
    const last = checkpoints[checkpoints.length - 1];
    last.assigned = undefined;
    if (last.quietAfter >= apple.cycles) {
      last.quietAfter = Infinity;
      apple.debugger.watchers.delete(this.watcher);
    } else apple.debugger.watchers.add(this.watcher);
    this.inputs.length = nextInput - this.inputsForgotten;
    this.diskWrites = -1;
  }

  private get nextInput(): number {
    return this.inputsForgotten + this.inputs.length;
  }

  private log(input: Input, weight: number): void {
    const last = this.checkpoints.at(-1);
    if (!last) return;
    this.inputs.push({ cycle: this.apple.cycles, input });
    last.weight += weight;
  }

  private logDisk(give: (twin: RecordableIIe, pages: Pages) => void): void {
    this.diskWrites = -1;
    if (this.checkpoints.length === 0) return;
    const weight = this.copyDisk();
    const { disk } = this;
    this.log((twin) => give(twin, disk), weight + INPUT_BYTES);
  }

  /** Returns the bytes that the copy takes. */
  private copyDisk(): number {
    const { disk, diskWrites } = this.apple;
    const earlier = this.disk;
    if (disk && diskWrites !== this.diskWrites) this.disk = toPages(disk, earlier);
    this.diskWrites = diskWrites;
    return weightOf(this.disk, earlier);
  }

  private takeCheckpoint(): void {
    const { apple, checkpoints, nextInput } = this;
    const last = checkpoints.at(-1);
    const diskWeight = this.copyDisk();
    const state = apple.save(this.disk, last?.state);
    const assigned = apple.code.takeDestinations();
    if (last) {
      last.assigned = assigned;
      last.weight += diskWeight + weightOf(state.ram, last.state.ram) + weightOf(state.auxRam, last.state.auxRam);
    }
    checkpoints.push({ state, nextInput, quietAfter: Infinity, weight: 0 });
    this.origin ??= state.cycle;
    apple.debugger.watchers.delete(this.watcher);
  }

  private forgetOldest(): void {
    this.checkpoints.shift();
    const kept = this.checkpoints[0]?.nextInput ?? this.nextInput;
    this.inputs.splice(0, kept - this.inputsForgotten);
    this.inputsForgotten = kept;
  }
}
