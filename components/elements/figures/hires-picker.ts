import { HIRES_COLORS } from '../../../emulator/video/index.ts';
import { define } from '../define.ts';
import type { GraphicsMode } from './picker/mode.ts';
import { Picker } from './picker/picker.ts';
import { hiresProgram, type Mark, MOST_MARKS } from './picker/programs.ts';

const ORANGE = 5;

/** Of each four colours the first is black, the second lights odd columns, the third even ones, and white both. */
function describe({ x, y, color, joined }: Mark): string {
  const done = joined ? `A line to ${x},${y}.` : `A dot at ${x},${y}.`;
  const kind = color % 4;
  if (kind === 0) return `${done} Black shows only where it crosses another colour.`;
  if (kind === 3 || kind % 2 === x % 2) return done;
  const columns = kind === 1 ? 'odd' : 'even';
  return `${done} That point stays dark: ${HIRES_COLORS[color].name} lights only ${columns} columns.`;
}

const HIRES: GraphicsMode = {
  name: 'High-resolution',
  colorStatement: 'HCOLOR=',
  colors: HIRES_COLORS,
  columns: 280,
  rows: 160,
  ruling: 20,
  joins: true,
  mostMarks: MOST_MARKS,
  program: hiresProgram,
  describe,
  firstMarks: [
    { x: 21, y: 130, color: ORANGE },
    { x: 91, y: 40, color: ORANGE, joined: true },
    { x: 141, y: 99, color: ORANGE, joined: true },
  ],
  firstCursor: { x: 191, y: 66 },
};

/** Writes the HPLOT that joins the points that are picked. */
export default class HiresPicker extends Picker {
  constructor() {
    super(HIRES);
  }
}

define('applesoft-hires-picker', HiresPicker);
