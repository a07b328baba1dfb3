import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { COLON } from '../characters.ts';
import { COST, KEYWORD_COST } from '../costs.ts';
import { BasicError, CALL_DEPTH, fail } from '../errors.ts';
import { keywordOf } from '../keywords.ts';
import { Cell } from '../memory/cells.ts';
import { STACK_FLOOR } from '../memory/frames.ts';
import { copyAddress, copyNumber } from '../operations/operands.ts';
import { locateVariable } from '../operations/storage.ts';
import { TextReader } from '../text-reader.ts';
import { type Action, Instruction, type Operation } from './instruction.ts';

export type ValueType = 'number' | 'string';
export type Operands = Partial<
  Pick<Instruction, 'left' | 'right' | 'result' | 'address' | 'detail' | 'count' | 'first' | 'limit' | 'size'>
>;

function* thenGoOn(routine: Routine, next: Instruction): Routine<Instruction> {
  yield* routine;
  return next;
}

function checkStack({ cpu }: Applesoft, { count }: Instruction): void {
  if (cpu.sp < count) fail('OUT OF MEMORY', CALL_DEPTH);
}

/** Reads tokens and writes instructions, tracking the cycles and the 6502 stack that the ROM would use. */
export class Translator extends TextReader {
  readonly code: Instruction[] = [];
  /** The machine whose variables the code is tied to. Without one, it finds them by name as it runs. */
  readonly basic: Applesoft | undefined;
  readonly latest: Cell;
  /** The instruction that pays for the work being translated. */
  payer: Instruction;
  depth = 0;
  /** The lowest stack pointer that the code can start from without running out. */
  stackNeeded = 0;
  /** Whether to check the stack wherever the ROM does. That is needless while `stackNeeded` is met. */
  checksStack = false;
  /** Set once the code may create a simple variable, which moves every array. */
  arraysMayMove = false;
  lastVariable = 0;
  /** Counts FN and USR calls, during which any variable may change. */
  calls = 0;
  /** Whether the latest thing evaluated is a comparison of strings. */
  endsInStringRelation = false;
  /** The error that the code ends by raising. */
  fault: BasicError | undefined;
  /** Hears of each operation, with the start of its text, once the code for it is written. */
  onOperation: ((start: number, type: ValueType) => void) | undefined;

  constructor(bytes: Uint8Array, at: number, basic?: Applesoft, payer = new Instruction(() => {})) {
    super(bytes, at);
    this.basic = basic;
    this.latest = basic?.latest ?? new Cell();
    this.payer = payer;
  }

  get last(): Instruction | undefined {
    return this.code.at(-1);
  }

  override advance(): number {
    const keyword = keywordOf(this.current);
    this.charge(COST.character + ((keyword && KEYWORD_COST[keyword]) ?? 0));
    return this.arriveAt(this.at + 1);
  }

  /** Moves to the next thing to be read, and returns its first byte. */
  arriveAt(address: number): number {
    this.at = address;
    if (this.current < COLON) this.charge(COST.lowCharacter);
    return this.current;
  }

  override lineNumber(): number {
    const start = this.at;
    const number = super.lineNumber();
    this.charge(COST.digitOfLineNumber * (this.at - start));
    return number;
  }

  skipTo(address: number): void {
    this.charge(COST.skip + COST.skippedCharacter * (address - this.at));
    this.at = address;
  }

  charge(cycles: number): void {
    this.payer.cost += cycles;
  }

  emit(run: Operation, operands?: Operands): Instruction {
    const instruction = Object.assign(new Instruction(run), operands);
    instruction.textAt = this.at;
    instruction.depth = this.depth;
    instruction.lastVariable = this.lastVariable;
    this.code.push(instruction);
    return instruction;
  }

  /** For an operation that leaves the latest number in its `result`, and can be told to leave it elsewhere. */
  compute(run: Operation, operands?: Operands): Instruction {
    return this.emit(run, { ...operands, result: this.latest });
  }

  /** Where the next instruction finds the latest number. A variable or constant need not be copied first. */
  takeNumber(): Cell {
    return (this.last?.run === copyNumber && this.code.pop()?.right) || this.latest;
  }

  /** Like `takeNumber`, for a number that must outlast others. */
  keepNumber(): Cell {
    const taken = this.takeNumber();
    if (taken !== this.latest) return taken;
    const source = this.last?.result === taken ? this.last : this.emit(copyNumber, { right: taken });
    source.result = new Cell();
    return source.result;
  }

  /** The latest string's or variable's address, which must outlast others. */
  keepAddress(): Cell {
    if (this.last?.run === locateVariable) return new Cell(this.code.pop()?.address);
    return this.emit(copyAddress, { result: new Cell() }).result;
  }

  /** For an operation that pays for what follows it: that may not run, or its own moment matters. */
  emitPayer(run: Operation, operands?: Operands): void {
    this.payer = this.emit(run, operands);
  }

  act(action: Action): void {
    this.emitPayer((basic, instruction) => {
      showProgress(basic, instruction);
      const routine = action(basic);
      basic.machine.charge(instruction.cost);
      basic.settle();
      return routine ? basic.suspendFor(thenGoOn(routine, instruction.next)) : undefined;
    });
  }

  /** Translates a part that the ROM handles with `bytes` more on its stack. */
  nested<Result>(bytes: number, part: (translator: this) => Result): Result {
    this.depth += bytes;
    const result = part(this);
    this.depth -= bytes;
    return result;
  }

  /** The ROM's test for room on the stack. */
  requireStack(bytes: number): void {
    const needed = STACK_FLOOR + CALL_DEPTH + this.depth + bytes;
    if (needed <= this.stackNeeded) return;
    this.stackNeeded = needed;
    if (this.checksStack) this.emit(checkStack, { count: needed });
    if (needed > 0xff) fail('OUT OF MEMORY');
  }

  /** Translates a part. A fault in its text becomes an instruction, so that it counts only when reached. */
  attempt(part: (translator: this) => void): void {
    try {
      part(this);
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      this.fault = error;
      this.emit(() => fail(error.name, error.stackUsed));
    }
  }

  /** Joins the instructions up, and returns the first. */
  link(following: Instruction): Instruction {
    return this.code.reduceRight((next, instruction) => {
      instruction.next = next;
      return instruction;
    }, following);
  }
}

/** Makes RAM and the clock show what the ROM's would at this instruction. */
export function showProgress(basic: Applesoft, instruction: Instruction): void {
  basic.textPointer = instruction.textAt;
  if (instruction.lastVariable) basic.lastVariable = instruction.lastVariable;
  basic.settle();
}
