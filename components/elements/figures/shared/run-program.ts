import { AppleIIe } from '../../../../emulator/apple-iie.ts';
import { Session } from '../../../../emulator/session/index.ts';

/** Several times what the longest of the figures' programs takes. */
const MOST_CYCLES = 500_000_000;

export interface Outcome {
  readonly apple: AppleIIe;
  readonly error: string | undefined;
}

/** Runs a figure's own program to its end on a fresh machine, at once. A reader's program belongs in a listing. */
export function runProgram(source: string, dos = false): Outcome {
  const apple = new AppleIIe({ dos });
  let error: string | undefined;
  apple.onError = ({ name }) => {
    error = name;
  };
  new Session(apple, { source }).run(MOST_CYCLES);
  return { apple, error };
}
