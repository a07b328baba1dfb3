import type { Machine, Routine } from '../../firmware/machine.ts';
import { fail } from '../errors.ts';
import {
  COLLISIONS,
  PEN_MASK,
  PEN_PATTERN,
  SHAPE_POINTER,
  SHAPE_ROTATION,
  SHAPE_SCALE,
  SHAPE_TABLE,
  WORK_DX,
  WORK_DY,
  WORK_ERROR,
  WORK_QUADRANT,
} from './locations.ts';
import { DOT_BITS, moveDown, moveLeft, moveRight, moveUp, penAddress } from './pen.ts';

export type ShapeMode = 'draw' | 'xdraw';

const MOVES = [moveUp, moveRight, moveDown, moveLeft];
const PLOTTING_VECTOR = 4;
const STEPS_IN_QUARTER_TURN = 16;
const HALF_DOT = 0x80;
const WHOLE_DOT = 0x100;

const SET_UP_CYCLES = 58;
const BYTE_CYCLES = 16;
const VECTOR_CYCLES = 22;
const REPEAT_CYCLES = 31;
const MOVE_CYCLES = 38;
const PLOT_CYCLES = 26;

/** In 256ths of a dot. */
export function cosine(steps: number): number {
  return Math.round(WHOLE_DOT * Math.cos((steps * Math.PI) / (2 * STEPS_IN_QUARTER_TURN)));
}

/** Shape 0 is let through: the count and the byte after it serve as its offset. */
export function hasShape({ bus }: Machine, shape: number): boolean {
  return shape <= bus.read(bus.word(SHAPE_TABLE));
}

export function selectShape(machine: Machine, shape: number): void {
  const { bus } = machine;
  const table = bus.word(SHAPE_TABLE);
  bus.setWord(SHAPE_POINTER, table);
  if (!hasShape(machine, shape)) fail('ILLEGAL QUANTITY', 2);
  const entry = table + shape * 2;
  bus.setWord(SHAPE_POINTER, table + bus.read(entry & 0xffff) + (bus.read((entry + 1) & 0xffff) << 8));
  bus.cycles += 62;
}

/** DRAW counts the dots that it does not change; XDRAW counts those that it turns on. */
function plotDot(machine: Machine, mode: ShapeMode): void {
  const { ram, bus } = machine;
  const address = penAddress(machine);
  const byte = bus.read(address);
  const dot = ram[PEN_MASK] & DOT_BITS;
  const change = mode === 'draw' ? (byte ^ ram[PEN_PATTERN]) & ram[PEN_MASK] : byte & dot;
  if (change === 0) {
    ram[COLLISIONS]++;
    bus.cycles += mode === 'draw' ? 4 : 12;
  }
  bus.write(address, byte ^ (mode === 'draw' ? change : change || dot));
  bus.cycles += PLOT_CYCLES;
}

function step(machine: Machine, mode: ShapeMode, vector: number, quarterTurns: number): void {
  if (vector & PLOTTING_VECTOR) plotDot(machine, mode);
  MOVES[(vector + quarterTurns) & 3](machine);
  machine.bus.cycles += MOVE_CYCLES;
}

/**
 * Draws the selected shape from the pen. Rotation is whole quarter turns and an angle: for each unit of scale a vector
 * gains the angle's cosine forwards and its sine to the right, and steps whenever either makes a whole dot.
 */
export function* drawShape(machine: Machine, mode: ShapeMode, rotation: number = machine.ram[SHAPE_ROTATION]): Routine {
  const { ram, bus } = machine;
  const quarterTurns = Math.floor(rotation / STEPS_IN_QUARTER_TURN);
  const angle = rotation % STEPS_IN_QUARTER_TURN;
  const forwardGain = cosine(angle);
  const sideGain = cosine(STEPS_IN_QUARTER_TURN - angle);
  ram[WORK_QUADRANT] = quarterTurns;
  ram[WORK_DX] = forwardGain - 1;
  ram[WORK_DY] = sideGain;
  ram[COLLISIONS] = 0;
  bus.cycles += SET_UP_CYCLES;

  // A zero byte ends the shape, unless it is the first; zero bits end a byte, unless they are its first vector.
  let vectors = bus.read(bus.word(SHAPE_POINTER));
  do {
    do {
      let forward = HALF_DOT;
      let side = HALF_DOT;
      for (let repeats = ram[SHAPE_SCALE] || 256; repeats > 0; repeats--) {
        forward += forwardGain;
        side += sideGain;
        if (forward >= WHOLE_DOT) step(machine, mode, vectors, quarterTurns);
        if (side >= WHOLE_DOT) step(machine, mode, vectors, quarterTurns + 1);
        forward %= WHOLE_DOT;
        side %= WHOLE_DOT;
        bus.cycles += REPEAT_CYCLES;
      }
      ram[WORK_DX + 1] = vectors;
      bus.setWord(WORK_ERROR, forward | (side << 8));
      vectors >>= 3;
      bus.cycles += VECTOR_CYCLES;
      if (machine.outOfTime) yield;
    } while (vectors !== 0);
    bus.setWord(SHAPE_POINTER, bus.word(SHAPE_POINTER) + 1);
    vectors = bus.read(bus.word(SHAPE_POINTER));
    bus.cycles += BYTE_CYCLES;
  } while (vectors !== 0);
}
