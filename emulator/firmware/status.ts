// What hosts ask about the firmware's state.
import { COLUMN, isColumns80On, LAST_COLUMN } from './columns80/state.ts';
import type { CursorStyle, Machine } from './machine.ts';
import { rowAddress, SCREEN_COLUMNS, SCREEN_ROWS } from './text-window.ts';
import { CURSOR_COLUMN, ROW_ADDRESS, WINDOW_LEFT } from './zero-page.ts';

/** The annunciator that Reset turns on, and $C05E off. */
const SINGLE_RESOLUTION = 3;

export interface Cursor {
  readonly row: number;
  readonly column: number;
  readonly style: CursorStyle;
}

/** The 80-column firmware keeps its own column, and adopts the Monitor's only when that has been changed. */
function columnInWindow(machine: Machine): number {
  const { bus, ram } = machine;
  return (isColumns80On(machine) || (bus.enhanced && bus.switches.columns80)) && ram[CURSOR_COLUMN] === ram[LAST_COLUMN]
    ? ram[COLUMN]
    : ram[CURSOR_COLUMN];
}

/** The screen column where the next character lands. */
export function columnOf(machine: Machine): number {
  return machine.ram[WINDOW_LEFT] + columnInWindow(machine);
}

/** Where to draw the cursor: nowhere unless the machine waits for a key at a place that is on the screen. */
export function cursorOf(machine: Machine): Cursor | undefined {
  if (!machine.waiting) return undefined;
  const { bus, keyLoop, ram } = machine;
  const style = keyLoop.cursor;
  const ownCursor = style !== 'checkerboard';
  const columnsPerByte = bus.switches.columns80 ? 2 : 1;
  // The 40-column cursor lives in main memory, which holds the odd columns of 80.
  const oddEdge = bus.enhanced && bus.switches.columns80 ? ram[WINDOW_LEFT] & 1 : 0;
  const offset = ownCursor ? ram[COLUMN] + oddEdge : (ram[CURSOR_COLUMN] + 1) * columnsPerByte - 1;
  for (let row = 0; row < SCREEN_ROWS; row++) {
    const column = (bus.word(ROW_ADDRESS) - rowAddress(row)) * columnsPerByte + offset;
    if (column >= 0 && column < SCREEN_COLUMNS * columnsPerByte) return { row, column, style };
  }
  return undefined;
}

/** The switches as they act on the picture. The last two are present only when true. */
export function displayOf({ bus }: Machine) {
  const { text, mixed, page2, hires, columns80, altCharset, store80 } = bus.switches;
  return {
    ...{ text, mixed, page2: page2 && !store80, hires, columns80, altCharset },
    ...(columns80 && !bus.annunciators[SINGLE_RESOLUTION] && { double: true }),
    ...(altCharset && bus.enhanced && { mouseText: true }),
  };
}

/** Waiting in the Monitor's command line. */
export function isInMonitor(machine: Machine): boolean {
  return machine.waiting && machine.keyLoop.reader === 'monitor';
}

/** The characters typed so far, if the machine waits in the line editor. */
export function lineLengthOf(machine: Machine): number | undefined {
  return machine.waiting && machine.keyLoop.reader ? machine.cpu.x : undefined;
}
