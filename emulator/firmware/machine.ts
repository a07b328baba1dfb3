import { Bus } from '../hardware/bus.ts';
import { stepCmos } from '../hardware/cmos.ts';
import { runCode } from '../hardware/cpu.ts';
import type { Model } from '../hardware/model.ts';
import { Registers } from '../hardware/registers.ts';
import { describeEmptySlot, describeTrap, isSkipped, type Suggestion, suggestionAt } from './traps.ts';

/** Firmware as straight-line code that can wait. A bare `yield` lets the host have its turn. */
export type Routine<Result = void> = Generator<void, Result, void>;

// biome-ignore lint/suspicious/noConfusingVoidType: plain functions serve as entries too
type EntryResult = Routine<unknown> | void;

/** A firmware address that 6502 code may call. Unless `run` jumps away, an RTS follows it. */
export interface EntryPoint<Context = Machine> {
  readonly address: number;
  /** Apple's label for it. */
  readonly name: string;
  /** What it does and the registers it uses, for the docs. */
  readonly summary: string;
  readonly run: (context: Context) => EntryResult;
}

/** An error that stopped a program or a command and was shown on the screen. */
export interface ErrorReport {
  readonly source: 'applesoft' | 'dos';
  /** The code that ONERR would have left at 222. */
  readonly code: number;
  /** As in `SYNTAX` or `FILE NOT FOUND`. */
  readonly name: string;
  /** Absent for a typed command. */
  readonly line?: number;
}

export type CursorStyle = 'checkerboard' | 'block' | 'escape';

/** What hosts cannot tell from RAM about a wait for a key. */
interface KeyLoop {
  cursor: CursorStyle;
  /** Who wants the key, if it is for a line of input. */
  reader: 'program' | 'monitor' | undefined;
  /** Nothing but the key loop has looked at the keyboard since the last key. */
  polledLast: boolean;
}

interface Caller {
  readonly routine: Routine<unknown>;
  readonly stackPointer: number;
}

/** Where 6502 code returns to when our firmware called it. */
const RETURN_TO_FIRMWARE = 0xfffa;
const RETURN_CYCLES = 6;
const BREAK_CYCLES = 7;

/** Shares time between the 6502 and our firmware routines, each of which can call the other. */
export class Machine {
  readonly bus: Bus;
  readonly cpu: Registers;
  readonly ram: Uint8Array;
  readonly enhanced: boolean;
  /** In the firmware's key loop. */
  waiting = false;
  /** Held by the debugger. */
  paused = false;
  /** Why the machine cannot go on until Reset. */
  halt: string | undefined;
  /** Why the machine, though running, may never come back: an empty slot, an empty tape. */
  hint: string | undefined;
  /** Set by a 65C02 instruction or a ProDOS command that this machine lacks, until the next typed line or Reset. */
  suggestion: Suggestion | undefined;
  /** The cycle count at which the current `run` ends. */
  deadline = Number.NEGATIVE_INFINITY;
  readonly keyLoop: KeyLoop = { cursor: 'checkerboard', reader: undefined, polledLast: false };
  onPrint: ((code: number) => void) | undefined;
  onError: ((report: ErrorReport) => void) | undefined;

  private readonly entries = new Map<number, () => EntryResult>();
  private routine: Routine<unknown> | undefined;
  private callers: Caller[] = [];

  constructor(model?: Model) {
    this.bus = new Bus(model);
    this.cpu = new Registers(this.bus);
    this.ram = this.bus.ram;
    this.enhanced = this.bus.enhanced;
  }

  get outOfTime(): boolean {
    return this.bus.cycles >= this.deadline;
  }

  charge(cycles: number): void {
    this.bus.cycles += cycles;
  }

  /** A long delay, taken a run at a time so that it never overshoots the host's budget. */
  *delay(cycles: number): Routine {
    const end = this.bus.cycles + cycles;
    while (end > this.deadline) yield* this.idleUntilNextRun();
    this.bus.cycles = Math.max(this.bus.cycles, end);
  }

  /** For a loop that polls something only the host can change. */
  *idleUntilNextRun(): Routine {
    this.bus.cycles = Math.max(this.bus.cycles, this.deadline);
    yield;
  }

  /** An entry runs when the 6502 reaches its address in ROM, or meets an undocumented opcode there in RAM. */
  provide<Context>(entries: readonly EntryPoint<Context>[], context: Context): void {
    for (const { address, run } of entries) this.entries.set(address, () => run(context));
  }

  run(cycles: number): void {
    this.deadline = this.bus.cycles + cycles;
    while (!this.waiting && !this.paused && this.halt === undefined && !this.outOfTime) {
      if (!this.routine) {
        this.cpu.pc &= 0xffff;
        if (this.cpu.trapped) this.enterFirmware();
        else runCode(this.cpu, this.deadline);
      } else if (this.routine.next().done) this.returnToCode();
    }
  }

  /** Abandons whatever is running and carries on at `address`. For use between runs. */
  restartAt(address: number): void {
    this.routine = this.halt = this.hint = this.suggestion = undefined;
    this.waiting = this.paused = false;
    this.callers = [];
    this.keyLoop.reader = undefined;
    this.cpu.pc = address;
  }

  /** JSR: runs the code or entry at `address`, and resumes the caller when that returns. */
  *call(address: number): Routine {
    const { cpu, callers, routine } = this;
    while (callers.length > 0 && callers[callers.length - 1].stackPointer <= cpu.sp) callers.pop();
    if (routine) callers.push({ routine, stackPointer: cpu.sp });
    cpu.pushWord(RETURN_TO_FIRMWARE - 1);
    this.leaveFor(address);
    yield;
  }

  /** JMP: the calling routine is never resumed. */
  *jump(address: number): Routine<never> {
    this.leaveFor(address);
    for (;;) yield;
  }

  private leaveFor(address: number): void {
    this.routine = undefined;
    this.cpu.pc = address;
    this.charge(3);
  }

  private enterFirmware(): void {
    const { cpu } = this;
    const entry = this.entries.get(cpu.pc);
    if (entry) {
      this.routine = entry() ?? undefined;
      if (!this.routine) this.returnToCode();
      return;
    }
    if (this.bus.isEmptySlot(cpu.pc)) {
      // An empty slot reads as BRK, whose report goes to the same slot if a hook points there.
      this.hint = describeEmptySlot(cpu.pc);
      cpu.pc = cpu.takeBreak(cpu.pc + 2);
      this.charge(BREAK_CYCLES);
      return;
    }
    if (cpu.pc === RETURN_TO_FIRMWARE) this.routine = this.takeCaller();
    if (this.routine) return;
    if (isSkipped(this.bus, cpu.pc)) stepCmos(cpu);
    else {
      this.halt = describeTrap(this.bus, cpu.pc);
      this.suggestion = suggestionAt(this.bus, cpu.pc);
    }
  }

  /** Machine code may have dropped return addresses, so the stack pointer says which caller is meant. */
  private takeCaller(): Routine<unknown> | undefined {
    const { callers, cpu } = this;
    while (callers.length > 1 && callers[callers.length - 1].stackPointer < cpu.sp) callers.pop();
    return callers.pop()?.routine;
  }

  private returnToCode(): void {
    this.routine = undefined;
    this.cpu.pc = (this.cpu.pullWord() + 1) & 0xffff;
    this.charge(RETURN_CYCLES);
  }
}
