// BASIC.SYSTEM's global page, with Apple's labels, and its other places in memory.
import type { CallName } from '../kernel/calls.ts';

/** Each of these is a jump: BIENTRY, DOSCMD, EXTRNCMD, ERROUT and PRINTERR. */
export const WARM_START_JUMP = 0xbe00;
export const COMMAND_JUMP = 0xbe03;
export const EXTERNAL_COMMAND_JUMP = 0xbe06;
/** GETBUFR and FREEBUFR */
export const GET_BUFFER_JUMP = 0xbef5;
/** OUTVECT0 and INVECT0: what PR# and IN# connect for each slot. */
export const OUTPUT_VECTORS = 0xbe10;
export const INPUT_VECTORS = 0xbe20;
/** VDOSIO: what BASIC.SYSTEM puts in the hooks. */
export const OWN_HOOKS = 0xbe34;
/** XRETURN: an RTS. */
export const NO_EXTERNAL_COMMAND = 0xbe9e;

/** Where the jumps lead, and what the hooks hold. */
export const ENTRY = {
  warmStart: 0xac09,
  command: 0xa685,
  raiseError: 0x9af0,
  printError: 0x9f90,
  getBuffer: 0xa2bd,
  freeBuffers: 0xa309,
  output: 0xb850,
  input: 0xb853,
  fileCall: 0xbe70,
  translateFault: 0xbe8b,
} as const;

export const USUAL_HIMEM = 0x9600;
export const CODE_START = 0x9a00;
export const CODE_END = 0xbb00;
export const FIRST_PATH = 0xbc0c;
export const SECOND_PATH = 0x280;
/** Names of the open files, as they were typed. */
export const FILE_RECORDS = 0xbc60;
export const FILE_RECORD_SIZE = 0x28;
/** The head of a file of variables. */
export const VARIABLES_HEADER = 0xbbd9;

/** The prompt character at Applesoft's `]`, and while INPUT reads a line. */
export const BASIC_PROMPT = 0xdd;
export const LINE_PROMPT = 0x80;

export const STATE = { immediate: 0, running: 4, command: 8 } as const;

export const GLOBALS = {
  /** ERRCODE */
  error: [0xbe0f],
  /** VECTOUT and VECTIN: the true hooks. */
  output: [0xbe30, 2],
  input: [0xbe32, 2],
  /** DEFSLT and DEFDRV */
  slot: [0xbe3c],
  drive: [0xbe3d],
  /** DTRACE: bit 7 is set while the program wants TRACE. */
  trace: [0xbe41],
  state: [0xbe42],
  /** EXACTV, IFILACTV, OFILACTV and PFXACTV */
  executing: [0xbe43],
  reading: [0xbe44],
  writing: [0xbe45],
  givingPrefix: [0xbe46],
  /** DIRFLG: bit 7 is set while the file being read is a folder. */
  readingFolder: [0xbe47],
  /** EDIRFLG: which line of that folder's listing is due. */
  folderLine: [0xbe48],
  /** STRINGS: assignments left until free memory is next looked at. */
  assignmentsLeft: [0xbe49],
  /** TBUFPTR: characters printed for a file and not yet written. */
  unwritten: [0xbe4a],
  /** INPTR */
  commandLength: [0xbe4b],
  /** CHRLAST */
  lastPrinted: [0xbe4c],
  /** OPENCNT, which leaves out the file of EXEC. */
  openCount: [0xbe4d],
  /** XTRNADDR, XLEN and XCNUM */
  externalHandler: [0xbe50, 2],
  nameEnd: [0xbe52],
  command: [0xbe53],
  /** PBITS and FBITS: the operands allowed, and those found. */
  allowed: [0xbe54, 2],
  found: [0xbe56, 2],
  /** The options, from VADDR to VTYPE. */
  A: [0xbe58, 2],
  B: [0xbe5a, 3],
  E: [0xbe5d, 2],
  L: [0xbe5f, 2],
  S: [0xbe61],
  D: [0xbe62],
  F: [0xbe63, 2],
  R: [0xbe65, 2],
  /** Documented as $BE67. */
  V: [0xbe68],
  '@': [0xbe68, 2],
  T: [0xbe6a],
  /** VIOSLT, VPATH1 and VPATH2 */
  ioSlot: [0xbe6b],
  firstPath: [0xbe6c, 2],
  secondPath: [0xbe6e, 2],
  /** RSHIMEM: HIMEM's page when no buffer is taken. */
  topPage: [0xbefb],

  // These are ours.
  /** The next character printed is the first of its PRINT. */
  atPrintStart: [0xbb00],
  /** The references of the files that READ or WRITE, and EXEC, have named. */
  textFile: [0xbb01],
  execFile: [0xbb02],
} as const;

/** The bits of `allowed` and `found`. */
export const OPERAND = {
  path: 0x01,
  secondPath: 0x02,
  T: 0x04,
  mayCreate: 0x08,
  pathOptional: 0x10,
  inProgramOnly: 0x20,
  slotNumber: 0x40,
  prefixIfNoPath: 0x80,
  R: 0x100,
  F: 0x200,
  S: 0x400,
  D: 0x400,
  '@': 0x800,
  L: 0x1000,
  E: 0x2000,
  B: 0x4000,
  A: 0x8000,
  V: 0,
} as const;

/** The lists of parameters, from SCREATE to SCLOSE, and the calls that share each. */
export const PARAMETER_LISTS: readonly (readonly [address: number, ...calls: CallName[]])[] = [
  [0xbea0, 'CREATE'],
  [0xbeac, 'DESTROY', 'SET_PREFIX', 'GET_PREFIX'],
  [0xbeaf, 'RENAME'],
  [0xbeb4, 'SET_FILE_INFO', 'GET_FILE_INFO'],
  [0xbec6, 'ON_LINE', 'SET_MARK', 'GET_MARK', 'SET_EOF', 'GET_EOF', 'SET_BUF', 'GET_BUF'],
  [0xbecb, 'OPEN'],
  [0xbed1, 'NEWLINE'],
  [0xbed5, 'READ', 'WRITE'],
  [0xbedd, 'CLOSE', 'FLUSH'],
];
