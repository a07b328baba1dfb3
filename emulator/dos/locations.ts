// Where a 48K DOS 3.3 keeps things. Programs PEEK, POKE and CALL many of these.

/** Points to the name in the first file buffer. The buffers lie below it. */
export const FIRST_BUFFER = 0x9d00;
export const DOS_END = 0xc000;

export const COLD_START = 0x9d84;
export const WARM_START = 0x9dbf;
export const INPUT_INTERCEPT = 0x9e81;
export const OUTPUT_INTERCEPT = 0x9ebd;
export const BUILD_BUFFERS = 0xa7d4;
export const CONNECT = 0xa851;
export const FILE_MANAGER = 0xaafd;
export const CALL_RWTS = 0xb7b5;
export const RWTS = 0xbd00;

/** The buffer of the file that READ, WRITE or EXEC is using. */
export const CURRENT_BUFFER = 0xaa4f;
export const INPUT_STATE = 0xaa51;
export const OUTPUT_STATE = 0xaa52;
/** The hooks that DOS has taken the place of. */
export const TRUE_OUTPUT_HOOK = 0xaa53;
export const TRUE_INPUT_HOOK = 0xaa55;
export const BUFFER_COUNT = 0xaa57;
export const COMMAND_LENGTH = 0xaa5d;
export const MON_FLAGS = 0xaa5e;
/** Twice the place of the last command in the table. */
export const LAST_COMMAND = 0xaa5f;
/** No command has this odd value, which calls for the greeting. */
export const JUST_BOOTED = 0xff;
/** The number after PR#, IN# or MAXFILES, and the one that PRINT_NUMBER prints. */
export const NUMBER = 0x44;
/** The MON flags that the last command named. */
export const ECHOES_GIVEN = 0xaa74;
/** 43616: the length of the last file loaded. */
export const LOADED_LENGTH = 0xaa60;
/** Which of the options below the last command gave, a bit for each. */
export const OPTIONS_GIVEN = 0xaa65;
/** A word for each of the options V, D, S, L, R, B and A. The last is 43634, where the last BLOAD went. */
export const OPTION_VALUES = 0xaa66;
export const FILE_NAME = 0xaa75;
export const SECOND_NAME = 0xaa93;
export const DEFAULT_BUFFER_COUNT = 0xaab1;
/** Control-D. */
export const COMMAND_CHARACTER = 0xaab2;
export const EXEC_ACTIVE = 0xaab3;
export const EXEC_BUFFER = 0xaab4;
/** $40 for Applesoft in ROM. */
export const ACTIVE_BASIC = 0xaab6;
/** RUN has loaded a program, and waits for Applesoft to finish relinking it. */
export const RUN_PENDING = 0xaab7;
export const RWTS_REQUEST_POINTER = 0xaac1;
/** The volume table of contents, then a catalog sector. */
export const VOLUME_BUFFERS = 0xb3bb;
export const FILE_MANAGER_REQUEST = 0xb5bb;
export const RWTS_REQUEST = 0xb7e8;
export const DRIVE_TABLE = 0xb7fb;

/** Where in a bootable disk's image an address of DOS is kept: from sector 12 of track 0 on. */
export function onDisk(address: number): number {
  return address - FIRST_BUFFER + 0xc00;
}

/** Values of INPUT_STATE. */
export const INPUT = { keyboard: 0, file: 1, coldStart: 0xc0 } as const;

/** Values of OUTPUT_STATE: what the next character printed is part of. */
export const OUTPUT = {
  lineStart: 0,
  command: 1,
  midLine: 2,
  typedEcho: 3,
  fileMidLine: 4,
  fileLineStart: 5,
  fileEcho: 6,
} as const;

/** Bits of MON_FLAGS. */
export const MON = { C: 0x40, I: 0x20, O: 0x10 } as const;

/** The one drive. */
export const DISK_SLOT = 6;
export const DISK_DRIVE = 1;
