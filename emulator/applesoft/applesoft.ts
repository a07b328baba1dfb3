import { CONTROL_C } from '../firmware/characters.ts';
import type { Machine, Routine } from '../firmware/machine.ts';
import type { Bus } from '../hardware/bus.ts';
import type { Registers } from '../hardware/registers.ts';
import { CodeCache } from './code/cache.ts';
import { type Instruction, SUSPEND } from './code/instruction.ts';
import { Debugger } from './debugger.ts';
import { Cell, VariableCells } from './memory/cells.ts';
import { Loop } from './memory/loop.ts';
import { NAME_SIZE } from './memory/tables.ts';
import { meter } from './numbers/meter.ts';
import {
  ASSIGNED_VARIABLE,
  CURRENT_LINE,
  IMMEDIATE,
  LAST_NAME,
  LAST_VARIABLE,
  TEXT_POINTER,
  TRACE_FLAG,
} from './zero-page.ts';

/** Keeps the meter, which is 32 bits wide, from overflowing in a long run. */
const LARGEST_BUDGET = 1 << 29;

/** The interpreter's working state within a statement. All that outlasts a statement is in RAM. */
export class Applesoft {
  readonly machine: Machine;
  readonly bus: Bus;
  readonly cpu: Registers;
  readonly ram: Uint8Array;
  readonly view: DataView;
  readonly code: CodeCache;
  readonly debugger: Debugger;
  readonly variables: VariableCells;
  readonly loop = new Loop();
  /** The latest number. */
  readonly latest = new Cell();
  /** The latest variable's address, or the latest string's descriptor. */
  address = 0;
  /** Whether making the latest string left the top bit of the accumulator's rounding byte set. */
  roundingBit = false;
  /** Arguments that wait for the rest of their function or statement. */
  readonly pending = new Float64Array(256);
  pendingCount = 0;
  /** The FN calls under way. */
  readonly callers: Instruction[] = [];
  /** The simple variable looked up last, if LAST_VARIABLE does not show it yet. */
  lastVariable = 0;
  /** Likewise the variable assigned to last, and ASSIGNED_VARIABLE. */
  assigned = 0;
  /** How far the meter may run before a statement must be begun with care. */
  budget = 0;
  /** What an instruction has left its loop to wait for. Its result is the instruction to go on with. */
  awaited: Routine<Instruction> | undefined;
  /** ProDOS's way of taking TRACE's output for a statement. False if it is to be printed as usual. */
  onTrace: ((line: number, start: number) => Routine<boolean>) | undefined;
  /** Reading a line at the `]` prompt. */
  prompting = false;

  constructor(machine: Machine) {
    this.machine = machine;
    this.bus = machine.bus;
    this.cpu = machine.cpu;
    this.ram = machine.ram;
    // A little longer than RAM, so that a wild pointer to its last bytes does no harm.
    this.view = new DataView(this.ram.buffer, this.ram.byteOffset, this.ram.length + 8);
    this.variables = new VariableCells(this.bus, this.view);
    this.code = new CodeCache(this.bus, this.variables);
    this.debugger = new Debugger(machine);
  }

  get number(): number {
    return this.latest.value;
  }

  set number(value: number) {
    this.latest.value = value;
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

  get tracing(): boolean {
    return this.ram[TRACE_FLAG] > 0x7f;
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

  /** Comes before anything but an instruction can look at the clock or RAM, and after it may have changed them. */
  settle(): void {
    const { bus, machine } = this;
    machine.charge(meter[0]);
    meter[0] = 0;
    this.variables.save();
    if (this.code.stale) this.variables.reload();
    this.loop.frame = -1;
    if (this.assigned) bus.setWord(ASSIGNED_VARIABLE, this.assigned);
    if (this.lastVariable) {
      bus.setWord(LAST_VARIABLE, this.lastVariable);
      this.copyWord(this.lastVariable - NAME_SIZE, LAST_NAME);
    }
    this.assigned = this.lastVariable = 0;
    const careful = this.code.stale || bus.key === CONTROL_C || this.tracing || this.debugger.attached;
    this.budget = careful ? 0 : Math.ceil(Math.max(0, Math.min(LARGEST_BUDGET, machine.deadline - bus.cycles))) | 0;
  }

  /** As `machine.charge`, for a garbage collection, which a profile shows apart. */
  chargeCollection(cycles: number): void {
    this.machine.charge(cycles);
    for (const watcher of this.debugger.watchers) watcher.collect?.(cycles);
  }

  /** For when the variable tables have changed shape, so that translations hold the wrong addresses. */
  forgetAddresses(): void {
    this.code.invalidate();
    this.settle();
  }

  suspendFor(routine: Routine<Instruction>): Instruction {
    this.awaited = routine;
    return SUSPEND;
  }
}
