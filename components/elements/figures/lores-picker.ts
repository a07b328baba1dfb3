import { LORES_COLORS } from '../../../emulator/video/index.ts';
import { define } from '../define.ts';
import type { GraphicsMode } from './picker/mode.ts';
import { Picker } from './picker/picker.ts';
import { loresProgram } from './picker/programs.ts';

const [PINK, YELLOW] = [11, 13];

const LORES: GraphicsMode = {
  name: 'Low-resolution',
  colorStatement: 'COLOR=',
  colors: LORES_COLORS,
  columns: 40,
  rows: 40,
  ruling: 5,
  joins: false,
  mostMarks: 900,
  program: loresProgram,
  describe: ({ x, y, color }) =>
    `PLOT ${x},${y} paints column ${x} of row ${y} ${LORES_COLORS[color].name}${color === 0 ? ', which rubs it out' : ''}.`,
  firstMarks: [
    { x: 12, y: 11, color: PINK },
    { x: 11, y: 12, color: PINK },
    { x: 13, y: 12, color: PINK },
    { x: 12, y: 13, color: PINK },
    { x: 12, y: 12, color: YELLOW },
  ],
  firstCursor: { x: 27, y: 22 },
};

/** Writes the PLOT for each block that is picked. */
export default class LoresPicker extends Picker {
  constructor() {
    super(LORES);
  }
}

define('applesoft-lores-picker', LoresPicker);
