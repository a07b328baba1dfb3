import { AFTER_STATEMENT } from '../addresses.ts';
import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { statementAt } from '../code/statements.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import * as frames from '../memory/frames.ts';
import { meter } from '../numbers/meter.ts';
import { findLine, LINE_HEADER, numberOfLine } from '../program.ts';
import { endOfLine, endOfStatement } from '../text-reader.ts';
import { ASSIGNED_VARIABLE, CURRENT_LINE, PROGRAM_START } from '../zero-page.ts';

export const LOWEST_STACK_FOR_GOSUB = frames.STACK_FLOOR + 10;

/** The search starts at the next line only if the target is in a higher block of 256 line numbers. */
export function searchForLine(basic: Applesoft, number: number, textAt: number): { separator: number; cost: number } {
  const { bus, ram, code } = basic;
  const lineEnd = endOfLine(ram, textAt);
  const from = number >> 8 > ram[CURRENT_LINE + 1] ? lineEnd + 1 : bus.word(PROGRAM_START);
  code.watch(textAt, lineEnd + 1);
  let cost = COST.jump + COST.skip + COST.skippedCharacter * (lineEnd - textAt);
  const { address, found } = findLine(bus, number, from, (line) => {
    code.watch(line, line + LINE_HEADER);
    cost += COST.linePassed + (numberOfLine(bus, line) >> 8 === number >> 8 ? COST.nearLinePassed : 0);
  });
  if (found) return { separator: (address - 1) & 0xffff, cost };
  meter[0] += cost;
  return fail("UNDEF'D STATEMENT");
}

function aim(basic: Applesoft, jump: Instruction, key: number, separator: number, cost: number): Instruction {
  jump.targetKey = key;
  jump.count = cost;
  jump.target = statementAt(basic, separator);
  return jump.target;
}

function aimAtLine(basic: Applesoft, jump: Instruction): Instruction {
  const { separator, cost } = searchForLine(basic, jump.detail, jump.textAt);
  return aim(basic, jump, basic.ram[CURRENT_LINE + 1], separator, cost);
}

/** `detail` is the line number. */
export function goTo(basic: Applesoft, jump: Instruction): Instruction {
  const target = (jump.targetKey === basic.ram[CURRENT_LINE + 1] && jump.target) || aimAtLine(basic, jump);
  meter[0] += jump.count;
  return target;
}

/** `address` is where the line number's text starts; RETURN skips on from there. */
export function goSub(basic: Applesoft, jump: Instruction): Instruction {
  const { view, cpu } = basic;
  if (cpu.sp < LOWEST_STACK_FOR_GOSUB) fail('OUT OF MEMORY', CALL_DEPTH);
  meter[0] += COST.gosub;
  const frame = cpu.sp - frames.GOSUB_FRAME_SIZE;
  view.setUint8(frame + frames.FRAME_TAG, frames.GOSUB_TAG);
  view.setUint16(frame + frames.GOSUB_LINE, view.getUint16(CURRENT_LINE));
  view.setUint16(frame + frames.GOSUB_TEXT, jump.address, true);
  view.setUint16(frame + frames.GOSUB_RETURN, AFTER_STATEMENT - 1, true);
  cpu.sp = frame;
  return goTo(basic, jump);
}

/** Drops the latest call, and the loops opened since. */
export function popCall(basic: Applesoft): void {
  const { view, ram, cpu } = basic;
  // The ROM sets the wrong half of this pointer, so the loop of a variable at $xxFF hides the call.
  basic.assigned = (basic.assigned || view.getUint16(ASSIGNED_VARIABLE, true)) | 0xff;
  const frame = frames.skipOtherLoops(view, cpu.sp, basic.assigned);
  if (frame !== cpu.sp) basic.loop.frame = -1;
  cpu.sp = frame;
  if (ram[frame + frames.FRAME_TAG] !== frames.GOSUB_TAG) fail('RETURN WITHOUT GOSUB', -CALL_DEPTH);
  cpu.sp = (frame + frames.GOSUB_FRAME_SIZE) & 0xff;
}

function aimPastCall(basic: Applesoft, jump: Instruction, text: number): Instruction {
  const end = endOfStatement(basic.ram, text);
  basic.code.watch(text, end + 1);
  return aim(basic, jump, text, end & 0xffff, COST.skip + COST.skippedCharacter * (end - text));
}

export function returnFromCall(basic: Applesoft, jump: Instruction): Instruction {
  const { view } = basic;
  popCall(basic);
  const frame = (basic.cpu.sp - frames.GOSUB_FRAME_SIZE) & 0xff;
  const text = view.getUint16(frame + frames.GOSUB_TEXT, true);
  view.setUint16(CURRENT_LINE, view.getUint16(frame + frames.GOSUB_LINE));
  const target = (jump.targetKey === text && jump.target) || aimPastCall(basic, jump, text);
  meter[0] += jump.count;
  return target;
}

function aimPastLine(basic: Applesoft, test: Instruction): Instruction {
  const end = endOfLine(basic.ram, test.textAt);
  basic.code.watch(test.textAt, end + 1);
  return aim(basic, test, 0, end & 0xffff, COST.skip + COST.skippedCharacter * (end - test.textAt));
}

export function skipLineIfFalse(basic: Applesoft, test: Instruction): Instruction | undefined {
  if (test.right.value !== 0) {
    meter[0] += test.cost;
    return undefined;
  }
  const target = test.target ?? aimPastLine(basic, test);
  meter[0] += test.count;
  return target;
}

/** Stands before each jump in ON's list, and skips it unless the pending count runs out here. */
export function countDown(basic: Applesoft, instruction: Instruction): Instruction | undefined {
  const left = (basic.popWord() - 1) & 0xff;
  if (left === 0) return undefined;
  basic.push(left);
  meter[0] += instruction.cost;
  return instruction.next.next;
}
