import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { add, compare, divide, multiply, power, subtract } from '../numbers/index.ts';
import { leftOperand, rightOperand } from './operands.ts';

// A relational operator is the set of outcomes that make it true.
export const GREATER = 1;
export const EQUAL = 2;
export const LESS = 4;

export function holds(relations: number, order: number): number {
  return relations & (order > 0 ? GREATER : order === 0 ? EQUAL : LESS) ? 1 : 0;
}

// Each operator is a function of its own, so that engines can inline its arithmetic.

export function plus(basic: Applesoft, instruction: Instruction): void {
  basic.number = add(leftOperand(basic, instruction), rightOperand(basic, instruction));
}

export function minus(basic: Applesoft, instruction: Instruction): void {
  basic.number = subtract(leftOperand(basic, instruction), rightOperand(basic, instruction));
}

export function times(basic: Applesoft, instruction: Instruction): void {
  basic.number = multiply(leftOperand(basic, instruction), rightOperand(basic, instruction));
}

export function over(basic: Applesoft, instruction: Instruction): void {
  basic.number = divide(leftOperand(basic, instruction), rightOperand(basic, instruction));
}

export function toThePower(basic: Applesoft, instruction: Instruction): void {
  basic.number = power(leftOperand(basic, instruction), rightOperand(basic, instruction));
}

export function and(basic: Applesoft, instruction: Instruction): void {
  basic.number = leftOperand(basic, instruction) !== 0 && rightOperand(basic, instruction) !== 0 ? 1 : 0;
}

export function or(basic: Applesoft, instruction: Instruction): void {
  basic.number = leftOperand(basic, instruction) !== 0 || rightOperand(basic, instruction) !== 0 ? 1 : 0;
}

export function relate(basic: Applesoft, instruction: Instruction): void {
  basic.number = holds(instruction.detail, compare(leftOperand(basic, instruction), rightOperand(basic, instruction)));
}

export function not(basic: Applesoft): void {
  basic.number = basic.number === 0 ? 1 : 0;
}

export function negate(basic: Applesoft): void {
  if (basic.number !== 0) basic.number = -basic.number;
}
