import { FAULT, type Fault, VolumeError } from '../volume/errors.ts';

/** Each error's text, at the code that ONERR leaves at 222, and the file calls' faults that lead to it. */
const ERRORS: readonly (readonly [text: string, ...faults: Fault[]])[] = [
  [''],
  [''],
  ['RANGE ERROR', 'badPosition'],
  ['NO DEVICE CONNECTED', 'noDevice'],
  ['WRITE PROTECTED', 'writeProtected'],
  ['END OF DATA', 'endOfFile'],
  ['PATH NOT FOUND', 'folderNotFound', 'volumeNotFound'],
  ['PATH NOT FOUND', 'fileNotFound'],
  ['I/O ERROR'],
  ['DISK FULL', 'volumeFull'],
  ['FILE LOCKED', 'locked'],
  ['INVALID PARAMETER', 'badParameter'],
  ['NO BUFFERS AVAILABLE', 'tooManyOpen', 'badBuffer'],
  ['FILE TYPE MISMATCH', 'badStorage'],
  ['PROGRAM TOO LARGE'],
  ['NOT DIRECT COMMAND'],
  ['SYNTAX ERROR', 'badPath'],
  ['DIRECTORY FULL', 'folderFull'],
  ['FILE NOT OPEN', 'badReference'],
  ['DUPLICATE FILE NAME', 'duplicateName'],
  ['FILE BUSY', 'fileOpen'],
  ['FILE(S) STILL OPEN'],
];

export const ERROR = {
  range: 2,
  noDevice: 3,
  endOfData: 5,
  pathNotFound: 6,
  fileNotFound: 7,
  inputOutput: 8,
  locked: 10,
  invalidParameter: 11,
  noBuffers: 12,
  typeMismatch: 13,
  tooLarge: 14,
  notDirect: 15,
  syntax: 16,
  notOpen: 18,
  busy: 20,
  stillOpen: 21,
} as const;

/** Not an `Error`: programs raise these by the thousand under ONERR, and a stack trace is costly. */
export class CommandError {
  readonly code: number;

  constructor(code: number) {
    this.code = code;
  }
}

export function fail(name: keyof typeof ERROR): never {
  throw new CommandError(ERROR[name]);
}

/** For a `catch` that means to handle these errors alone. */
export function codeOfError(thrown: unknown): number {
  if (thrown instanceof CommandError) return thrown.code;
  if (thrown instanceof VolumeError) return errorForFault(FAULT[thrown.fault]);
  throw thrown;
}

export function errorText(code: number): string {
  return ERRORS[code]?.[0] ?? '';
}

export function errorForFault(fault: number): number {
  const code = ERRORS.findIndex(([, ...faults]) => faults.some((each) => FAULT[each] === fault));
  return code < 0 ? ERROR.inputOutput : code;
}
