// The Monitor's locations, each with Apple's label.

/** YSAV1: the IIe's screen routines keep a column here. */
export const SCREEN_SCRATCH = 0x1f;
/** WNDLFT */
export const WINDOW_LEFT = 0x20;
/** WNDWDTH */
export const WINDOW_WIDTH = 0x21;
/** WNDTOP */
export const WINDOW_TOP = 0x22;
/** WNDBTM: the first row below the window. */
export const WINDOW_BOTTOM = 0x23;
/** CH: counted from the window's left edge. */
export const CURSOR_COLUMN = 0x24;
/** CV: counted from the top of the screen. */
export const CURSOR_ROW = 0x25;
/** GBASL: the address of a row of graphics. */
export const GRAPHICS_ROW_ADDRESS = 0x26;
/** BASL: the address of the window's left edge in the cursor's row. */
export const ROW_ADDRESS = 0x28;
/** BAS2L: the row being filled during a scroll. */
export const SCROLL_ADDRESS = 0x2a;
/** H2 */
export const LINE_END_X = 0x2c;
/** V2 */
export const LINE_END_Y = 0x2d;
/** MASK: the half of a byte that the last low-resolution block was in. */
export const BLOCK_MASK = 0x2e;
/** LENGTH: the operand bytes of the instruction last listed. */
export const OPERAND_LENGTH = 0x2f;
/** COLOR: the low-resolution colour, in both halves. */
export const LORES_COLOR = 0x30;
/** MODE: the Monitor's pending `:`, `.`, `+` or `-`. */
export const MONITOR_MODE = 0x31;
/** INVFLG: ANDed with each character printed. */
export const INVERSE_MASK = 0x32;
/** PROMPT */
export const PROMPT = 0x33;
/** YSAV: how far the Monitor has read its command line. */
export const MONITOR_INDEX = 0x34;
/** YSAV1: the Y register while a character is printed. */
export const SAVED_Y = 0x35;
/** CSWL */
export const OUTPUT_HOOK = 0x36;
/** KSWL */
export const INPUT_HOOK = 0x38;
/** PCL: where the Monitor lists or runs next. */
export const PROGRAM_COUNTER = 0x3a;
/** A1L */
export const RANGE_START = 0x3c;
/** A2L: a range's last address, and the number last typed in the Monitor. */
export const RANGE_END = 0x3e;
/** A3L: where the Monitor stores the next byte. */
export const STORE_ADDRESS = 0x40;
/** A4L */
export const DESTINATION = 0x42;
/** ACC, XREG, YREG, STATUS and SPNT, in that order. */
export const SAVED_REGISTERS = 0x45;
/** STATUS */
export const SAVED_STATUS = 0x48;
/** RNDL: counts while the machine waits for a key. */
export const KEY_WAIT_COUNT = 0x4e;

/** IN */
export const INPUT_BUFFER = 0x200;
/** BRKV */
export const BREAK_HANDLER = 0x3f0;
/** SOFTEV */
export const RESET_HANDLER = 0x3f2;
/** PWREDUP: vouches for the Reset handler. */
export const POWER_UP_BYTE = 0x3f4;
/** USRADR: the jump that the Monitor's Control-Y takes. */
export const USER_COMMAND = 0x3f8;
/** IRQLOC */
export const INTERRUPT_HANDLER = 0x3fe;
/** MSLOT: the page of the card that last ran. */
export const ACTIVE_SLOT = 0x7f8;
