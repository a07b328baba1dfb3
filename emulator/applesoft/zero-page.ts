// Applesoft's own locations, each with Apple's label where it has one.

/** GOWARM and GOSTROUT: JMP instructions that a cold start sets up. */
export const WARM_START_JUMP = 0x00;
export const PRINT_TEXT_JUMP = 0x03;
export const USR_JUMP = 0x0a;
/** CHARAC and ENDCHR: the characters that end a string being read. */
export const STRING_STOPS = 0x0d;
/** VALTYP: $FF for a string. The next byte is $80 for an integer. */
export const VALUE_TYPE = 0x11;
/** LINNUM */
export const LAST_ADDRESS = 0x50;
/** TEMPPT and LASTPT, which index TEMPST. */
export const NEXT_TEMPORARY = 0x52;
export const LAST_TEMPORARY = 0x53;
export const TEMPORARIES = 0x55;
export const TEMPORARIES_END = 0x5e;
/** INDEX */
export const STRING_POINTER = 0x5e;
/** TXTTAB */
export const PROGRAM_START = 0x67;
/** VARTAB, which is LOMEM. */
export const VARIABLES_START = 0x69;
/** ARYTAB */
export const ARRAYS_START = 0x6b;
/** STREND */
export const ARRAYS_END = 0x6d;
/** FRETOP */
export const STRINGS_START = 0x6f;
/** FRESPC */
export const NEWEST_STRING = 0x71;
/** MEMSIZ */
export const HIMEM = 0x73;
/** CURLIN */
export const CURRENT_LINE = 0x75;
/** OLDLIN */
export const STOPPED_LINE = 0x77;
/** OLDTXT: the separator before the latest statement of the program. */
export const STATEMENT_POINTER = 0x79;
/** DATLIN and DATPTR */
export const DATA_LINE = 0x7b;
export const DATA_POINTER = 0x7d;
/** INPTR */
export const ITEM_POINTER = 0x7f;
/** VARNAM and VARPNT */
export const LAST_NAME = 0x81;
export const LAST_VARIABLE = 0x83;
/** FORPNT */
export const ASSIGNED_VARIABLE = 0x85;
/** DSCLEN, and the opcode of JMPADRS. */
export const DESCRIPTOR_STEP = 0x8f;
export const FUNCTION_JUMP = 0x90;
/** LOWTR */
export const FOUND_ENTRY = 0x9b;
/** FAC. For a string, bytes 3 and 4 point to its descriptor. */
export const ACCUMULATOR = 0x9d;
export const RESULT_WORD = 0xa0;
/** ARG */
export const ARGUMENT = 0xa5;
/** STRNG2: the end of the string just read. */
export const STRING_END = 0xad;
/** PRGEND */
export const PROGRAM_END = 0xaf;
/** CHRGET and CHRGOT */
export const NEXT_CHARACTER = 0xb1;
export const SAME_CHARACTER = 0xb7;
/** TXTPTR */
export const TEXT_POINTER = 0xb8;
export const RANDOM_SEED = 0xc9;
/** LOCK: with bit 7 set, any typed line runs the program. */
export const RUN_ONLY = 0xd6;
/** ERRFLG, ERRLIN, ERRPOS, ERRNUM and ERRSTK */
export const TRAP_FLAG = 0xd8;
export const ERROR_LINE = 0xda;
export const ERROR_STATEMENT = 0xdc;
export const ERROR_CODE = 0xde;
export const ERROR_STACK = 0xdf;
/** FIRST */
export const FIRST_COORDINATE = 0xf0;
/** SPEEDZ: 256 minus the SPEED= value. */
export const PRINT_DELAY = 0xf1;
/** TRCFLG */
export const TRACE_FLAG = 0xf2;
export const FLASH_BIT = 0xf3;
/** TXTPSV and CURLSV: where the latest ONERR GOTO stands. */
export const TRAP_TEXT = 0xf4;
export const TRAP_LINE = 0xf6;
/** REMSTK: the stack pointer at the start of the statement. */
export const STATEMENT_STACK = 0xf8;

export { STACK } from '../hardware/registers.ts';
/** FBUFFR: PRINT builds a number's text here, and STR$ one byte lower. */
export const NUMBER_TEXT = 0x100;
export const LINE_BUFFER = 0x200;
export const AMPERSAND_JUMP = 0x3f5;
export const USUAL_PROGRAM_START = 0x801;
export const END_OF_RAM = 0xc000;

/** The high byte of CURRENT_LINE while a typed line runs. */
export const IMMEDIATE = 0xff;
