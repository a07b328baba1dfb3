// The usual case of the commonest operations on strings, done in line.
import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { COST } from '../costs.ts';
import { NOT_WHOLE } from '../memory/cells.ts';
import { DESCRIPTOR_SIZE } from '../memory/names.ts';
import { LENGTH_AS_NUMBER } from '../memory/strings.ts';
import { wordCycles } from '../numbers/integers.ts';
import { meter } from '../numbers/meter.ts';
import { EQUAL, GREATER, LESS } from '../operations/operators.ts';
import { LONGEST_STRING } from '../operations/strings.ts';
import * as zero from '../zero-page.ts';
import * as kind from './kinds.ts';
import { WHOLE_SHIFT_CYCLES, wholeIn } from './whole-numbers.ts';

/** Below this lie the pointers that short cuts keep to themselves while they run, and the line buffer. */
const PLAIN_RAM = 0x300;
const NONE = -1;

const isPlain = (address: number): boolean => (address - PLAIN_RAM) >>> 0 < zero.END_OF_RAM - PLAIN_RAM;

/** A temporary descriptor, or a variable's that lies clear of the heap. */
const isDescriptor = (address: number, floor: number): boolean =>
  address < zero.TEMPORARIES_END ? address >= zero.TEMPORARIES : address >= PLAIN_RAM && address < floor - 2;

/** Where a descriptor's characters are, or NONE if either is somewhere that a short cut cannot go. */
const plainTextOf = (view: DataView, descriptor: number, floor: number): number => {
  const text = isDescriptor(descriptor, floor) ? view.getUint16(descriptor + 1, true) : NONE;
  return isPlain(text) ? text : NONE;
};

