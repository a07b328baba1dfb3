import { guarded } from '../interrupts.ts';
import { CONTROL_ENTRIES } from './control.ts';
import type { Entry } from './registers.ts';

export function guardedEntries(entries: readonly Entry[]): Entry[] {
  return entries.map((entry) => ({ ...entry, run: (basic) => guarded(basic, entry.run) }));
}

export const APPLESOFT_ENTRIES: readonly Entry[] = guardedEntries(CONTROL_ENTRIES);
