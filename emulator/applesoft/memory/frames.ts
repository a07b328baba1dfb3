// FOR and GOSUB keep their frames on the 6502 stack. Offsets count from the stack pointer, which is just below the frame.
import { COST } from '../costs.ts';
import { TOKEN } from '../keywords.ts';
import { meter } from '../numbers/meter.ts';
import { STACK } from '../zero-page.ts';

export const FOR_TAG = TOKEN.FOR;
export const GOSUB_TAG = TOKEN.GOSUB;

export const FRAME_TAG = STACK + 1;

export const FOR_VARIABLE = STACK + 2;
/** The step's size, with its top bit set as in the accumulator. Its sign has a byte of its own: 1, 0 or $FF. */
export const FOR_STEP = STACK + 4;
export const FOR_STEP_SIGN = STACK + 9;
export const FOR_LIMIT = STACK + 10;
export const FOR_LINE = STACK + 15;
/** High byte first. */
export const FOR_TEXT = STACK + 17;
export const FOR_FRAME_SIZE = 18;

export const GOSUB_LINE = STACK + 2;
export const GOSUB_TEXT = STACK + 4;
export const GOSUB_RETURN = STACK + 6;
export const GOSUB_FRAME_SIZE = 7;

export const EMPTY_STACK = 0xf8;
/** The stack may not grow below this, which keeps room for the firmware and for a number's text. */
export const STACK_FLOOR = 0x36;

/** Passes over the loops of other variables, and stops at this one's or at whatever else is on the stack. */
export function skipOtherLoops(view: DataView, stackPointer: number, variable: number): number {
  let frame = stackPointer;
  while (
    frame <= 0xff - FOR_FRAME_SIZE &&
    isLoop(view, frame) &&
    view.getUint16(frame + FOR_VARIABLE, true) !== variable
  ) {
    frame += FOR_FRAME_SIZE;
    meter[0] += COST.framePassed;
  }
  return frame;
}

export function isLoop(view: DataView, frame: number): boolean {
  return view.getUint8(frame + FRAME_TAG) === FOR_TAG;
}
