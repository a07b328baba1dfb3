import { AppleIIe, type AppleIIeOptions } from '../apple-iie.ts';
import { NEXT_STATEMENT } from '../applesoft/addresses.ts';
import type { CodeCache } from '../applesoft/code/cache.ts';
import type { ProgramLine } from '../applesoft/program.ts';
import type { Switches, SwitchName } from '../hardware/switches.ts';
import { fromPages, type Pages, toPages } from './pages.ts';

/** Something that the host did to a machine, which can be done again to another. */
export type Input = (apple: RecordableIIe) => unknown;

/** All of a machine between two statements, when none of its firmware is part of the way through. */
export interface MachineState {
  readonly cycle: number;
  readonly ram: Pages;
  readonly auxRam: Pages;
  /** Empty for a machine with no drive. */
  readonly disk: Pages;
  readonly switches: Switches;
  readonly fields: readonly object[];
}

const isData = (value: unknown): boolean => Array.isArray(value) || /^(number|boolean|string)$/.test(typeof value);

/** A part's numbers, flags and lists, whatever they are, so that a new register cannot be forgotten here. */
function dataOf(part: object): object {
  const data = Object.entries(part).filter(([, value]) => isData(value));
  return Object.fromEntries(data.map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]));
}

/** A IIe that tells of everything that its host does to it, and can be saved and restored between statements. */
export class RecordableIIe extends AppleIIe {
  /** Called before the input takes effect. */
  onInput: ((input: Input) => void) | undefined;
  onDiskInsert: (() => void) | undefined;

  private readonly options: AppleIIeOptions;
  /** The disk that `restore` last made, which serves again as long as nothing has changed it. */
  private restored: { readonly pages: Pages; readonly writes: number } | undefined;

  constructor(options: AppleIIeOptions = {}) {
    super(options);
    this.options = options;
  }

  get code(): CodeCache {
    return this.basic.code;
  }

  /** Another machine of the same kind, with a disk of its own. */
  twin(): RecordableIIe {
    return new RecordableIIe({ ...this.options, disk: this.disk && new Uint8Array(this.disk) });
  }

  /** For a watcher, as a statement is reached. `disk` is the disk's present contents. */
  save(disk: Pages, earlier?: MachineState): MachineState {
    return {
      cycle: this.cycles,
      ram: toPages(this.ram, earlier?.ram),
      auxRam: toPages(this.auxRam, earlier?.auxRam),
      disk,
      switches: { ...this.machine.bus.switches },
      fields: this.statefulParts.map(dataOf),
    };
  }

  /** The drive gets a copy of the state's disk, so the image that was in it is never written to. */
  restore({ ram, auxRam, disk, switches, fields }: MachineState): void {
    const { machine, basic, restored, diskWrites } = this;
    if (disk.length > 0 && (restored?.pages !== disk || restored.writes !== diskWrites)) {
      super.insertDisk(fromPages(disk));
      this.restored = { pages: disk, writes: diskWrites };
    }
    basic.settle();
    basic.debugger.resume();
    this.ram.set(fromPages(ram));
    this.auxRam.set(fromPages(auxRam));
    machine.bus.resetSwitches();
    for (const [name, on] of Object.entries(switches)) machine.bus.setSwitch(name as SwitchName, on);
    for (const [index, part] of this.statefulParts.entries()) Object.assign(part, dataOf(fields[index]));
    this.metered = 0;
    basic.code.invalidate();
    machine.restartAt(NEXT_STATEMENT);
  }

  /** Puts in an image with the same contents as the one in the drive. ProDOS's open files stay open. */
  insertSameDisk(image: Uint8Array): void {
    const ram = this.ram.slice();
    this.insertDisk(image);
    this.ram.set(ram);
  }

  /** As when another machine writes to a disk that they share. */
  overwriteDisk(pages: Pages): void {
    this.restored = undefined;
    this.disk?.set(fromPages(pages));
  }

  /** An input that puts the paddles, the buttons and the keys where they are now. */
  get controls(): Input {
    const { keyDown } = this.machine.bus;
    const [paddles, buttons] = [[...this.machine.bus.paddles], [...this.machine.bus.buttons]];
    return (apple) => {
      for (const [index, position] of paddles.entries()) apple.setPaddle(index, position);
      for (const [index, down] of buttons.entries()) apple.setButton(index, down);
      apple.setKeyDown(keyDown);
    };
  }

  /** Does `work` unheard by the host, and with no watcher or breakpoint. */
  unheard(work: () => void): void {
    const hooks = Object.entries(this).filter(([name]) => /^on[A-Z]/.test(name));
    for (const [name] of hooks) Object.assign(this, { [name]: undefined });
    this.debugger.detached(work);
    Object.assign(this, Object.fromEntries(hooks));
  }

  override insertDisk(image: Uint8Array): void {
    super.insertDisk(image);
    this.restored = undefined;
    this.onDiskInsert?.();
  }

  override press(code: number): void {
    this.onInput?.((apple) => apple.press(code));
    super.press(code);
  }

  override setKeyDown(down: boolean): void {
    this.onInput?.((apple) => apple.setKeyDown(down));
    super.setKeyDown(down);
  }

  override setPaddle(index: number, position: number): void {
    this.onInput?.((apple) => apple.setPaddle(index, position));
    super.setPaddle(index, position);
  }

  override setButton(index: number, down: boolean): void {
    this.onInput?.((apple) => apple.setButton(index, down));
    super.setButton(index, down);
  }

  override idle(cycles: number): void {
    this.onInput?.((apple) => apple.idle(cycles));
    super.idle(cycles);
  }

  override poke(address: number, byte: number): void {
    this.onInput?.((apple) => apple.poke(address, byte));
    super.poke(address, byte);
  }

  /** Reading a soft switch throws it. */
  override peek(address: number): number {
    this.onInput?.((apple) => apple.peek(address));
    return super.peek(address);
  }

  override reset(): void {
    this.onInput?.((apple) => apple.reset());
    super.reset();
  }

  /** It is one input, though it may press Reset and run statements on its way. */
  override stop(): void {
    const { onInput } = this;
    onInput?.((apple) => apple.stop());
    this.onInput = undefined;
    this.debugger.leave();
    this.debugger.detached(() => super.stop());
    this.onInput = onInput;
  }

  override storeLine(number: number, tokens: Uint8Array): boolean {
    this.onInput?.((apple) => apple.storeLine(number, tokens));
    return super.storeLine(number, tokens);
  }

  override loadProgram(lines: readonly ProgramLine[]): boolean {
    this.onInput?.((apple) => apple.loadProgram(lines));
    return super.loadProgram(lines);
  }

  private get statefulParts(): object[] {
    const { machine, basic } = this;
    return [machine.bus, machine.cpu, machine.keyLoop, basic, basic.latest];
  }
}
