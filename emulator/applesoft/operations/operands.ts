import type { Applesoft } from '../applesoft.ts';
import { CONSTANT, type Instruction, PENDING } from '../code/instruction.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { leavesRoundingBit, load, round, toAddress, toInteger } from '../numbers/index.ts';

/** A left operand has been through the stack or through memory, so it has lost its rounding byte. */
export function leftOperand(basic: Applesoft, { left }: Instruction): number {
  if (left > 0) return load(basic.view, left);
  return left === PENDING ? basic.pop() : round(basic.number);
}

export function rightOperand(basic: Applesoft, instruction: Instruction): number {
  if (instruction.right > 0) return load(basic.view, instruction.right);
  return instruction.right === CONSTANT ? instruction.constant : basic.number;
}

/** What the ROM has on the stack when it refuses a subscript, beyond what it has when it finds the element. */
const SUBSCRIPT_CHECK_DEPTH = 7;

export function toSubscript(number: number, stackUsed = SUBSCRIPT_CHECK_DEPTH): number {
  if (number < 0 || number >= 0x8000) fail('ILLEGAL QUANTITY', stackUsed);
  return toInteger(number);
}

export function toByte(number: number): number {
  const byte = toSubscript(number, CALL_DEPTH);
  if (byte > 0xff) fail('ILLEGAL QUANTITY');
  return byte;
}

export function takeByte(basic: Applesoft, number: number): number {
  const byte = toByte(number);
  basic.roundingBit = byte !== number && leavesRoundingBit(number);
  return byte;
}

export function loadOperand(basic: Applesoft, instruction: Instruction): void {
  basic.number = rightOperand(basic, instruction);
}

export function pushNumber(basic: Applesoft, instruction: Instruction): void {
  basic.push(round(rightOperand(basic, instruction)));
}

export function pushSubscript(basic: Applesoft, instruction: Instruction): void {
  basic.push(toSubscript(rightOperand(basic, instruction)));
}

/** `count` is the first value that is too high. */
export function pushByte(basic: Applesoft, instruction: Instruction): void {
  const byte = takeByte(basic, rightOperand(basic, instruction));
  if (byte >= instruction.count) fail('ILLEGAL QUANTITY', -CALL_DEPTH);
  basic.push(byte);
}

/** `count` is the first value that is too high. */
export function pushWord(basic: Applesoft, instruction: Instruction): void {
  const word = toAddress(rightOperand(basic, instruction));
  if (word >= instruction.count) fail('ILLEGAL QUANTITY');
  basic.push(word);
}

export function pushAddress(basic: Applesoft): void {
  basic.push(basic.address);
}

export function dropPending(basic: Applesoft): void {
  basic.pop();
}
