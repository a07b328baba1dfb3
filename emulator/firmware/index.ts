import { INPUT_ENTRIES } from './entries/input.ts';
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
export { type Cursor, columnOf, cursorOf, isInMonitor, lineLengthOf } from './status.ts';

/** Those that the core provides. The rest come with the optional parts. */
export const FIRMWARE_ENTRIES: readonly EntryPoint[] = [
  ...SCREEN_ENTRIES,
  ...OUTPUT_ENTRIES,
  ...INPUT_ENTRIES,
  ...SYSTEM_ENTRIES,
];
