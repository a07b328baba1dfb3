// How a program stops, or is sent to its ONERR handler.

import { CONTROL_C } from '../firmware/characters.ts';
import { readKey } from '../firmware/index.ts';
import type { EntryPoint, Routine } from '../firmware/machine.ts';
import { NEXT_STATEMENT, RAISE_ERROR, WARM_START } from './addresses.ts';
import type { Applesoft } from './applesoft.ts';
import { COST } from './costs.ts';
import { BasicError, CONTROL_C_CODE, ERROR_CODES } from './errors.ts';
import { clearStack } from './memory/clear.ts';
import { searchForLine } from './operations/jumps.ts';
import { printInteger, printText } from './output.ts';
import { TextReader } from './text-reader.ts';
import * as zero from './zero-page.ts';

const BELL = '\x07';

/** Abandons the statement, and goes on from the separator at the text pointer. */
export function goOn(basic: Applesoft): Routine<never> {
  return basic.machine.jump(NEXT_STATEMENT);
}

export function isTrapping({ ram }: Applesoft): boolean {
  return ram[zero.TRAP_FLAG] > 0x7f;
}

/** Turns an error thrown by `routine` into a jump to the error handler. */
export function* guarded(basic: Applesoft, routine: EntryPoint<Applesoft>['run']): Routine {
  try {
    const running = routine(basic);
    if (running) yield* running;
    basic.settle();
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    basic.settle();
    basic.cpu.x = ERROR_CODES[error.name];
    yield* basic.machine.jump(RAISE_ERROR);
  }
}

/** Notes the error, then does the GOTO of the latest ONERR. */
export function* trap(basic: Applesoft, code: number): Routine<never> {
  const { ram, bus } = basic;
  ram[zero.ERROR_CODE] = code;
  ram[zero.ERROR_STACK] = ram[zero.STATEMENT_STACK];
  basic.copyWord(zero.CURRENT_LINE, zero.ERROR_LINE);
  basic.copyWord(zero.STATEMENT_POINTER, zero.ERROR_STATEMENT);
  basic.copyWord(zero.TRAP_LINE, zero.CURRENT_LINE);
  const text = new TextReader(ram, bus.word(zero.TRAP_TEXT));
  basic.machine.charge(COST.error);
  const { separator, cost } = searchForLine(basic, text.lineNumber(), text.at);
  basic.machine.charge(cost);
  basic.textPointer = separator;
  return yield* goOn(basic);
}

function* announce(basic: Applesoft, message: string): Routine<never> {
  basic.debugger.leave();
  yield* printText(basic, message + BELL);
  const line = basic.currentLine;
  if (line !== undefined) {
    yield* printText(basic, ' IN ');
    yield* printInteger(basic, line);
  }
  return yield* basic.machine.jump(WARM_START);
}

export function* raiseError(basic: Applesoft, code: number): Routine<never> {
  if (isTrapping(basic)) yield* trap(basic, code);
  // The code is an offset into the ROM's messages, so an odd one gives the tail of a message.
  const [fullName, start] = Object.entries(ERROR_CODES).findLast(([, offset]) => offset <= code) ?? ['', 0];
  const name = fullName.slice(code - start);
  basic.machine.onError?.({ source: 'applesoft', code, name, line: basic.currentLine });
  clearStack(basic);
  return yield* announce(basic, `\r?${name} ERROR`);
}

/** Lets CONT go on from the text pointer. */
export function rememberPlace(basic: Applesoft): void {
  if (basic.immediate) return;
  basic.copyWord(zero.TEXT_POINTER, zero.STATEMENT_POINTER);
  basic.copyWord(zero.CURRENT_LINE, zero.STOPPED_LINE);
}

export function announceBreak(basic: Applesoft): Routine<never> {
  return announce(basic, '\rBREAK');
}

/** Control-C, or an error of DOS: ONERR catches it, or else the program breaks. */
export function* interrupt(basic: Applesoft, code: number): Routine<never> {
  if (isTrapping(basic)) yield* trap(basic, code);
  rememberPlace(basic);
  return yield* announceBreak(basic);
}

export function* checkForControlC(basic: Applesoft): Routine {
  if (basic.bus.key !== CONTROL_C) return;
  yield* readKey(basic.machine);
  if (isTrapping(basic)) basic.cpu.pushWord(0);
  yield* interrupt(basic, CONTROL_C_CODE);
}
