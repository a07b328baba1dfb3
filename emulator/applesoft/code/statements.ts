// A statement is known by the address of the separator before it: a colon, or the zero that ends the line before.
import { CONTROL_C } from '../../firmware/characters.ts';
import type { Routine } from '../../firmware/machine.ts';
import { WARM_START } from '../addresses.ts';
import type { Applesoft } from '../applesoft.ts';
import { COLON, SPACE } from '../characters.ts';
import { COST } from '../costs.ts';
import { fail } from '../errors.ts';
import { checkForControlC } from '../interrupts.ts';
import { meter } from '../numbers/meter.ts';
import { printCode, printInteger, printText } from '../output.ts';
import { isLine, LINE_HEADER, numberOfLine } from '../program.ts';
import { statement } from '../statements/index.ts';
import { endOfStatement } from '../text-reader.ts';
import { CURRENT_LINE, IMMEDIATE, STATEMENT_POINTER, STATEMENT_STACK } from '../zero-page.ts';
import { Instruction } from './instruction.ts';
import { Translator } from './translator.ts';

export const SAME_LINE = -1;

/** The statement's first instruction. It translates the rest when it is first run. */
export function statementAt({ code }: Applesoft, address: number): Instruction {
  let head = code.statements.get(address);
  if (!head) {
    head = new Instruction(translateThenBegin);
    head.address = head.textAt = address;
    code.statements.set(address, head);
  }
  return head;
}

/** A typed line has no separator before it. */
export function typedLine(basic: Applesoft, start: number): Instruction {
  basic.code.dropIfStale();
  const head = new Instruction(begin);
  head.address = start - 1;
  translateBody(basic, head, start, false);
  return head;
}

function translateBody(basic: Applesoft, head: Instruction, start: number, checksStack: boolean): void {
  const t = new Translator(basic.ram, start, basic, head);
  t.checksStack = checksStack;
  t.attempt(statement);
  const end = t.current === 0 ? t.at : endOfStatement(basic.ram, t.at);
  basic.code.watch(head.address, end + 1);
  head.next = t.link(statementAt(basic, t.at & 0xffff));
  Object.assign(head, { detail: SAME_LINE, first: start, limit: end, count: t.stackNeeded });
}

export function translateThenBegin(basic: Applesoft, head: Instruction): Instruction {
  if (basic.code.stale) return retranslated(basic, head);
  const { address } = head;
  const { bus, ram } = basic;
  const line = address + 1;
  head.run = begin;
  head.cost = COST.statement;
  if (ram[address] === COLON) translateBody(basic, head, address + 1, false);
  else if (ram[address] === 0 && isLine(bus, line)) {
    translateBody(basic, head, line + LINE_HEADER, false);
    head.detail = numberOfLine(bus, line);
    head.cost += COST.line;
  } else {
    basic.code.watch(address, line + 2);
    head.detail = SAME_LINE;
    head.next = new Instruction(ram[address] === 0 ? endOfProgram : () => fail('SYNTAX'));
    head.next.textAt = address;
  }
  return head;
}

function endOfProgram(basic: Applesoft): Instruction {
  return basic.suspendFor(basic.machine.jump(WARM_START));
}

function retranslated(basic: Applesoft, head: Instruction): Instruction {
  basic.code.dropIfStale();
  basic.settle();
  return statementAt(basic, head.address);
}

function enter({ ram, view, cpu }: Applesoft, head: Instruction): void {
  ram[STATEMENT_STACK] = cpu.sp;
  if (ram[CURRENT_LINE + 1] !== IMMEDIATE) view.setUint16(STATEMENT_POINTER, head.address, true);
  if (head.detail !== SAME_LINE) view.setUint16(CURRENT_LINE, head.detail, true);
  meter[0] += head.cost;
}

/** `first` and `limit` bound the statement's text, `detail` is the line that it starts, `count` the stack it needs. */
export function begin(basic: Applesoft, head: Instruction): Instruction | undefined {
  if (meter[0] >= basic.budget || basic.cpu.sp < head.count) return beginOtherwise(basic, head);
  enter(basic, head);
  return undefined;
}

/** Undefined for a typed statement, and for the end of the program. */
function lineOf(basic: Applesoft, head: Instruction): number | undefined {
  if (head.first === 0) return undefined;
  return head.detail === SAME_LINE ? basic.currentLine : head.detail;
}

function beginOtherwise(basic: Applesoft, head: Instruction): Instruction {
  if (basic.code.stale) return retranslated(basic, head);
  const { machine, bus, cpu } = basic;
  basic.settle();
  basic.textPointer = head.address;
  if (machine.outOfTime) return basic.suspendFor(beginInNextRun(head));
  const line = lineOf(basic, head);
  if (line === undefined) basic.debugger.leave();
  else basic.debugger.reach({ line, start: head.first, end: head.limit }, head.detail !== SAME_LINE);
  if (machine.paused || bus.key === CONTROL_C || basic.tracing || cpu.sp < head.count) {
    return basic.suspendFor(beginWithCare(basic, head, line));
  }
  enter(basic, head);
  return head.next;
}

function* beginInNextRun(head: Instruction): Routine<Instruction> {
  yield;
  return head;
}

function* beginWithCare(basic: Applesoft, head: Instruction, line: number | undefined): Routine<Instruction> {
  const { machine, ram, cpu } = basic;
  if (machine.paused) yield;
  ram[STATEMENT_STACK] = cpu.sp;
  yield* checkForControlC(basic);
  enter(basic, head);
  if (line !== undefined && basic.tracing && !(basic.onTrace && (yield* basic.onTrace(line, head.first)))) {
    yield* printText(basic, '#');
    yield* printInteger(basic, line);
    yield* printCode(basic, SPACE);
  }
  if (cpu.sp >= head.count) return head.next;
  if (!head.target) {
    head.target = new Instruction(begin);
    head.target.address = head.address;
    translateBody(basic, head.target, head.first, true);
  }
  return head.target.next;
}
