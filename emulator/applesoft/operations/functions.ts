import { pixelColor, readPaddle } from '../../firmware/index.ts';
import type { Routine } from '../../firmware/machine.ts';
import { CURSOR_COLUMN } from '../../firmware/zero-page.ts';
import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { showProgress } from '../code/translator.ts';
import { fail } from '../errors.ts';
import { publishValue, takeValue } from '../memory/accumulator.ts';
import { collectGarbage } from '../memory/garbage.ts';
import { release } from '../memory/strings.ts';
import { atn, cos, exp, floor, log, meter, random, sin, sqr, tan, toAddress } from '../numbers/index.ts';
import { floatCycles, fromInteger } from '../numbers/integers.ts';
import { ARRAYS_END, STRINGS_START, USR_JUMP } from '../zero-page.ts';
import { toByte } from './operands.ts';

export function sign(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = Math.sign(right.value) | 0;
  meter[0] += floatCycles(result.value, 8);
}

export function absolute(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = right.value < 0 ? -right.value : right.value;
}

export function wholeNumber(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = floor(right.value);
}

export function squareRoot(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = sqr(right.value);
}

export function logarithm(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = log(right.value);
}

export function exponential(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = exp(right.value);
}

export function cosine(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = cos(right.value);
}

export function sine(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = sin(right.value);
}

export function tangent(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = tan(right.value);
}

export function arctangent(_basic: Applesoft, { right, result }: Instruction): void {
  result.value = atn(right.value);
}

export function randomNumber(basic: Applesoft, { right, result }: Instruction): void {
  result.value = random(basic.ram, right.value);
}

export function screenColor(basic: Applesoft): void {
  const y = basic.popWord();
  basic.number = fromInteger(pixelColor(basic.machine, basic.popWord(), y));
}

// Each of the rest pays for the work that follows it.

export function peek(basic: Applesoft, instruction: Instruction): void {
  const address = toAddress(basic.number);
  showProgress(basic, instruction);
  basic.number = fromInteger(basic.bus.read(address));
  meter[0] += instruction.cost;
}

export function cursorColumn(basic: Applesoft, { cost }: Instruction): void {
  basic.number = fromInteger(basic.ram[CURSOR_COLUMN]);
  meter[0] += cost;
}

/** The result is a signed 16-bit number, so it is negative when much is free. */
export function freeBytes(basic: Applesoft, { count: isString, cost }: Instruction): void {
  if (isString) release(basic, basic.address);
  collectGarbage(basic);
  basic.number = fromInteger(((basic.bus.word(STRINGS_START) - basic.bus.word(ARRAYS_END)) << 16) >> 16);
  meter[0] += cost;
}

function* readPosition(basic: Applesoft, index: number, instruction: Instruction): Routine<Instruction> {
  basic.number = fromInteger(yield* readPaddle(basic.machine, index));
  meter[0] += instruction.cost;
  return instruction.next;
}

export function paddle(basic: Applesoft, instruction: Instruction): Instruction {
  return basic.suspendFor(readPosition(basic, toByte(basic.number), instruction));
}

function* runUsr(basic: Applesoft, instruction: Instruction): Routine<Instruction> {
  const { cpu } = basic;
  const stackPointer = cpu.sp;
  showProgress(basic, instruction);
  publishValue(basic, instruction.count ? 'string' : 'number');
  cpu.sp = (stackPointer - instruction.depth) & 0xff;
  yield* basic.machine.call(USR_JUMP);
  cpu.sp = stackPointer;
  if (takeValue(basic) === 'string') fail('TYPE MISMATCH');
  meter[0] += instruction.cost;
  return instruction.next;
}

export function callUsr(basic: Applesoft, instruction: Instruction): Instruction {
  return basic.suspendFor(runUsr(basic, instruction));
}
