// A function's entry holds a pointer to its formula, a pointer to its parameter, and the formula's first byte.
import type { Applesoft } from '../applesoft.ts';
import { numericExpression } from '../code/expressions.ts';
import { formulaAt } from '../code/formulas.ts';
import type { Instruction } from '../code/instruction.ts';
import type { Translator } from '../code/translator.ts';
import { fail } from '../errors.ts';

const PARAMETER = 2;
const FIRST_BYTE = 4;

/** `left` and `right` hold the addresses of the entry and the parameter. */
export function defineFunction({ bus, ram }: Applesoft, { left: { value: entry }, right, textAt }: Instruction): void {
  bus.setWord(entry, textAt);
  bus.setWord(entry + PARAMETER, right.value);
  ram[entry + FIRST_BYTE] = ram[textAt];
}

export function functionBody(t: Translator): void {
  numericExpression(t);
  if (!t.atEnd) fail('SYNTAX');
  t.emit(returnFromFunction);
}

/** The parameter is an ordinary variable, whose value is set aside during the call. */
export function callFunction(basic: Applesoft, instruction: Instruction): Instruction {
  const { view } = basic;
  const entry = instruction.left.value | 0;
  const parameter = view.getUint16(entry + PARAMETER, true);
  if (parameter < 0x100) fail("UNDEF'D FUNCTION");
  const cell = basic.variables.at(parameter);
  basic.push(cell.value);
  basic.push(parameter);
  basic.variables.assign(cell, instruction.right.value);
  basic.callers.push(instruction);
  basic.cpu.sp = Math.max(0, basic.cpu.sp - instruction.depth);
  return formulaAt(basic, view.getUint16(entry, true), functionBody);
}

function returnFromFunction(basic: Applesoft): Instruction {
  const caller = basic.callers.pop() ?? fail('SYNTAX');
  basic.variables.assign(basic.variables.at(basic.popWord()), basic.pop());
  basic.cpu.sp = (basic.cpu.sp + caller.depth) & 0xff;
  return caller.next;
}
