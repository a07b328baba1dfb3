import { CARD_ENTRIES } from './entries/cards.ts';
import { INPUT_ENTRIES } from './entries/input.ts';
import { LORES_ENTRIES } from './entries/lores.ts';
import { MONITOR_ENTRIES } from './entries/monitor.ts';
import { OUTPUT_ENTRIES } from './entries/output.ts';
import { SCREEN_ENTRIES } from './entries/screen.ts';
import { SYSTEM_ENTRIES } from './entries/system.ts';
import { showGraphics } from './lores.ts';
import type { EntryPoint, Machine, Routine } from './machine.ts';
import { clearWindow, moveToRow as selectRow, showText } from './screen.ts';

export { readPaddle, wait } from './delays.ts';
export { readKey } from './keyboard.ts';
export { readLine } from './line-editor.ts';
export { horizontalLine, pixelColor, plot, setColor, verticalLine } from './lores.ts';
export { bell, printCharacter } from './output.ts';
export { powerOn, pressReset } from './reset.ts';
export { setInputSlot, setOutputSlot } from './slots.ts';
export { type Cursor, columnOf, cursorOf, isInMonitor, lineLengthOf } from './status.ts';
export { readTape, writeTape } from './tape.ts';

export const FIRMWARE_ENTRIES: readonly EntryPoint[] = [
  ...SCREEN_ENTRIES,
  ...OUTPUT_ENTRIES,
  ...INPUT_ENTRIES,
  ...LORES_ENTRIES,
  ...SYSTEM_ENTRIES,
  ...MONITOR_ENTRIES,
  ...CARD_ENTRIES,
];

export function* home(machine: Machine): Routine {
  clearWindow(machine);
  if (machine.outOfTime) yield;
}

export function* moveToRow(machine: Machine, row: number): Routine {
  selectRow(machine, row);
  if (machine.outOfTime) yield;
}

export function* setTextMode(machine: Machine): Routine {
  showText(machine);
  if (machine.outOfTime) yield;
}

/** What GR does. */
export function* setLoresMode(machine: Machine): Routine {
  machine.bus.setSwitch('hires', false);
  showGraphics(machine);
  if (machine.outOfTime) yield;
}
