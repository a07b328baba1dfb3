// The hi-res routines' share of the zero page, with Apple's labels.

/** HGR.SHAPE: the shape byte being drawn. Clearing the screen counts through it too. */
export const SHAPE_POINTER = 0x1a;
/** HGR.BITS: the colour's pattern, as it falls in the byte under the pen. */
export const PEN_PATTERN = 0x1c;
/** HGR.COUNT: the high byte of a line's count of steps, which ends at zero. */
export const STEPS_LEFT_HIGH = 0x1d;
/** GBASL: the start of the screen line under the pen. Low-res plotting uses it too. */
export const PEN_LINE = 0x26;
/** HMASK: the pen's dot within its byte, with the palette bit. It is also the low-res colour. */
export const PEN_MASK = 0x30;
/** HGR.DX, HGR.DY, HGR.QUADRANT and HGR.E: what a line or a shape leaves of its working. */
export const WORK_DX = 0xd0;
export const WORK_DY = 0xd2;
export const WORK_QUADRANT = 0xd3;
export const WORK_ERROR = 0xd4;
/** HGR.X and HGR.Y: the last coordinates given. Shapes move the pen and leave these behind. */
export const LAST_X = 0xe0;
export const LAST_Y = 0xe2;
/** HGR.COLOR: the pattern of the last HCOLOR=. */
export const HIRES_COLOR = 0xe4;
/** HGR.HORIZ: the byte under the pen, 0 to 39. */
export const PEN_COLUMN = 0xe5;
/** HGR.PAGE: the high byte of the page drawn on. */
export const HIRES_PAGE = 0xe6;
/** HGR.SCALE */
export const SHAPE_SCALE = 0xe7;
/** HGR.SHAPE.PNTR */
export const SHAPE_TABLE = 0xe8;
/** HGR.COLLISIONS */
export const COLLISIONS = 0xea;
/** HGR.ROTATION */
export const SHAPE_ROTATION = 0xf9;