/** Like `takeShortCuts`. It also returns at the first instruction that is not about strings. */
export const takeStringShortCuts = (basic: Applesoft, first: Instruction): Instruction => {
  const { view, latest, pending } = basic;
  const floor = view.getUint16(zero.ARRAYS_END, true);
  let bottom = view.getUint16(zero.STRINGS_START, true);
  let free = view.getUint8(zero.NEXT_TEMPORARY);
  let newest = view.getUint8(zero.LAST_TEMPORARY);
  let string = basic.address | 0;
  let cycles = meter[0];
  let at = first;
  if (floor < PLAIN_RAM || free < zero.TEMPORARIES) return at;
  operations: for (; free < zero.TEMPORARIES_END; at = at.next) {
    // A case that leaves the switch has these operands to release, and may have made this text.
    let right = NONE;
    let left = NONE;
    let text = NONE;
    let length = 0;
    switch (at.kind) {
      case kind.STRING_VARIABLE:
        string = at.address | 0;
        continue;
      case kind.BYTE: {
        const byte = wholeIn(at.right);
        if (byte < 0 || byte >= at.limit || byte > 0xff) break operations;
        pending[basic.pendingCount] = byte;
        basic.pendingCount = (basic.pendingCount + 1) & 0xff;
        basic.roundingBit = false;
        cycles = (cycles + WHOLE_SHIFT_CYCLES[Math.clz32(byte)]) | 0;
        continue;
      }
      case kind.STORE_STRING: {
        const variable = at.left.whole;
        if (string !== newest || !isDescriptor(string, 0) || !isPlain(variable)) break operations;
        if (view.getUint16(zero.VARIABLES_START, true) < PLAIN_RAM) break operations;
        view.setUint8(variable, view.getUint8(string));
        view.setUint16(variable + 1, view.getUint16(string + 1, true), true);
        free = string;
        newest = (string - DESCRIPTOR_SIZE) | 0;
        basic.assigned = variable;
        if (at.lastVariable !== 0) basic.lastVariable = at.lastVariable;
        cycles = (cycles + COST.storeString) | 0;
        continue;
      }
      case kind.FIRST_CODE: {
        right = string;
        const start = plainTextOf(view, right, floor);
        if (start === NONE || view.getUint8(right) === 0) break operations;
        latest.number = latest.whole = view.getUint8(start);
        cycles = (cycles + COST.release + wordCycles(latest.whole)) | 0;
        break;
      }
      case kind.LENGTH:
        right = string;
        if (!isDescriptor(right, floor)) break operations;
        latest.number = latest.whole = view.getUint8(right);
        cycles = (cycles + COST.release + wordCycles(latest.whole)) | 0;
        break;
      case kind.RELATE_STRINGS: {
        right = string;
        left = at.left.whole;
        const leftText = plainTextOf(view, left, floor);
        const rightText = plainTextOf(view, right, floor);
        if (leftText === NONE || rightText === NONE) break operations;
        const shared = Math.min(view.getUint8(left), view.getUint8(right));
        let order = 0;
        for (let same = 0; same < shared; same++) {
          order = view.getUint8(leftText + same) - view.getUint8(rightText + same);
          if (order !== 0) break;
          cycles = (cycles + COST.comparedCharacter) | 0;
        }
        if (order === 0) order = view.getUint8(left) - view.getUint8(right);
        at.result.number = at.result.whole = at.detail & (order > 0 ? GREATER : order === 0 ? EQUAL : LESS) ? 1 : 0;
        cycles = (cycles + 2 * COST.release + Math.imul(COST.truth, at.result.whole)) | 0;
        break;
      }
      case kind.LITERAL:
        text = at.address | 0;
        length = at.count | 0;
        if (!isPlain(text) || length > LONGEST_STRING) break operations;
        cycles = (cycles + COST.literal + Math.imul(COST.literalCharacter, length)) | 0;
        break;
      case kind.CHARACTER: {
        const code = wholeIn(latest);
        if (code >> 8 !== 0 || bottom <= floor) break operations;
        text = bottom = (bottom - 1) | 0;
        length = 1;
        view.setUint8(text, code);
        basic.roundingBit = false;
        cycles = (cycles + WHOLE_SHIFT_CYCLES[Math.clz32(code)] + (COST.newString + COST.copiedCharacter)) | 0;
        break;
      }
      case kind.MIDDLE: {
        left = at.left.whole;
        const source = plainTextOf(view, left, floor);
        if (source === NONE) break operations;
        const count = (basic.pendingCount - 1 - at.count) & 0xff;
        const offset = pending[count] - 1;
        const most = at.count === 0 ? LONGEST_STRING : pending[(count + 1) & 0xff];
        length = Math.min(most | 0, view.getUint8(left) - (offset | 0));
        text = (bottom - length) | 0;
        if (offset < 0 || length <= 0 || text < floor) break operations;
        const start = (source + (offset | 0)) | 0;
        for (let index = length - 1; index > 0; index--) view.setUint8(text + index, view.getUint8(start + index));
        view.setUint8(text, view.getUint8(start));
        basic.pendingCount = count;
        bottom = text;
        cycles = (cycles + (COST.newString + COST.release) + Math.imul(COST.copiedCharacter, length)) | 0;
        break;
      }
      case kind.JOIN: {
        right = string;
        left = at.left.whole;
        const leftText = plainTextOf(view, left, floor);
        const rightText = plainTextOf(view, right, floor);
        if (leftText === NONE || rightText === NONE) break operations;
        const leftLength = view.getUint8(left);
        length = leftLength + view.getUint8(right);
        text = (bottom - length) | 0;
        if (length > LONGEST_STRING || text < floor) break operations;
        if (leftText < bottom && leftText + leftLength > text) break operations;
        if (leftLength < 4) {
          for (let index = 0; index < leftLength; index++) view.setUint8(text + index, view.getUint8(leftText + index));
        } else {
          for (let index = leftLength - 4; index > 0; index -= 4) {
            view.setInt32(text + index, view.getInt32(leftText + index, true), true);
          }
          view.setInt32(text, view.getInt32(leftText, true), true);
        }
        for (let index = length - leftLength - 1; index >= 0; index--) {
          view.setUint8(text + leftLength + index, view.getUint8(rightText + index));
        }
        bottom = text;
        basic.roundingBit = left >= 0x8000;
        cycles = (cycles + (COST.newString + 2 * COST.release) + Math.imul(COST.copiedCharacter, length)) | 0;
        break;
      }
      default:
        break operations;
    }
    if (right === newest) {
      free = right;
      newest = (right - DESCRIPTOR_SIZE) | 0;
      if (view.getUint16(right + 1, true) === bottom) bottom = (bottom + view.getUint8(right)) & 0xffff;
    }
    if (left === newest) {
      free = left;
      newest = (left - DESCRIPTOR_SIZE) | 0;
      if (view.getUint16(left + 1, true) === bottom) bottom = (bottom + view.getUint8(left)) & 0xffff;
    }
    if (text === NONE) continue;
    view.setUint8(free, length);
    view.setUint16(free + 1, text, true);
    string = newest = free;
    free = (free + DESCRIPTOR_SIZE) | 0;
    latest.number = LENGTH_AS_NUMBER[length];
    latest.whole = NOT_WHOLE;
  }
  view.setUint16(zero.STRINGS_START, bottom, true);
  view.setUint8(zero.NEXT_TEMPORARY, free);
  view.setUint8(zero.LAST_TEMPORARY, newest);
  basic.address = string;
  meter[0] = cycles;
  return at;
};
