import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { leavesRoundingBit, toAddress, truncate } from '../numbers/index.ts';

/** What the ROM has on the stack when it refuses a subscript, beyond what it has when it finds the element. */
const SUBSCRIPT_CHECK_DEPTH = 7;

export function toSubscript(number: number, stackUsed = SUBSCRIPT_CHECK_DEPTH): number {
  if (number < 0 || number >= 0x8000) fail('ILLEGAL QUANTITY', stackUsed);
  return truncate(number);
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

export function copyNumber(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = right.value;
}

export function copyAddress({ address }: Applesoft, { result }: Instruction): void {
  result.value = address;
}

export function pushSubscript(basic: Applesoft, { right }: Instruction): void {
  basic.push(toSubscript(right.value));
}

export function pushByte(basic: Applesoft, { right, limit }: Instruction): void {
  const byte = takeByte(basic, right.value);
  if (byte >= limit) fail('ILLEGAL QUANTITY', -CALL_DEPTH);
  basic.push(byte);
}

export function pushWord(basic: Applesoft, { right, limit }: Instruction): void {
  const word = toAddress(right.value);
  if (word >= limit) fail('ILLEGAL QUANTITY');
  basic.push(word);
}

export function dropPending(basic: Applesoft): void {
  basic.pop();
}
