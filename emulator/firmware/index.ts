import { CARD_ENTRIES } from './entries/cards.ts';
import { INPUT_ENTRIES } from './entries/input.ts';
import { LORES_ENTRIES } from './entries/lores.ts';
import { MONITOR_ENTRIES } from './entries/monitor.ts';
import { OUTPUT_ENTRIES } from './entries/output.ts';
import { SCREEN_ENTRIES } from './entries/screen.ts';
import { SYSTEM_ENTRIES } from './entries/system.ts';
import type { EntryPoint } from './machine.ts';

export { readPaddle, wait } from './delays.ts';
export { readKey } from './keyboard.ts';
export { readLine } from './line-editor.ts';
export { horizontalLine, pixelColor, plot, setColor, setLoresMode, verticalLine } from './lores.ts';
export { printCharacter } from './output.ts';
export { powerOn, pressReset } from './reset.ts';
export { setInputSlot, setOutputSlot } from './slots.ts';
export { type Cursor, columnOf, cursorOf, displayOf, isInMonitor, lineLengthOf } from './status.ts';
export type { Suggestion } from './traps.ts';

export const FIRMWARE_ENTRIES: readonly EntryPoint[] = [
  ...SCREEN_ENTRIES,
  ...OUTPUT_ENTRIES,
  ...INPUT_ENTRIES,
  ...SYSTEM_ENTRIES,
  ...CARD_ENTRIES,
  ...LORES_ENTRIES,
  ...MONITOR_ENTRIES,
];
