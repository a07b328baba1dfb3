import type { Machine, Routine } from '../firmware/machine.ts';
import type { Bus } from '../hardware/bus.ts';
import type { Cpu } from '../hardware/cpu.ts';
import { CodeCache } from './code/cache.ts';
import { type Instruction, SUSPEND } from './code/instruction.ts';
import { Debugger } from './debugger.ts';
import { meter } from './numbers/meter.ts';
import { CURRENT_LINE, IMMEDIATE, LAST_NAME, LAST_VARIABLE, TEXT_POINTER } from './zero-page.ts';

/** Keeps the meter, which is 32 bits wide, from overflowing in a long run. */
const LARGEST_BUDGET = 1 << 29;

/** The interpreter's working state within a statement. All that outlasts a statement is in RAM. */
export class Applesoft {
  readonly machine: Machine;
  readonly bus: Bus;
  readonly cpu: Cpu;
  readonly ram: Uint8Array;
  readonly view: DataView;
  readonly code: CodeCache;
  readonly debugger: Debugger;
  /** The latest number. It starts as a fraction so that engines store it unboxed. */
  number = 0.5;
  /** The latest variable's address, or the latest string's descriptor. */
  address = 0;
  /** Whether making the latest string left the top bit of the accumulator's rounding byte set. */
  roundingBit = false;
  /** Operands that wait for the rest of their expression or statement. */
  readonly pending = new Float64Array(256);
  pendingCount = 0;
  /** The FN calls under way. */
  readonly callers: Instruction[] = [];
  /** The simple variable looked up last, if LAST_VARIABLE does not show it yet. */
  lastVariable = 0;
  /** How far the meter may run before the host gets its turn. */
  budget = 0;
  /** What an instruction has left the inner loop to wait for. Its result is the instruction to go on with. */
  awaited: Routine<Instruction> | undefined;
  /** Reading a line at the `]` prompt. */
  prompting = false;

  constructor(machine: Machine) {
    this.machine = machine;
    this.bus = machine.bus;
    this.cpu = machine.cpu;
    this.ram = machine.ram;
    // A little longer than RAM, so that a wild pointer to its last bytes does no harm.
    this.view = new DataView(this.ram.buffer, this.ram.byteOffset, this.ram.length + 8);
    this.code = new CodeCache(this.bus);
    this.debugger = new Debugger(machine);
  }

  get textPointer(): number {
    return this.bus.word(TEXT_POINTER);
  }

  set textPointer(address: number) {
    this.bus.setWord(TEXT_POINTER, address);
  }

  get immediate(): boolean {
    return this.ram[CURRENT_LINE + 1] === IMMEDIATE;
  }

  get currentLine(): number | undefined {
    return this.immediate ? undefined : this.bus.word(CURRENT_LINE);
  }

  push(operand: number): void {
    this.pending[this.pendingCount] = operand;
    this.pendingCount = (this.pendingCount + 1) & 0xff;
  }

  pop(): number {
    this.pendingCount = (this.pendingCount - 1) & 0xff;
    return this.pending[this.pendingCount];
  }

  /** Pops an address or a count. */
  popWord(): number {
    return this.pop() & 0xffff;
  }

  copyWord(from: number, to: number): void {
    this.bus.setWord(to, this.bus.word(from));
  }

  /** Brings the clock and RAM up to date, before anything outside the interpreter can look at them. */
  settle(): void {
    this.machine.charge(meter[0]);
    meter[0] = 0;
    const remaining = this.machine.deadline - this.bus.cycles;
    this.budget = this.debugger.attached ? 0 : Math.ceil(Math.max(0, Math.min(LARGEST_BUDGET, remaining))) | 0;
    if (this.lastVariable === 0) return;
    this.bus.setWord(LAST_VARIABLE, this.lastVariable);
    this.copyWord(this.lastVariable - 2, LAST_NAME);
    this.lastVariable = 0;
  }

  suspendFor(routine: Routine<Instruction>): Instruction {
    this.awaited = routine;
    return SUSPEND;
  }
}
