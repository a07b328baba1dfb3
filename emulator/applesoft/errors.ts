/** Each error's text, with the code that ONERR leaves at 222. */
export const ERROR_CODES = {
  'NEXT WITHOUT FOR': 0,
  SYNTAX: 16,
  'RETURN WITHOUT GOSUB': 22,
  'OUT OF DATA': 42,
  'ILLEGAL QUANTITY': 53,
  OVERFLOW: 69,
  'OUT OF MEMORY': 77,
  "UNDEF'D STATEMENT": 90,
  'BAD SUBSCRIPT': 107,
  "REDIM'D ARRAY": 120,
  'DIVISION BY ZERO': 133,
  'ILLEGAL DIRECT': 149,
  'TYPE MISMATCH': 163,
  'STRING TOO LONG': 176,
  'FORMULA TOO COMPLEX': 191,
  "CAN'T CONTINUE": 210,
  "UNDEF'D FUNCTION": 224,
} as const;

export const BAD_REPLY_CODE = 254;
export const CONTROL_C_CODE = 255;

/** The bytes that a JSR puts on the 6502 stack. */
export const CALL_DEPTH = 2;

export type ErrorName = keyof typeof ERROR_CODES;

/** Not an `Error`: programs raise these by the thousand under ONERR, and a stack trace is costly. */
export class BasicError {
  readonly name: ErrorName;
  /** Bytes that the failing routine has on the 6502 stack, which ONERR leaves there. */
  readonly stackUsed: number;

  constructor(name: ErrorName, stackUsed = 0) {
    this.name = name;
    this.stackUsed = stackUsed;
  }
}

export function fail(name: ErrorName, stackUsed = 0): never {
  throw new BasicError(name, stackUsed);
}
