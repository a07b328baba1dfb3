// Where a running program spends its time: the usual case of each of the commonest operations, done in line.
import { AFTER_STATEMENT } from '../addresses.ts';
import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { SAME_LINE } from '../code/statements.ts';
import { COST } from '../costs.ts';
import { LARGEST_WHOLE, NOT_WHOLE } from '../memory/cells.ts';
import * as frames from '../memory/frames.ts';
import { ALIGN_CYCLES, NORMALIZE_CYCLES } from '../numbers/add.ts';
import { doubles, EXPONENT_OFFSET, nearestStored, PER_UNIT, STORED_UNIT, UNIT, words } from '../numbers/format.ts';
import { wordCycles } from '../numbers/integers.ts';
import { meter } from '../numbers/meter.ts';
import { EARLY_EXIT_CYCLES, maySlip, productCycles } from '../numbers/multiply.ts';
import { LOWEST_STACK_FOR_GOSUB } from '../operations/jumps.ts';
import { EQUAL, GREATER, LESS } from '../operations/operators.ts';
import { CURRENT_LINE, IMMEDIATE, LAST_NAME, STACK, STATEMENT_POINTER, STATEMENT_STACK } from '../zero-page.ts';
import { classify } from './classify.ts';
import * as kind from './kinds.ts';
import { takeStringShortCuts } from './strings.ts';
import {
  SUBSCRIPT_CYCLES,
  WHOLE_ALIGN_CYCLES,
  WHOLE_NORMALIZE_CYCLES,
  WHOLE_SHIFT_CYCLES,
  wholeIn,
  zerosOf,
} from './whole-numbers.ts';

/** Engines make better code for a function that is called often than for a loop that they take over in mid-run. */
const CYCLES_PER_CALL = 1 << 19;
/** Any smaller size can be rounded without overflowing. */
const SAFE_SIZE = 2 ** 126;
const SAFE_QUOTIENT = 2 ** 120;
const SAFE_EXPONENT = 80;
/** A multiplier below this has bits in its top two and a half bytes only. */
const SHORT_MULTIPLIER = 1 << 21;

