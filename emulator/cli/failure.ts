export const EXIT = {
  success: 0,
  programFailed: 1,
  badRequest: 2,
  outOfInput: 3,
  outOfTime: 4,
  interrupted: 130,
} as const;

/** Ends the command with a message on standard error. */
export class Failure extends Error {
  readonly status: number;

  constructor(message: string, status: number = EXIT.badRequest) {
    super(message);
    this.status = status;
  }
}

/** Files and their names can hold control codes, which a terminal would obey. */
export function warn(message: string): void {
  process.stderr.write(`applesoft: ${message.replace(/[^\P{Cc}\n]/gu, '?')}\n`);
}
