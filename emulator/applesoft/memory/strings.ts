// A string is known by the address of its descriptor: a length, then a pointer to its text.
import type { Applesoft } from '../applesoft.ts';
import { QUOTE } from '../characters.ts';
import { COST } from '../costs.ts';
import { fail } from '../errors.ts';
import { meter } from '../numbers/meter.ts';
import { endOfLine } from '../text-reader.ts';
import {
  ARRAYS_END,
  LAST_TEMPORARY,
  LINE_BUFFER,
  NEXT_TEMPORARY,
  STRINGS_START,
  TEMPORARIES_END,
  VARIABLES_START,
} from '../zero-page.ts';
import { collectGarbage } from './garbage.ts';
import { DESCRIPTOR_SIZE } from './names.ts';

/** Zeros that stand in for a variable that does not exist: the number 0, or the empty string. */
export const NO_DESCRIPTOR = 0x10000;
/** The real machine's stand-in has only two zeros. These are the four bytes after the first. */
export const ABSENT_VALUE = 0x00a56ba4;
const ABSENT_TEXT = 0xa500;

/** A new string's length lands in the accumulator's exponent, which is all that `IF A$ THEN` tests. */
export const LENGTH_AS_NUMBER = Float64Array.from({ length: 256 }, (_, length) => (length ? 2 ** (length - 129) : 0));

export function lengthOf({ ram }: Applesoft, descriptor: number): number {
  return descriptor < NO_DESCRIPTOR ? ram[descriptor] : 0;
}

export function textOf({ ram }: Applesoft, descriptor: number): number {
  return descriptor < NO_DESCRIPTOR ? ram[descriptor + 1] | (ram[descriptor + 2] << 8) : ABSENT_TEXT;
}

/** Takes room from the bottom of the heap. Other strings may move. */
export function allocate(basic: Applesoft, length: number): number {
  const { view } = basic;
  if (view.getUint16(STRINGS_START, true) - length < view.getUint16(ARRAYS_END, true)) {
    collectGarbage(basic);
    if (view.getUint16(STRINGS_START, true) - length < view.getUint16(ARRAYS_END, true)) fail('OUT OF MEMORY');
  }
  const text = view.getUint16(STRINGS_START, true) - length;
  view.setUint16(STRINGS_START, text, true);
  meter[0] += COST.newString + COST.copiedCharacter * length;
  return text;
}

/** Last byte first, so that a copy to a lower address that overlaps repeats its end. */
export function copyText({ ram, view }: Applesoft, from: number, to: number, length: number): void {
  let left = length;
  const apart = from - to >= 4 || to - from >= 4;
  if (apart && from + length <= ram.length && to + length <= ram.length) {
    for (; left >= 4; left -= 4) view.setInt32(to + left - 4, view.getInt32(from + left - 4, true), true);
  }
  for (; left > 0; left--) ram[to + left - 1] = ram[from + left - 1];
}

function setDescriptor(ram: Uint8Array, descriptor: number, text: number, length: number): void {
  ram[descriptor] = length;
  ram[descriptor + 1] = text;
  ram[descriptor + 2] = text >> 8;
}

/** Makes the text the latest string. There are only three temporary descriptors. */
export function makeTemporary(basic: Applesoft, text: number, length: number): void {
  const { ram } = basic;
  const descriptor = ram[NEXT_TEMPORARY];
  if (descriptor === TEMPORARIES_END) fail('FORMULA TOO COMPLEX');
  setDescriptor(ram, descriptor, text, length);
  ram[LAST_TEMPORARY] = descriptor;
  ram[NEXT_TEMPORARY] = descriptor + DESCRIPTOR_SIZE;
  basic.address = descriptor;
  basic.number = LENGTH_AS_NUMBER[length & 0xff];
}

/** Text in the program is used where it stands; text in the zero page or the line buffer would not last. */
export function makeLiteral(basic: Applesoft, start: number, length: number): void {
  const page = start >> 8;
  const text = page === 0 || page === LINE_BUFFER >> 8 ? allocate(basic, length) : start;
  if (text !== start) copyText(basic, start, text, length);
  meter[0] += COST.literal + COST.literalCharacter * length;
  makeTemporary(basic, text, length);
}

/** Makes a string of the text up to a zero or one of `stops`. Returns its end, past any closing quote. */
export function scanLiteral(basic: Applesoft, start: number, stops: readonly number[]): number {
  const { ram } = basic;
  const lineEnd = endOfLine(ram, start);
  let end = start;
  while (end < lineEnd && !stops.includes(ram[end])) end++;
  makeLiteral(basic, start, end - start);
  return ram[end] === QUOTE ? end + 1 : end;
}

function dropTemporary({ ram }: Applesoft, descriptor: number): boolean {
  if (descriptor !== ram[LAST_TEMPORARY]) return false;
  ram[NEXT_TEMPORARY] = descriptor;
  ram[LAST_TEMPORARY] = descriptor - DESCRIPTOR_SIZE;
  return true;
}

/** Done with a string: frees its descriptor if that is the newest temporary, and then its text if that is the lowest. */
export function release(basic: Applesoft, descriptor: number): void {
  meter[0] += COST.release;
  if (!dropTemporary(basic, descriptor)) return;
  const text = textOf(basic, descriptor);
  if (text === basic.view.getUint16(STRINGS_START, true)) {
    basic.view.setUint16(STRINGS_START, text + basic.ram[descriptor], true);
  }
}

/** Stores the latest string. Another variable's text is copied only if it is in the heap. */
export function assignString(basic: Applesoft, variable: number): void {
  const { view, address: source } = basic;
  const length = lengthOf(basic, source);
  let text = textOf(basic, source);
  if (text >= view.getUint16(STRINGS_START, true) && source >= view.getUint16(VARIABLES_START, true)) {
    text = allocate(basic, length);
    copyText(basic, textOf(basic, source), text, length);
    basic.number = LENGTH_AS_NUMBER[length];
  } else dropTemporary(basic, source);
  setDescriptor(basic.ram, variable, text, length);
  meter[0] += COST.storeString;
}
