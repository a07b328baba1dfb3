import { BasicError } from '../../../emulator/applesoft/errors.ts';
import { readNumber } from '../../../emulator/applesoft/numbers/index.ts';

/** A result, with -0 as 0, or the name of the BASIC error that was raised instead. */
export function outcome(operation) {
  try {
    const result = operation();
    return result === 0 ? 0 : result;
  } catch (error) {
    if (error instanceof BasicError) return error.name;
    throw error;
  }
}

export const bytesOf = (text) => Buffer.from(`${text}\0`, 'latin1');
export const read = (text) => readNumber(bytesOf(text), 0).value;
