import { entryTable } from '../../firmware/entries/entry.ts';
import type { Machine, Routine } from '../../firmware/machine.ts';
import { ILLEGAL_QUANTITY } from '../addresses.ts';
import { lineTo } from './line.ts';
import { HIRES_PAGE, LAST_X, LAST_Y, PEN_COLUMN, PEN_PATTERN, SHAPE_POINTER, SHAPE_ROTATION } from './locations.ts';
import { fillPage, openPage, setHiresColor, startHires } from './page.ts';
import {
  DOT_BITS,
  findPen,
  moveDown,
  moveLeft,
  moveRight,
  moveTo,
  moveUp,
  patternOfNextByte,
  plotAtPen,
  plotPoint,
} from './pen.ts';
import { drawShape, hasShape, type ShapeMode, selectShape } from './shapes.ts';

const LAST_COLOR = 7;

type Action = (machine: Machine) => Routine | undefined;

/** Machine code keeps the pen's byte in Y, and addresses the screen by `($26),Y`. */
function atCoordinates(action: typeof moveTo): Action {
  return (machine): undefined => {
    const { cpu, ram } = machine;
    action(machine, cpu.x | (cpu.y << 8), cpu.a);
    cpu.y = ram[PEN_COLUMN];
  };
}

function atPen(action: (machine: Machine) => void): Action {
  return (machine): undefined => {
    const { cpu, ram } = machine;
    ram[PEN_COLUMN] = cpu.y;
    action(machine);
    cpu.y = ram[PEN_COLUMN];
  };
}

function* drawing(machine: Machine, routine: Routine): Routine {
  yield* routine;
  machine.cpu.x = 0;
  machine.cpu.y = machine.ram[PEN_COLUMN];
}

function* filling(machine: Machine, routine: Routine): Routine {
  yield* routine;
  machine.cpu.a = machine.cpu.y = 0;
  machine.cpu.setFlagsFrom(0);
}

function line(machine: Machine): Routine {
  const { a, x, y } = machine.cpu;
  return drawing(machine, lineTo(machine, a | (x << 8), y));
}

function relativeLine(machine: Machine): Routine {
  machine.bus.setWord(LAST_X, 0);
  machine.ram[LAST_Y] = 0;
  return line(machine);
}

function selectedShape(mode: ShapeMode): Action {
  return (machine) => drawing(machine, drawShape(machine, mode, machine.cpu.a));
}

function shapeAtAddress(mode: ShapeMode): Action {
  return (machine) => {
    machine.bus.setWord(SHAPE_POINTER, machine.cpu.x | (machine.cpu.y << 8));
    return selectedShape(mode)(machine);
  };
}

function color(machine: Machine): Routine | undefined {
  if (machine.cpu.x > LAST_COLOR) return machine.jump(ILLEGAL_QUANTITY);
  setHiresColor(machine, machine.cpu.x);
}

function shapeNumber(machine: Machine): Routine | undefined {
  if (!hasShape(machine, machine.cpu.x)) return machine.jump(ILLEGAL_QUANTITY);
  selectShape(machine, machine.cpu.x);
  machine.cpu.a = machine.ram[SHAPE_ROTATION];
}

function shiftColor({ cpu, ram, bus }: Machine, pattern: number): void {
  const alternates = patternOfNextByte(pattern) !== pattern;
  if (alternates) ram[PEN_PATTERN] ^= DOT_BITS;
  cpu.a = (pattern << 1) & 0xff;
  cpu.compare(cpu.a, 0xc0);
  if (alternates) cpu.a = cpu.setFlagsFrom(ram[PEN_PATTERN]);
  bus.cycles += alternates ? 14 : 7;
}

const moveAcross = atPen((m) => (m.cpu.negative ? moveLeft(m) : moveRight(m)));
const moveAlong = (m: Machine): void => (m.cpu.negative ? moveDown(m) : moveUp(m));

