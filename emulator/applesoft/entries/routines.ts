import { ARITHMETIC_ENTRIES } from './arithmetic.ts';
import { CONTROL_ENTRIES } from './control.ts';
import { guardedEntries } from './index.ts';
import { PARSING_ENTRIES } from './parsing.ts';
import type { Entry } from './registers.ts';
import { STRING_ENTRIES } from './strings.ts';

/** The entries that only machine code calls. */
export const ROUTINE_ENTRIES: readonly Entry[] = guardedEntries([
  ...CONTROL_ENTRIES,
  ...PARSING_ENTRIES,
  ...STRING_ENTRIES,
  ...ARITHMETIC_ENTRIES,
]);
