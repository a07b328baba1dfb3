import { guarded } from '../interrupts.ts';
import { CORE_ENTRIES } from './core.ts';
import type { Entry } from './registers.ts';

export function guardedEntries(entries: readonly Entry[]): Entry[] {
  return entries.map((entry) => ({ ...entry, run: (basic) => guarded(basic, entry.run) }));
}

export const APPLESOFT_ENTRIES: readonly Entry[] = guardedEntries(CORE_ENTRIES);
