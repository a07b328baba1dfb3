import { lineTo } from './line.ts';
import { setHiresColor, startHires } from './page.ts';
import { moveTo, plotPoint } from './pen.ts';
import { drawShape, selectShape } from './shapes.ts';

/** All that the statements ask of the high-resolution code. */
export const HIRES_ROUTINES = { drawShape, lineTo, moveTo, plotPoint, selectShape, setHiresColor, startHires };

export type HiresRoutines = typeof HIRES_ROUTINES;
