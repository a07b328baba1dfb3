import { HIRES_ENTRIES } from '../hires/entries.ts';
import { guarded } from '../interrupts.ts';
import { ARITHMETIC_ENTRIES } from './arithmetic.ts';
import { CONTROL_ENTRIES } from './control.ts';
import { CORE_ENTRIES } from './core.ts';
import { MEMORY_ENTRIES } from './memory.ts';
import { PARSING_ENTRIES } from './parsing.ts';
import type { Entry } from './registers.ts';
import { STATEMENT_ENTRIES } from './statements.ts';
import { STRING_ENTRIES } from './strings.ts';

export const APPLESOFT_ENTRIES: readonly Entry[] = [
  ...CORE_ENTRIES,
  ...CONTROL_ENTRIES,
  ...PARSING_ENTRIES,
  ...STATEMENT_ENTRIES,
  ...MEMORY_ENTRIES,
  ...STRING_ENTRIES,
  ...ARITHMETIC_ENTRIES,
  ...HIRES_ENTRIES.map((entry): Entry => ({ ...entry, run: ({ machine }) => entry.run(machine) })),
].map((entry) => ({ ...entry, run: (basic) => guarded(basic, entry.run) }));
