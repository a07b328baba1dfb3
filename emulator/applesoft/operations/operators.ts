import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { COST } from '../costs.ts';
import { add, compare, divide, meter, multiply, power, round, subtract } from '../numbers/index.ts';

// A relational operator is the set of outcomes that make it true.
export const GREATER = 1;
export const EQUAL = 2;
export const LESS = 4;

function truth(isTrue: boolean): number {
  if (isTrue) meter[0] += COST.truth;
  return isTrue ? 1 : 0;
}

export function holds(relations: number, order: number): number {
  return truth((relations & (order > 0 ? GREATER : order === 0 ? EQUAL : LESS)) !== 0);
}

// Each operator is a function of its own, so that engines can inline its arithmetic.
// The ROM stacks the left operand, which loses it its rounding byte.

export function plus(_basic: Applesoft, { left, right, result }: Instruction): void {
  result.value = add(round(left.value), right.value);
}

export function minus(_basic: Applesoft, { left, right, result }: Instruction): void {
  result.value = subtract(round(left.value), right.value);
}

export function times(_basic: Applesoft, { left, right, result }: Instruction): void {
  result.value = multiply(round(left.value), right.value);
}

export function over(_basic: Applesoft, { left, right, result }: Instruction): void {
  result.value = divide(round(left.value), right.value);
}

export function toThePower(_basic: Applesoft, { left, right, result }: Instruction): void {
  result.value = power(round(left.value), right.value);
}

export function and(_basic: Applesoft, { left, right, result }: Instruction): void {
  result.value = truth(left.value !== 0 && right.value !== 0);
}

export function or(_basic: Applesoft, { left, right, result }: Instruction): void {
  result.value = truth(left.value !== 0 || right.value !== 0);
}

export function relate(_basic: Applesoft, { left, right, result, detail }: Instruction): void {
  result.value = holds(detail, compare(round(left.value), right.value));
}

export function not(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = truth(right.value === 0);
}

export function negate(_basic: Applesoft, { right: { value }, result }: Instruction): void {
  result.value = value === 0 ? value : -value;
}
