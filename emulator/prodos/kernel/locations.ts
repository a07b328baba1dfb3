// The system global page, with Apple's labels, and the kernel's own state, which is in the language card.

/** ENTRY: a jump to `CALL_HANDLER`. */
export const FILE_CALL = 0xbf00;
export const CALL_HANDLER = 0xbfb7;
/** DATETIME: the clock's driver, which is an RTS when there is no clock. */
export const CLOCK_DRIVER = 0xbf06;
/** DEVADR: a driver's address for each slot's first drive, then for each second. */
export const DRIVERS = 0xbf10;
export const NO_DRIVER = 0xdea3;
export const DISK_BOOT = 0xc600;
export const DISK_DRIVER = 0xc60a;
export const RAM_DISK_DRIVER = 0xff00;
/** DEVLST */
export const UNITS = 0xbf32;
/** BITMAP: a bit for each page of the lower 48K that file calls may not load into. */
export const PROTECTED_PAGES = 0xbf58;
/** INTRUPT1 to 4 */
export const INTERRUPT_HANDLERS = 0xbf80;
export const PREFIX = 0xf000;
export const OPEN_FILES = 0xf100;

export const SYSTEM_GLOBALS = {
  /** SERR */
  error: [0xbf0f],
  /** DEVNUM: the unit last used. */
  unit: [0xbf30],
  /** DEVCNT: one less than the number of units. */
  lastUnit: [0xbf31],
  /** DATE and TIME */
  now: [0xbf90, 4],
  /** LEVEL: closing or flushing every file leaves out those opened at a lower level. */
  level: [0xbf94],
  /** PFIXPTR: zero when there is no prefix. */
  hasPrefix: [0xbf9a],
  /** CMDADR: where the last call returned to. */
  caller: [0xbf9c, 2],
  /** Ours: one of `KNOWN`. It changes only how long calls take. */
  knownOfDisk: [0xf0ff],
} as const;

/** How much has been learned of the volume in the drive. */
export const KNOWN = { nothing: 0, name: 1, freeCount: 2 } as const;

/** A unit is a slot times 16, plus 128 for its second drive. */
export const DISK_UNIT = 0x60;
export const RAM_DISK_UNIT = 0xb0;

export const MOST_OPEN_FILES = 8;
export const BUFFER_SIZE = 0x400;
export const LONGEST_PATH = 64;

/** It starts with an `Extent`, which runs ahead of the file's entry until the file is flushed. */
export const OPEN_FILE = {
  storage: [0],
  key: [1, 2],
  blocks: [3, 2],
  length: [5, 3],
  /** Zero if this place is free. */
  reference: [8],
  unit: [9],
  /** Where the file's entry is. */
  block: [10, 2],
  slot: [12],
  access: [13],
  mark: [14, 3],
  buffer: [17, 2],
  newlineMask: [19],
  newline: [20],
  level: [21],
  changed: [22],
} as const;
export const OPEN_FILE_SIZE = 32;

/** The fields of every call's list of parameters. Each call uses a few. */
export const PARAMETERS = {
  count: [0],
  path: [1, 2],
  newPath: [3, 2],
  access: [3],
  type: [4],
  auxType: [5, 2],
  storage: [7],
  blocks: [8, 2],
  dateToCreate: [8, 4],
  modified: [10, 4],
  created: [14, 4],
  unit: [1],
  data: [2, 2],
  block: [4, 2],
  buffer: [3, 2],
  opened: [5],
  reference: [1],
  newlineMask: [2],
  newline: [3],
  requested: [4, 2],
  transferred: [6, 2],
  position: [2, 3],
} as const;
