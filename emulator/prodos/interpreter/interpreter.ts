import type { Applesoft } from '../../applesoft/applesoft.ts';
import { HIMEM } from '../../applesoft/zero-page.ts';
import type { Machine } from '../../firmware/machine.ts';
import { INPUT_HOOK, OUTPUT_HOOK } from '../../firmware/zero-page.ts';
import { CALLS, type CallName, makeCall } from '../kernel/calls.ts';
import type { Kernel, Parameters } from '../kernel/kernel.ts';
import { PARAMETERS } from '../kernel/locations.ts';
import { type Overlay, overlay } from '../overlay.ts';
import { CommandError, errorForFault } from './errors.ts';
import { ENTRY, GLOBALS, OPERAND, PARAMETER_LISTS } from './locations.ts';

/** BASIC.SYSTEM: views of what it keeps in RAM, and its way to the file calls. */
export class Interpreter {
  readonly basic: Applesoft;
  readonly machine: Machine;
  readonly kernel: Kernel;
  readonly globals: Overlay<typeof GLOBALS>;
  /** Each call's parameters, where programs look for its results. */
  readonly lists = {} as Record<CallName, Parameters>;

  constructor(basic: Applesoft, kernel: Kernel) {
    this.basic = basic;
    this.machine = basic.machine;
    this.kernel = kernel;
    this.globals = overlay(basic.ram, 0, GLOBALS);
    for (const [address, ...calls] of PARAMETER_LISTS) {
      for (const call of calls) this.lists[call] = overlay(basic.ram, address, PARAMETERS);
    }
  }

  /** Makes a file call, and returns its error's code or 0. */
  attempt(name: CallName, values: Partial<Parameters> = {}): number {
    const [number, count] = CALLS[name];
    const fault = makeCall(this.kernel, number, Object.assign(this.lists[name], values, { count }));
    return fault && errorForFault(fault);
  }

  /** Makes a file call, and fails if it does. */
  call(name: CallName, values?: Partial<Parameters>): Parameters {
    const code = this.attempt(name, values);
    if (code) throw new CommandError(code);
    return this.lists[name];
  }

  /** Whether the command being obeyed has this operand. */
  has(operand: keyof typeof OPERAND): boolean {
    return (this.globals.found & OPERAND[operand]) !== 0;
  }

  /** The kilobyte at HIMEM, which serves any command that needs a buffer for a moment. */
  get spareBuffer(): number {
    return this.basic.bus.word(HIMEM) & 0xff00;
  }

  /**
   * Typed lines that start with a digit or most signs have their empty lines left out. The line's start is kept where
   * a command's path goes, so a path that starts with a slash has the same effect on an error.
   */
  get showsEmptyLines(): boolean {
    return this.basic.ram[this.globals.firstPath + 1] >= '?'.charCodeAt(0);
  }

  /** Takes the hooks. Whatever was in them becomes what characters are passed on to. */
  connect(): void {
    const { bus } = this.machine;
    if (bus.word(OUTPUT_HOOK) !== ENTRY.output) this.globals.output = bus.word(OUTPUT_HOOK);
    if (bus.word(INPUT_HOOK) !== ENTRY.input) this.globals.input = bus.word(INPUT_HOOK);
    bus.setWord(OUTPUT_HOOK, ENTRY.output);
    bus.setWord(INPUT_HOOK, ENTRY.input);
  }

  /** Restores both hooks, so a PR# or IN# statement that changed only one of them is soon undone. */
  disconnect(): void {
    const { bus } = this.machine;
    bus.setWord(OUTPUT_HOOK, this.globals.output);
    bus.setWord(INPUT_HOOK, this.globals.input);
  }
}
