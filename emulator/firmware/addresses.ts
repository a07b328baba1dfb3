// The entry points that the firmware itself jumps to or stores in vectors.

export const COLUMNS80_INPUT = 0xc305;
export const COLUMNS80_OUTPUT = 0xc307;
export const BASIC_COLD_START = 0xe000;
export const BASIC_WARM_START = 0xe003;
export const SHOW_BREAK = 0xfa59;
export const KEYBOARD_INPUT = 0xfd1b;
export const SCREEN_OUTPUT = 0xfdf0;
export const MONITOR_WITH_BELL = 0xff65;
export const MONITOR = 0xff69;
