// Where a running program spends its time. The usual case of each of the commonest operations is done in line, which
// saves a call; a case that does not `continue` falls out of the switch to the operation itself.
import type { Applesoft } from '../applesoft.ts';
import { BasicError } from '../errors.ts';
import { ALIGN_CYCLES, NORMALIZE_CYCLES } from '../numbers/add.ts';
import { doubles, EXPONENT_OFFSET, PER_UNIT, UNIT, words } from '../numbers/format.ts';
import { load, meter, round, truncate } from '../numbers/index.ts';
import { productCycles } from '../numbers/multiply.ts';
import { GREATER, LESS } from '../operations/operators.ts';
import { CURRENT_LINE, IMMEDIATE, LAST_NAME, STATEMENT_POINTER, STATEMENT_STACK } from '../zero-page.ts';
import { classify } from './classify.ts';
import { FINISHED, type Instruction, SUSPEND } from './instruction.ts';
import * as kind from './kinds.ts';
import { SAME_LINE } from './statements.ts';

/** Leaves the text pointer and the stack as the ROM's would be at the error. ONERR does not tidy the stack. */
export function stopAt(basic: Applesoft, instruction: Instruction, error: unknown): never {
  if (error instanceof BasicError) {
    basic.textPointer = instruction.textAt;
    for (let bytes = instruction.depth + error.stackUsed; bytes > 0; bytes--) basic.cpu.push(0);
  }
  throw error;
}

/** Returns the instruction that ended the loop. */
export function runUntilSuspended(basic: Applesoft, first: Instruction): Instruction {
  const { cpu, ram, view, loop, latest } = basic;
  let at = first;
  try {
    for (;;) {
      switch (at.kind) {
        case kind.UNCLASSIFIED:
          at.kind = classify(at.run);
          break;
        case kind.BEGIN:
          if (meter[0] >= basic.budget || cpu.sp < at.count) break;
          ram[STATEMENT_STACK] = cpu.sp;
          if (ram[CURRENT_LINE + 1] !== IMMEDIATE) view.setUint16(STATEMENT_POINTER, at.address, true);
          if (at.detail !== SAME_LINE) view.setUint16(CURRENT_LINE, at.detail, true);
          meter[0] += at.cost;
          at = at.next;
          continue;
        case kind.ASSIGN: {
          const { value } = at.right;
          if (at.result.unsaved !== true || value === 0) break;
          at.result.value = round(value);
          latest.value = value;
          basic.assigned = at.result.address;
          if (at.lastVariable !== 0) basic.lastVariable = at.lastVariable;
          at = at.next;
          continue;
        }
        case kind.NEXT: {
          const { variable, wholeStep } = loop;
          const count = variable.value | 0;
          const sum = variable.value + wholeStep;
          if (loop.frame !== cpu.sp || (at.left.value !== 0 && at.left.value !== variable.address)) break;
          if (wholeStep === 0 || count <= 0 || count !== variable.value || variable.unsaved !== true) break;
          const zeros = Math.clz32(count);
          if ((sum - loop.limit) * wholeStep > 0 || sum <= 0 || Math.clz32(sum) > zeros) break;
          meter[0] += ALIGN_CYCLES[(Math.clz32(Math.abs(wholeStep)) - zeros) & 0x7ff];
          latest.value = variable.value = sum;
          basic.assigned = variable.address;
          view.setUint16(CURRENT_LINE, loop.line, true);
          at = loop.body;
          continue;
        }
        case kind.IF:
          if (at.right.value !== 0) {
            meter[0] += at.cost;
            at = at.next;
            continue;
          }
          if (at.target === undefined) break;
          meter[0] += at.count;
          at = at.target;
          continue;
        case kind.GOTO:
          if (at.target === undefined || at.targetKey !== ram[CURRENT_LINE + 1]) break;
          meter[0] += at.count;
          at = at.target;
          continue;
        case kind.ELEMENT:
        case kind.REAL_ELEMENT:
        case kind.INTEGER_ELEMENT: {
          const { value } = at.right;
          if (!(value >= 0 && value < at.limit)) break;
          const address = (at.first + truncate(value) * at.size) & 0xffff;
          view.setInt32(LAST_NAME, at.detail | (address << 16), true);
          basic.lastVariable = 0;
          if (at.kind === kind.ELEMENT) at.result.value = address;
          else if (at.kind === kind.INTEGER_ELEMENT) at.result.value = view.getInt16(address);
          else at.result.value = load(view, address);
          at = at.next;
          continue;
        }
        case kind.STORE_INTEGER: {
          const { value } = at.right;
          if ((value & 0x7fff) !== value) break;
          latest.value = value;
          basic.assigned = at.left.value | 0;
          if (at.lastVariable !== 0) basic.lastVariable = at.lastVariable;
          view.setInt16(basic.assigned, truncate(value));
          at = at.next;
          continue;
        }
        case kind.PLUS:
        case kind.MINUS: {
          const left = round(at.left.value);
          const right = at.kind === kind.PLUS ? at.right.value : -at.right.value;
          doubles[0] = left;
          doubles[1] = right;
          const leftField = (words[1] >> 20) & 0x7ff;
          const gap = leftField - ((words[3] >> 20) & 0x7ff);
          const exponent = (gap < 0 ? leftField - gap : leftField) - EXPONENT_OFFSET;
          if (exponent <= 32 || exponent >= 255) break;
          let sum = Math.trunc(left * PER_UNIT[exponent]) + Math.trunc(right * PER_UNIT[exponent]);
          const size = Math.abs(sum);
          if (size < 256) break;
          if (size >= 2 ** 40) sum = Math.trunc((gap !== 0 ? sum : sum < 0 ? sum - 1 : sum + 1) * 0.5) * 2;
          meter[0] += ALIGN_CYCLES[gap & 0x7ff] + (size < 2 ** 39 ? NORMALIZE_CYCLES[Math.clz32(size * 2 ** -9)] : 0);
          at.result.value = sum * UNIT[exponent];
          at = at.next;
          continue;
        }
        case kind.TIMES: {
          const left = round(at.left.value);
          const right = at.right.value;
          doubles[0] = left;
          doubles[1] = right;
          const low = words[2];
          const high = words[3];
          const exponent = ((words[1] >> 20) & 0x7ff) + ((high >> 20) & 0x7ff) - (2 * EXPONENT_OFFSET + 128);
          if (exponent < 2 || exponent > 255) break;
          const product = left * right * PER_UNIT[exponent];
          const mantissa = Math.trunc(product);
          if (low !== 0 && (mantissa === product || ((high & 31) | (low >>> 29)) === 0)) break;
          meter[0] += productCycles(high, low);
          at.result.value = mantissa * UNIT[exponent];
          at = at.next;
          continue;
        }
        case kind.RELATE: {
          const left = at.left.value;
          const difference = left - at.right.value;
          // Rounding matters only to numbers that are all but equal.
          if (Math.abs(difference) <= Math.abs(left) * 2 ** -22) break;
          at.result.value = at.detail & (difference > 0 ? GREATER : LESS) ? 1 : 0;
          at = at.next;
          continue;
        }
      }
      const jump = at.run(basic, at);
      if (jump === SUSPEND || jump === FINISHED) return at;
      at = jump ?? at.next;
    }
  } catch (error) {
    stopAt(basic, at, error);
  }
}
