import type { Machine, Routine } from '../../firmware/machine.ts';
import { LAST_X, LAST_Y, STEPS_LEFT_HIGH, WORK_DX, WORK_DY, WORK_ERROR, WORK_QUADRANT } from './locations.ts';
import { moveDown, moveLeft, moveRight, moveUp, plotAtPen } from './pen.ts';

const SET_UP_CYCLES = 135;
const STEP_ACROSS_CYCLES = 47;
const STEP_ALONG_CYCLES = 47;

/**
 * HPLOT TO. The slope and length come from the last coordinates, but the dots start at the pen, wherever that is.
 * Each step is across or along, never diagonal.
 */
export function* lineTo(machine: Machine, x: number, y: number): Routine {
  const { ram, bus } = machine;
  const dx = x - bus.word(LAST_X);
  const dy = y - ram[LAST_Y];
  const width = Math.abs(dx);
  const height = Math.abs(dy);
  const moveAcross = dx & 0x8000 ? moveLeft : moveRight;
  const moveAlong = dy > 0 ? moveDown : moveUp;
  bus.setWord(LAST_X, x);
  ram[LAST_Y] = y;
  bus.setWord(WORK_DX, width);
  ram[WORK_DY] = ~height;
  ram[WORK_QUADRANT] = (dy > 0 ? 0x80 : 0) | ((dx >> 9) & 0x7f);
  bus.cycles += SET_UP_CYCLES;

  let error = width - height;
  plotAtPen(machine);
  for (let steps = width + height; steps > 0; steps--) {
    if (error >= 0) {
      moveAcross(machine);
      error -= height;
      bus.cycles += STEP_ACROSS_CYCLES;
    } else {
      moveAlong(machine);
      error += width;
      bus.cycles += STEP_ALONG_CYCLES;
    }
    plotAtPen(machine);
    if (machine.outOfTime) yield;
  }
  bus.setWord(WORK_ERROR, error);
  ram[STEPS_LEFT_HIGH] = 0;
}
