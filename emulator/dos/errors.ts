/** Each error's text, with the code that ONERR leaves at 222. */
export const DOS_ERROR_CODES = {
  'LANGUAGE NOT AVAILABLE': 1,
  'RANGE ERROR': 2,
  'WRITE PROTECTED': 4,
  'END OF DATA': 5,
  'FILE NOT FOUND': 6,
  'VOLUME MISMATCH': 7,
  'I/O ERROR': 8,
  'DISK FULL': 9,
  'FILE LOCKED': 10,
  'SYNTAX ERROR': 11,
  'NO BUFFERS AVAILABLE': 12,
  'FILE TYPE MISMATCH': 13,
  'PROGRAM TOO LARGE': 14,
  'NOT DIRECT COMMAND': 15,
} as const;

export type DosErrorName = keyof typeof DOS_ERROR_CODES;

/** The message is the text that DOS prints. */
export class DosError extends Error {
  declare readonly message: DosErrorName;
  readonly code: number;

  constructor(message: DosErrorName) {
    super(message);
    this.code = DOS_ERROR_CODES[message];
  }
}

/** For a `catch` that means to handle DOS's errors alone. */
export function asDosError(thrown: unknown): DosError {
  if (thrown instanceof DosError) return thrown;
  throw thrown;
}