export const HIRES_ENTRIES = entryTable([
  [0xf3d8, 'HGR2', 'Shows and clears hi-res page 2.', (m) => filling(m, startHires(m, 2))],
  [0xf3de, 'HGR2+6', 'As HGR2, leaving the page and mixed switches alone.', (m) => filling(m, openPage(m, 0x40))],
  [0xf3e2, 'HGR', 'Shows and clears hi-res page 1, mixed.', (m) => filling(m, startHires(m, 1))],
  [
    0xf3e4,
    'HGR1',
    'As HGR on page A. From CALL that is in ROM, so page 1 shows uncleared.',
    (m) => filling(m, startHires(m, 1, m.cpu.a)),
  ],
  [0xf3ea, 'SETHPG', 'Shows hi-res; clears and draws on page A.', (m) => filling(m, openPage(m, m.cpu.a))],
  [
    0xf3ec,
    'SETHPG+2',
    'Shows hi-res, and clears the page drawn on.',
    (m) => filling(m, openPage(m, m.ram[HIRES_PAGE])),
  ],
  [0xf3f2, 'HCLR', 'Clears the hi-res page to black.', (m) => filling(m, fillPage(m, 0))],
  [0xf3f4, 'BKGND0', 'Fills the hi-res page with pattern A.', (m) => filling(m, fillPage(m, m.cpu.a))],
  [0xf3f6, 'BKGND', 'Fills it with the colour last plotted.', (m) => filling(m, fillPage(m, m.ram[PEN_PATTERN]))],
  [
    0xf3f8,
    'BKGND+2',
    'The same, from the high byte in A on.',
    (m) => filling(m, fillPage(m, m.ram[PEN_PATTERN], m.cpu.a)),
  ],
  [0xf411, 'HPOSN', 'Puts the pen at column X (low), Y (high), row A.', atCoordinates(moveTo)],
  [0xf457, 'HPLOT', 'As HPOSN, and plots the dot.', atCoordinates(plotPoint)],
  [0xf45a, 'PLOT1', 'Plots at the pen, whose byte is in Y.', atPen(plotAtPen)],
  [0xf465, 'INTX', 'Moves the pen left if N is set, else right.', moveAcross],
  [0xf467, 'DECRX', 'Moves the pen left. Y is its byte.', atPen(moveLeft)],
  [
    0xf47c,
    'COLORSHIFT-2',
    'Turns the pattern in $1C into that of the next byte.',
    (m) => shiftColor(m, m.ram[PEN_PATTERN]),
  ],
  [0xf47e, 'COLORSHIFT', 'The same, if the pattern in A is neither black nor white.', (m) => shiftColor(m, m.cpu.a)],
  [0xf48a, 'INCRX', 'Moves the pen right. Y is its byte.', atPen(moveRight)],
  [0xf4d3, 'INTY', 'Moves the pen down if N is set, else up.', moveAlong],
  [0xf4d5, 'DECRY', 'Moves the pen up.', moveUp],
  [0xf504, 'INCRY', 'Moves the pen down.', moveDown],
  [0xf530, 'HLINRL', 'As HLIN, with the pen counted as 0,0.', relativeLine],
  [0xf53a, 'HLIN', 'Draws a line to column A (low), X (high), row Y.', line],
  [0xf5cb, 'HFIND', "Puts the pen's coordinates in $E0 to $E2.", findPen],
  [0xf601, 'DRAW', 'Draws the shape at X (low), Y (high), rotation A.', shapeAtAddress('draw')],
  [0xf605, 'DRAW1', 'Draws the shape that $1A points to, rotation A.', selectedShape('draw')],
  [0xf65d, 'XDRAW', 'As DRAW, inverting the dots.', shapeAtAddress('xdraw')],
  [0xf661, 'XDRAW1', 'As DRAW1, inverting the dots.', selectedShape('xdraw')],
  [0xf6ec, 'SETHCOL', 'Sets the hi-res colour to X, 0 to 7.', color],
  [0xf6f0, 'SETHCOL1', 'As SETHCOL, unchecked.', (m) => setHiresColor(m, m.cpu.x)],
  [0xf730, 'SHNUM', 'Points $1A at shape X; A is the rotation.', shapeNumber],
]);
