import { BAD_REPLY_CODE, CONTROL_C_CODE, ERROR_CODES } from '../../../emulator/applesoft/errors.ts';
import { isDosError } from './anchors.ts';

export const TRAPPED_CODES: Readonly<Record<string, number>> = {
  ...ERROR_CODES,
  REENTER: BAD_REPLY_CODE,
  BREAK: CONTROL_C_CODE,
};

/** The code that ONERR leaves at 222: the one that a DOS entry gives, or else the emulator's. */
export const errorCode = (name: string, given: number | undefined): number | undefined => given ?? TRAPPED_CODES[name];

/** The message as the screen shows it. */
export function errorMessage(name: string, code: number | undefined): string {
  if (isDosError(code) || name === 'BREAK') return name;
  return name in ERROR_CODES ? `?${name} ERROR` : `?${name}`;
}
