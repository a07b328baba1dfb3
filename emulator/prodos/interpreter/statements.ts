// BASIC.SYSTEM keeps TRACE on, and hides its output, to learn of each statement before it runs.

import type { Applesoft } from '../../applesoft/applesoft.ts';
import { goOn } from '../../applesoft/interrupts.ts';
import { FIRST_TOKEN, TOKEN } from '../../applesoft/keywords.ts';
import { printInteger } from '../../applesoft/output.ts';
import { setTextStyle } from '../../applesoft/statements/print.ts';
import { ERROR_CODE, TRACE_FLAG } from '../../applesoft/zero-page.ts';
import { codeOf, SPACE } from '../../firmware/characters.ts';
import type { Routine } from '../../firmware/machine.ts';
import { printCharacter } from '../../firmware/output.ts';
import { OUTPUT_HOOK, PROMPT } from '../../firmware/zero-page.ts';
import { collectStrings, freePages } from './garbage.ts';
import type { Interpreter } from './interpreter.ts';
import { ENTRY, STATE } from './locations.ts';

/** Any other value in the flag means that TRACE or NOTRACE has been run unseen. */
export const TRACING_FOR_SYSTEM = 0xa5;
const FEWEST_FREE_PAGES = 3;
const TIDYING_CYCLES = 450;
const STATEMENT_CYCLES = 88;
/** The prompt character is set to the statement's token, or to one of these for a statement that may print. */
const PRINTERS: Readonly<Record<number, number>> = {
  [TOKEN.PRINT]: 0,
  [TOKEN.IF]: 0,
  [TOKEN.LIST]: 1,
  [TOKEN.CALL]: 2,
};
export const NO_TOKEN = 0xff;

/** Comes before a program is RUN, and after any program ends. */
export function tidyForProgram(basic: Applesoft): void {
  basic.machine.charge(TIDYING_CYCLES);
  setTextStyle(basic, 'normal');
  basic.ram[ERROR_CODE] = 0;
}

export function keepTracing({ globals, machine: { ram } }: Interpreter): void {
  if (ram[TRACE_FLAG] !== TRACING_FOR_SYSTEM) globals.trace = ram[TRACE_FLAG];
  ram[TRACE_FLAG] = TRACING_FOR_SYSTEM;
}

/** Free memory is looked at after as many assignments as it had pages. */
function countAssignment({ basic, globals, spareBuffer }: Interpreter): void {
  if (--globals.assignmentsLeft !== 0) return;
  if (freePages(basic) >= FEWEST_FREE_PAGES) {
    globals.assignmentsLeft = freePages(basic);
    return;
  }
  const unwritten = basic.ram.slice(spareBuffer, spareBuffer + globals.unwritten);
  collectStrings(basic);
  basic.ram.set(unwritten, spareBuffer);
  globals.assignmentsLeft = freePages(basic) - 1;
}

/** The trace that the program has asked for goes to the screen, even during WRITE. */
function* showTrace(system: Interpreter, line: number): Routine {
  system.disconnect();
  yield* printCharacter(system.machine, codeOf('#'));
  yield* printInteger(system.basic, line);
  yield* printCharacter(system.machine, SPACE);
  system.connect();
}

/** `start` is the address of the statement's text. False if the trace has not reached BASIC.SYSTEM, and so is printed. */
export function* beforeStatement(system: Interpreter, line: number, start: number): Routine<boolean> {
  const { basic, globals, machine } = system;
  const { bus, ram } = machine;
  if (bus.word(OUTPUT_HOOK) !== ENTRY.output || globals.state === STATE.command) return false;
  const token = ram[start];
  machine.charge(STATEMENT_CYCLES);
  globals.state = STATE.running;
  if (globals.trace > 0x7f) yield* showTrace(system, line);
  ram[PROMPT] = token < FIRST_TOKEN ? NO_TOKEN : (PRINTERS[token] ?? token);
  globals.atPrintStart = Number(ram[PROMPT] === 0);
  if (token < FIRST_TOKEN || token === TOKEN.LET) countAssignment(system);
  if (token === TOKEN.TRACE || token === TOKEN.NOTRACE) {
    globals.trace = token === TOKEN.TRACE ? token : 0;
    ram[TRACE_FLAG] = TRACING_FOR_SYSTEM;
    basic.textPointer = start + 1;
    yield* goOn(basic);
  }
  return true;
}
