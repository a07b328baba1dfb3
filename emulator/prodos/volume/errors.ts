/** The codes that the file calls return. */
export const FAULT = {
  badCall: 0x01,
  badParameterCount: 0x04,
  interruptTableFull: 0x25,
  inputOutput: 0x27,
  noDevice: 0x28,
  writeProtected: 0x2b,
  badPath: 0x40,
  tooManyOpen: 0x42,
  badReference: 0x43,
  folderNotFound: 0x44,
  volumeNotFound: 0x45,
  fileNotFound: 0x46,
  duplicateName: 0x47,
  volumeFull: 0x48,
  folderFull: 0x49,
  badFormat: 0x4a,
  badStorage: 0x4b,
  endOfFile: 0x4c,
  badPosition: 0x4d,
  locked: 0x4e,
  fileOpen: 0x50,
  damagedFolder: 0x51,
  notProdos: 0x52,
  badParameter: 0x53,
  badBuffer: 0x56,
  damagedBitmap: 0x5a,
} as const;

export type Fault = keyof typeof FAULT;

/** A file call has failed. The message names the cause where the fault alone does not. */
export class VolumeError extends Error {
  readonly fault: Fault;

  constructor(fault: Fault, message = fault.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)) {
    super(message);
    this.fault = fault;
  }
}

export function refuse(fault: Fault, message?: string): never {
  throw new VolumeError(fault, message);
}
