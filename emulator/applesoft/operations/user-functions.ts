// A function's entry holds a pointer to its formula, a pointer to its parameter, and the formula's first byte.
import type { Applesoft } from '../applesoft.ts';
import { numericExpression } from '../code/expressions.ts';
import { formulaAt } from '../code/formulas.ts';
import type { Instruction } from '../code/instruction.ts';
import type { Translator } from '../code/translator.ts';
import { fail } from '../errors.ts';
import { store } from '../numbers/index.ts';

const PARAMETER = 2;
const FIRST_BYTE = 4;

/** The entry and the parameter are pending. */
export function defineFunction(basic: Applesoft, { textAt }: Instruction): void {
  const parameter = basic.popWord();
  const entry = basic.popWord();
  basic.bus.setWord(entry, textAt);
  basic.bus.setWord(entry + PARAMETER, parameter);
  basic.ram[entry + FIRST_BYTE] = basic.ram[textAt];
}

export function functionBody(t: Translator): void {
  numericExpression(t);
  if (!t.atEnd) fail('SYNTAX');
  t.emit(returnFromFunction);
}

/** The parameter is an ordinary variable, whose value is set aside during the call. */
export function callFunction(basic: Applesoft, instruction: Instruction): Instruction {
  const { view } = basic;
  const entry = basic.popWord();
  const parameter = view.getUint16(entry + PARAMETER, true);
  if (parameter < 0x100) fail("UNDEF'D FUNCTION");
  basic.push(view.getInt32(parameter));
  basic.push(view.getUint8(parameter + 4));
  basic.push(parameter);
  store(view, parameter, basic.number);
  basic.callers.push(instruction);
  basic.cpu.sp = Math.max(0, basic.cpu.sp - instruction.depth);
  return formulaAt(basic, view.getUint16(entry, true), functionBody);
}

function returnFromFunction(basic: Applesoft): Instruction {
  const caller = basic.callers.pop() ?? fail('SYNTAX');
  const parameter = basic.popWord();
  basic.view.setUint8(parameter + 4, basic.pop());
  basic.view.setInt32(parameter, basic.pop());
  basic.cpu.sp = (basic.cpu.sp + caller.depth) & 0xff;
  return caller.next;
}
