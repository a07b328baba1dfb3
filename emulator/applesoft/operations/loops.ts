import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { statementAt } from '../code/statements.ts';
import { fail } from '../errors.ts';
import * as frames from '../memory/frames.ts';
import { add, load, meter, round, store } from '../numbers/index.ts';
import { ASSIGNED_VARIABLE, CURRENT_LINE } from '../zero-page.ts';
import { rightOperand } from './operands.ts';

/** Starting a loop again drops the old one, and the loops inside it. */
export function dropSameLoop({ view, cpu }: Applesoft): void {
  const frame = frames.skipOtherLoops(view, cpu.sp, view.getUint16(ASSIGNED_VARIABLE, true));
  if (frames.isLoop(view, frame)) cpu.sp = (frame + frames.FOR_FRAME_SIZE) & 0xff;
}

/** The ROM packs the sign in before it rounds, so a limit that rounds up to a power of two turns negative. */
export function pushLimit(basic: Applesoft, instruction: Instruction): void {
  const exact = rightOperand(basic, instruction);
  const limit = round(exact);
  const carried = limit > exact && exact > 0 && limit === 2 ** Math.round(Math.log2(limit));
  basic.push(carried ? -limit / 2 : limit);
}

/** The limit is pending, and `address` is the end of the FOR statement. */
export function openLoop(basic: Applesoft, instruction: Instruction): void {
  const { view, cpu } = basic;
  const step = rightOperand(basic, instruction);
  const frame = (cpu.sp - frames.FOR_FRAME_SIZE) & 0xff;
  view.setUint8(frame + frames.FRAME_TAG, frames.FOR_TAG);
  view.setUint16(frame + frames.FOR_VARIABLE, view.getUint16(ASSIGNED_VARIABLE));
  store(view, frame + frames.FOR_STEP, 0 - Math.abs(step));
  view.setInt8(frame + frames.FOR_STEP_SIGN, Math.sign(step));
  store(view, frame + frames.FOR_LIMIT, basic.pop());
  view.setUint16(frame + frames.FOR_LINE, view.getUint16(CURRENT_LINE));
  view.setUint16(frame + frames.FOR_TEXT, instruction.address);
  basic.number = step;
  cpu.sp = frame;
}

function aimAtBody(basic: Applesoft, next: Instruction, text: number): Instruction {
  next.targetKey = text;
  next.target = statementAt(basic, text);
  return next.target;
}

/** With a `count`, NEXT names a variable, which is at `address` or pending. */
export function repeatLoop(basic: Applesoft, next: Instruction): Instruction | undefined {
  const { view, cpu } = basic;
  const frame = next.count ? frames.skipOtherLoops(view, cpu.sp, next.address || basic.popWord()) : cpu.sp;
  if (!frames.isLoop(view, frame)) fail('NEXT WITHOUT FOR');
  const variable = view.getUint16(frame + frames.FOR_VARIABLE, true);
  const direction = view.getInt8(frame + frames.FOR_STEP_SIGN);
  const size = load(view, frame + frames.FOR_STEP);
  const value = store(view, variable, add(load(view, variable), direction < 0 ? size : -size));
  const limit = load(view, frame + frames.FOR_LIMIT);
  view.setUint16(ASSIGNED_VARIABLE, variable, true);
  basic.number = value;
  if ((value > limit ? 1 : value < limit ? -1 : 0) === direction) {
    cpu.sp = (frame + frames.FOR_FRAME_SIZE) & 0xff;
    meter[0] += next.cost;
    return undefined;
  }
  cpu.sp = frame;
  view.setUint16(CURRENT_LINE, view.getUint16(frame + frames.FOR_LINE));
  const text = view.getUint16(frame + frames.FOR_TEXT);
  return (next.targetKey === text && next.target) || aimAtBody(basic, next, text);
}
