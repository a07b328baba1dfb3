import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { allocate, copyText, lengthOf, makeLiteral, makeTemporary, release, textOf } from '../memory/strings.ts';
import { formatNumber, mantissaOf, readNumber, round } from '../numbers/index.ts';
import { fromInteger } from '../numbers/integers.ts';
import { meter } from '../numbers/meter.ts';
import { NUMBER_TEXT } from '../zero-page.ts';
import { takeByte } from './operands.ts';
import { holds } from './operators.ts';

export const LONGEST_STRING = 255;

export function loadLiteral(basic: Applesoft, { address, count }: Instruction): void {
  makeLiteral(basic, address, count);
}

export function join(basic: Applesoft, instruction: Instruction): void {
  const left = instruction.left.value | 0;
  const right = basic.address;
  const leftLength = lengthOf(basic, left);
  const length = leftLength + lengthOf(basic, right);
  if (length > LONGEST_STRING) fail('STRING TOO LONG');
  const text = allocate(basic, length);
  copyText(basic, textOf(basic, left), text, leftLength);
  copyText(basic, textOf(basic, right), text + leftLength, length - leftLength);
  release(basic, right);
  release(basic, left);
  makeTemporary(basic, text, length);
  // The ROM keeps the left descriptor's page in the rounding byte.
  basic.roundingBit = left >= 0x8000;
}

/**
 * The left side of a comparison is stacked as if it were a number, and so rounded. After CHR$, a substring or a join,
 * that can move its descriptor's address a page up.
 */
export function roundDescriptor(basic: Applesoft, { result }: Instruction): void {
  result.value = basic.roundingBit && basic.number !== 0 ? basic.address + 0x100 : basic.address;
}

/** For a number that is taken for a string: its last two bytes are where a descriptor's address would be. */
export function mistakeForString(basic: Applesoft): void {
  const bytes = mantissaOf(round(basic.number)) / 256;
  basic.address = ((bytes >> 8) & 0xff) | ((bytes & 0xff) << 8);
}

export function relateStrings(basic: Applesoft, instruction: Instruction): void {
  const { ram, address: right } = basic;
  const left = instruction.left.value | 0;
  release(basic, right);
  release(basic, left);
  const leftText = textOf(basic, left);
  const rightText = textOf(basic, right);
  const shared = Math.min(lengthOf(basic, left), lengthOf(basic, right));
  let same = 0;
  while (same < shared && ram[leftText + same] === ram[rightText + same]) same++;
  meter[0] += COST.comparedCharacter * same;
  const order =
    same < shared ? ram[leftText + same] - ram[rightText + same] : lengthOf(basic, left) - lengthOf(basic, right);
  instruction.result.value = holds(instruction.detail, order);
}

function slice(basic: Applesoft, source: number, offset: number, most: number): void {
  const length = Math.max(0, Math.min(most, lengthOf(basic, source) - offset));
  const text = allocate(basic, length);
  copyText(basic, textOf(basic, source) + offset, text, length);
  release(basic, source);
  makeTemporary(basic, text, length);
}

function popPosition(basic: Applesoft): number {
  return basic.popWord() || fail('ILLEGAL QUANTITY', CALL_DEPTH);
}

export function leftPart(basic: Applesoft, { left }: Instruction): void {
  const count = popPosition(basic);
  slice(basic, left.value | 0, 0, count);
}

export function rightPart(basic: Applesoft, { left }: Instruction): void {
  const count = popPosition(basic);
  const source = left.value | 0;
  slice(basic, source, Math.max(0, lengthOf(basic, source) - count), count);
}

/** `count` says whether a length was given. */
export function middlePart(basic: Applesoft, { left, count }: Instruction): void {
  const most = count ? basic.popWord() : LONGEST_STRING;
  const position = popPosition(basic);
  slice(basic, left.value | 0, position - 1, most);
}

export function stringLength(basic: Applesoft): void {
  release(basic, basic.address);
  basic.number = fromInteger(lengthOf(basic, basic.address));
}

export function firstCode(basic: Applesoft): void {
  release(basic, basic.address);
  if (lengthOf(basic, basic.address) === 0) fail('ILLEGAL QUANTITY');
  basic.number = fromInteger(basic.ram[textOf(basic, basic.address)]);
}

export function character(basic: Applesoft): void {
  const code = takeByte(basic, basic.number);
  const text = allocate(basic, 1);
  basic.ram[text] = code;
  makeTemporary(basic, text, 1);
}

/** Writes the latest number's text, with a zero after it, and returns its length. */
export function spellNumber({ ram, number }: Applesoft, at: number): number {
  const text = formatNumber(number);
  for (let index = 0; index < text.length; index++) ram[at + index] = text.charCodeAt(index);
  ram[at + text.length] = 0;
  return text.length;
}

export function numberToString(basic: Applesoft): void {
  makeLiteral(basic, NUMBER_TEXT - 1, spellNumber(basic, NUMBER_TEXT - 1));
}

/** VAL ends the text with a zero for the while. If the number overflows, the byte under it is lost. */
export function stringToNumber(basic: Applesoft): void {
  const { ram, address } = basic;
  release(basic, address);
  basic.number = 0;
  if (lengthOf(basic, address) === 0) return;
  const end = textOf(basic, address) + lengthOf(basic, address);
  const covered = ram[end];
  const wasStale = basic.code.stale;
  ram[end] = 0;
  basic.bus.noteWritten(end, end + 1);
  basic.number = readNumber(ram, textOf(basic, address)).value;
  ram[end] = covered;
  basic.bus.watchedWritten = wasStale;
}
