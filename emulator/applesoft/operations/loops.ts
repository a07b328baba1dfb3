// An instruction's `left` holds the address of the loop's variable.
import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { statementAt } from '../code/statements.ts';
import { COST } from '../costs.ts';
import { fail } from '../errors.ts';
import { LARGEST_WHOLE, toWhole } from '../memory/cells.ts';
import * as frames from '../memory/frames.ts';
import type { Loop } from '../memory/loop.ts';
import { add, exponentOf, load, meter, round, store } from '../numbers/index.ts';
import { CURRENT_LINE } from '../zero-page.ts';

/** Starting a loop again drops the old one, and the loops inside it. */
export function dropSameLoop({ view, cpu, loop }: Applesoft, { left }: Instruction): void {
  const frame = frames.skipOtherLoops(view, cpu.sp, left.value);
  if (frames.isLoop(view, frame)) cpu.sp = (frame + frames.FOR_FRAME_SIZE) & 0xff;
  loop.frame = -1;
}

/** The ROM packs the sign in before it rounds, so a limit that rounds up to a power of two turns negative. */
export function pushLimit(basic: Applesoft, { right: { value: exact } }: Instruction): void {
  const limit = round(exact);
  basic.push(exact > 0 && exponentOf(limit) > exponentOf(exact) ? -limit / 2 : limit);
}

/** The limit is pending, `right` is the step, and `address` is the end of the FOR statement. */
export function openLoop(basic: Applesoft, { left, right: { value: step }, address }: Instruction): void {
  const { view, cpu } = basic;
  const frame = (cpu.sp - frames.FOR_FRAME_SIZE) & 0xff;
  view.setUint8(frame + frames.FRAME_TAG, frames.FOR_TAG);
  view.setUint16(frame + frames.FOR_VARIABLE, left.value, true);
  store(view, frame + frames.FOR_STEP, 0 - Math.abs(step));
  view.setInt8(frame + frames.FOR_STEP_SIGN, Math.sign(step));
  store(view, frame + frames.FOR_LIMIT, basic.pop());
  view.setUint16(frame + frames.FOR_LINE, view.getUint16(CURRENT_LINE));
  view.setUint16(frame + frames.FOR_TEXT, address);
  basic.number = step;
  cpu.sp = frame;
}

function noteWholeValues(loop: Loop): void {
  const { step, limit, direction } = loop;
  const bound = Math.max(0, Math.min(LARGEST_WHOLE, limit));
  loop.wholeStep = toWhole(step);
  loop.stepZeros = Math.clz32(Math.abs(step));
  loop.lowest = direction === -1 ? Math.max(1, Math.ceil(bound)) | 0 : 1;
  loop.highest = direction === -1 ? LARGEST_WHOLE - 1 : direction === 1 ? bound | 0 : 0;
}

/** Finds the variable's frame, or with 0 takes the innermost, and drops the loops inside it. */
function findLoop(basic: Applesoft, next: Instruction, variable: number): void {
  const { view, cpu, loop } = basic;
  const frame = variable ? frames.skipOtherLoops(view, cpu.sp, variable) : cpu.sp;
  if (!frames.isLoop(view, frame)) fail('NEXT WITHOUT FOR');
  const size = load(view, frame + frames.FOR_STEP);
  const text = view.getUint16(frame + frames.FOR_TEXT);
  const address = view.getUint16(frame + frames.FOR_VARIABLE, true);
  cpu.sp = loop.frame = frame;
  if (!next.target || next.targetKey !== text || next.result.address !== address) {
    next.targetKey = text;
    next.target = statementAt(basic, text);
    next.result = basic.variables.at(address);
  }
  loop.body = next.target;
  loop.variable = next.result;
  loop.direction = view.getInt8(frame + frames.FOR_STEP_SIGN);
  loop.step = loop.direction < 0 ? size : -size;
  loop.limit = load(view, frame + frames.FOR_LIMIT);
  noteWholeValues(loop);
  loop.line = view.getUint16(frame + frames.FOR_LINE, true);
}

export function repeatLoop(basic: Applesoft, next: Instruction): Instruction | undefined {
  const { cpu, loop } = basic;
  const named = next.left.value | 0;
  if (loop.frame !== cpu.sp || (named !== 0 && named !== loop.variable.address)) findLoop(basic, next, named);
  const { variable, limit } = loop;
  basic.variables.assign(variable, add(variable.value, loop.step));
  const { value } = variable;
  if (loop.step < 0) meter[0] += COST.countingDown;
  basic.assigned = variable.address;
  basic.latest.value = value;
  if ((value > limit ? 1 : value < limit ? -1 : 0) !== loop.direction) {
    basic.view.setUint16(CURRENT_LINE, loop.line, true);
    return loop.body;
  }
  cpu.sp = (loop.frame + frames.FOR_FRAME_SIZE) & 0xff;
  loop.frame = -1;
  meter[0] += next.cost;
  return undefined;
}