/** Runs instructions until one needs its operation itself, and returns that one. It never throws. */
export const takeShortCuts = (basic: Applesoft, first: Instruction): Instruction => {
  const { cpu, view, loop, latest } = basic;
  let cycles = meter[0];
  const budget = Math.min(basic.budget, (cycles + CYCLES_PER_CALL) | 0);
  let line = view.getUint16(CURRENT_LINE, true);
  let statement = view.getUint16(STATEMENT_POINTER, true);
  let statementStack = view.getUint8(STATEMENT_STACK);
  let sp = cpu.sp | 0;
  let at = first;
  for (;;) {
    if (at.kind === kind.BEGIN && cycles < budget && sp >= at.count) {
      statementStack = sp;
      if (line >> 8 !== IMMEDIATE) statement = at.address | 0;
      if (at.detail !== SAME_LINE) line = at.detail | 0;
      cycles = (cycles + at.cost) | 0;
      at = at.next;
    }
    switch (at.kind) {
      case kind.UNCLASSIFIED:
        at.kind = classify(at.run);
        if (at.kind !== kind.UNCLASSIFIED) continue;
        break;
      case kind.ASSIGN: {
        const { result } = at;
        const { number, whole } = at.right;
        if (result.unsaved !== true) break;
        if (whole !== NOT_WHOLE) result.number = number;
        else if (number !== 0 && Math.abs(number) < SAFE_SIZE) result.number = nearestStored(number);
        else break;
        if (whole === 0) {
          view.setUint8(result.address, 0);
          view.setInt32(result.address + 1, 0);
        }
        latest.number = number;
        latest.whole = result.whole = whole;
        basic.assigned = result.address;
        if (at.lastVariable !== 0) basic.lastVariable = at.lastVariable;
        at = at.next;
        continue;
      }
      case kind.NEXT: {
        const { variable, wholeStep } = loop;
        const named = at.left.whole;
        const count = variable.whole;
        const sum = (count + wholeStep) | 0;
        if (loop.frame !== sp || (named !== 0 && named !== variable.address) || variable.unsaved !== true) break;
        if (count < 0 || sum < loop.lowest || sum > loop.highest) break;
        const zeros = Math.clz32(count);
        cycles = (cycles + WHOLE_ALIGN_CYCLES[(zeros << 6) | loop.stepZeros]) | 0;
        if (wholeStep < 0)
          cycles = (cycles + COST.countingDown + WHOLE_NORMALIZE_CYCLES[(zeros << 6) | Math.clz32(sum)]) | 0;
        latest.number = variable.number = sum;
        latest.whole = variable.whole = sum;
        basic.assigned = variable.address;
        line = loop.line | 0;
        at = loop.body;
        continue;
      }
      case kind.IF:
        if (at.right.whole !== 0 && at.right.number !== 0) {
          cycles = (cycles + at.cost) | 0;
          at = at.next;
          continue;
        }
        if (at.target === undefined) break;
        cycles = (cycles + at.count) | 0;
        at = at.target;
        continue;
      case kind.GOTO:
        if (at.target === undefined || at.targetKey !== line >> 8) break;
        cycles = (cycles + at.count) | 0;
        at = at.target;
        continue;
      case kind.GOSUB:
        if (at.target === undefined || at.targetKey !== line >> 8 || sp < LOWEST_STACK_FOR_GOSUB) break;
        sp = (sp - frames.GOSUB_FRAME_SIZE) | 0;
        view.setUint8(sp + frames.FRAME_TAG, frames.GOSUB_TAG);
        view.setUint16(sp + frames.GOSUB_LINE, line, true);
        view.setUint16(sp + frames.GOSUB_TEXT, at.address, true);
        view.setUint16(sp + frames.GOSUB_RETURN, AFTER_STATEMENT - 1, true);
        cycles = (cycles + COST.gosub + at.count) | 0;
        at = at.target;
        continue;
      case kind.RETURN:
        if (basic.assigned === 0 || view.getUint8(sp + frames.FRAME_TAG) !== frames.GOSUB_TAG) break;
        if (at.target === undefined || at.targetKey !== view.getUint16(sp + frames.GOSUB_TEXT, true)) break;
        basic.assigned |= 0xff;
        line = view.getUint16(sp + frames.GOSUB_LINE, true);
        sp = (sp + frames.GOSUB_FRAME_SIZE) & 0xff;
        cycles = (cycles + at.count) | 0;
        at = at.target;
        continue;
      case kind.ELEMENT:
      case kind.REAL_ELEMENT:
      case kind.INTEGER_ELEMENT: {
        const { result } = at;
        const index = wholeIn(at.right);
        const address = (at.first + Math.imul(index, at.size)) & 0xffff;
        if (index < 0 || index >= at.limit || address < STACK) break;
        if (at.kind === kind.REAL_ELEMENT) {
          const exponent = view.getUint8(address);
          const mantissa = view.getInt32(address + 1);
          if (exponent === 0 && mantissa !== 0) break;
          const size = exponent === 0 ? 0 : (mantissa | 0x80000000) >>> 0;
          result.number = size * STORED_UNIT[(exponent << 1) | (mantissa >>> 31)];
          result.whole = exponent === 0 ? 0 : NOT_WHOLE;
        } else if (at.kind === kind.ELEMENT) result.number = result.whole = address;
        else {
          result.number = result.whole = view.getInt16(address);
          cycles = (cycles + wordCycles(result.whole)) | 0;
        }
        view.setInt32(LAST_NAME, at.detail | (address << 16), true);
        basic.lastVariable = 0;
        cycles = (cycles + SUBSCRIPT_CYCLES[index]) | 0;
        at = at.next;
        continue;
      }
      case kind.STORE_INTEGER: {
        const whole = wholeIn(at.right);
        const address = at.left.whole;
        if (whole >> 15 !== 0 || address < STACK) break;
        view.setInt16(address, whole);
        latest.number = latest.whole = whole;
        basic.assigned = address;
        if (at.lastVariable !== 0) basic.lastVariable = at.lastVariable;
        cycles = (cycles + WHOLE_SHIFT_CYCLES[Math.clz32(whole)]) | 0;
        at = at.next;
        continue;
      }
      case kind.STORE_REAL: {
        const { number, whole } = at.right;
        const address = at.left.whole;
        if (address < STACK || (whole === NOT_WHOLE && (number === 0 || Math.abs(number) >= SAFE_SIZE))) break;
        doubles[0] = nearestStored(number);
        const high = words[1];
        view.setUint8(address, whole === 0 ? 0 : (high >> 20) - EXPONENT_OFFSET);
        view.setInt32(address + 1, (high & 0x80000000) | ((high & 0xfffff) << 11) | (words[0] >>> 21));
        latest.number = number;
        latest.whole = whole;
        basic.assigned = address;
        if (at.lastVariable !== 0) basic.lastVariable = at.lastVariable;
        at = at.next;
        continue;
      }
      case kind.WHOLE_PLUS:
      case kind.WHOLE_MINUS: {
        const left = at.left.whole;
        const right = at.right.whole;
        const sum = (at.kind === kind.WHOLE_PLUS ? left + right : left - right) | 0;
        const sumZeros = zerosOf(sum);
        if (left === NOT_WHOLE || right === NOT_WHOLE || sumZeros < Math.clz32(LARGEST_WHOLE)) {
          at.kind += kind.PLUS - kind.WHOLE_PLUS;
          continue;
        }
        const leftZeros = zerosOf(left);
        const rightZeros = zerosOf(right);
        cycles = (cycles + WHOLE_ALIGN_CYCLES[(leftZeros << 6) | rightZeros]) | 0;
        cycles = (cycles + WHOLE_NORMALIZE_CYCLES[(Math.min(leftZeros, rightZeros) << 6) | sumZeros]) | 0;
        at.result.number = at.result.whole = sum;
        at = at.next;
        continue;
      }
      case kind.WHOLE_TIMES: {
        const left = at.left.whole;
        const right = at.right.whole;
        if (left === 0 || right === 0) break;
        const rightZeros = zerosOf(right);
        if (
          rightZeros <= Math.clz32(SHORT_MULTIPLIER) ||
          64 - zerosOf(left) - rightZeros > 32 - Math.clz32(LARGEST_WHOLE)
        ) {
          at.kind = kind.TIMES;
          continue;
        }
        cycles = (cycles + productCycles((Math.abs(right) << rightZeros) >>> 11, 0)) | 0;
        at.result.number = at.result.whole = Math.imul(left, right);
        at = at.next;
        continue;
      }
      case kind.PLUS:
      case kind.MINUS: {
        const left = at.left.address === 0 ? nearestStored(at.left.number) : at.left.number;
        const right = at.kind === kind.PLUS ? at.right.number : -at.right.number;
        doubles[0] = left;
        doubles[1] = right;
        const leftField = (words[1] >> 20) & 0x7ff;
        const gap = leftField - ((words[3] >> 20) & 0x7ff);
        const exponent = (gap < 0 ? leftField - gap : leftField) - EXPONENT_OFFSET;
        if (exponent <= 32 || exponent >= 255) break;
        const scale = PER_UNIT[exponent];
        let sum = Math.trunc(left * scale) + Math.trunc(right * scale);
        const zeros = Math.clz32(Math.abs(sum) * 2 ** -9);
        if (zeros === 32) break;
        if (zeros === 0) sum = Math.trunc((gap !== 0 ? sum : sum < 0 ? sum - 1 : sum + 1) * 0.5) * 2;
        cycles = (cycles + ALIGN_CYCLES[gap & 0x7ff] + NORMALIZE_CYCLES[zeros]) | 0;
        at.result.number = sum * UNIT[exponent];
        at.result.whole = NOT_WHOLE;
        at = at.next;
        continue;
      }
      case kind.TIMES: {
        const left = at.left.address === 0 ? nearestStored(at.left.number) : at.left.number;
        const right = at.right.number;
        doubles[0] = left;
        doubles[1] = right;
        const low = words[2];
        const high = words[3];
        const leftField = (words[1] >> 20) & 0x7ff;
        const exponent = leftField + ((high >> 20) & 0x7ff) - (2 * EXPONENT_OFFSET + 128);
        if (exponent < 2 || exponent > 255 || leftField > EXPONENT_OFFSET + 255) {
          if (at.right.whole !== 0 || leftField > EXPONENT_OFFSET + 255) break;
          cycles = (cycles + EARLY_EXIT_CYCLES) | 0;
          at.result.number = at.result.whole = 0;
          at = at.next;
          continue;
        }
        const product = left * right * PER_UNIT[exponent];
        const mantissa = Math.trunc(product);
        if (low !== 0 && (maySlip(high, low) || (mantissa === product && (words[0] | (words[1] & 255)) !== 0))) break;
        cycles = (cycles + productCycles(high, low)) | 0;
        at.result.number = mantissa * UNIT[exponent];
        at.result.whole = NOT_WHOLE;
        at = at.next;
        continue;
      }
      case kind.RELATE: {
        const { left, right } = at;
        let outcome = EQUAL;
        if (left.whole !== NOT_WHOLE && right.whole !== NOT_WHOLE) {
          if (left.whole !== right.whole) outcome = left.whole > right.whole ? GREATER : LESS;
        } else {
          const size = Math.abs(left.number);
          const difference = left.number - right.number;
          // Rounding matters only to numbers that are all but equal.
          if (size >= SAFE_SIZE || Math.abs(difference) <= size * 2 ** -22) break;
          outcome = difference > 0 ? GREATER : LESS;
        }
        at.result.number = at.result.whole = at.detail & outcome ? 1 : 0;
        if (at.result.whole === 1) cycles = (cycles + COST.truth) | 0;
        at = at.next;
        continue;
      }
      case kind.AND:
        at.result.number = at.result.whole = at.left.number !== 0 && at.right.number !== 0 ? 1 : 0;
        if (at.result.whole === 1) cycles = (cycles + COST.truth) | 0;
        at = at.next;
        continue;
      case kind.OR:
        at.result.number = at.result.whole = at.left.number !== 0 || at.right.number !== 0 ? 1 : 0;
        if (at.result.whole === 1) cycles = (cycles + COST.truth) | 0;
        at = at.next;
        continue;
      case kind.NOT:
        at.result.number = at.result.whole = at.right.number === 0 ? 1 : 0;
        if (at.result.whole === 1) cycles = (cycles + COST.truth) | 0;
        at = at.next;
        continue;
      case kind.COPY:
        at.result.number = at.right.number;
        at.result.whole = at.right.whole;
        at = at.next;
        continue;
      case kind.OF_ANY:
      case kind.OF_POSITIVE:
      case kind.OF_SMALL:
      case kind.DIVIDE: {
        const { number } = at.right;
        const size = Math.abs(number);
        if (size >= (at.kind === kind.OF_SMALL ? SAFE_EXPONENT : SAFE_SIZE)) break;
        if (at.kind === kind.OF_POSITIVE && number <= 0) break;
        if (at.kind === kind.DIVIDE && Math.abs(at.left.number) >= Math.min(size * SAFE_QUOTIENT, SAFE_SIZE)) break;
        meter[0] = cycles;
        at.run(basic, at);
        cycles = meter[0];
        at = at.next;
        continue;
      }
      case kind.BEGIN:
        if (cycles < budget && sp >= at.count) continue;
        break;
      case kind.OTHER:
        break;
      default:
        meter[0] = cycles;
        at = takeStringShortCuts(basic, at);
        cycles = meter[0];
        if (at.kind <= kind.OTHER) continue;
    }
    view.setUint16(CURRENT_LINE, line, true);
    view.setUint16(STATEMENT_POINTER, statement, true);
    view.setUint8(STATEMENT_STACK, statementStack);
    cpu.sp = sp;
    meter[0] = cycles;
    return at;
  }
};
