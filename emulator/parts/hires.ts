import { guardedEntries } from '../applesoft/entries/index.ts';
import { HIRES_ENTRIES } from '../applesoft/hires/entries.ts';
import { HIRES_ROUTINES } from '../applesoft/hires/index.ts';
import type { Part } from './part.ts';

export const part: Part = (basic) => {
  const { machine } = basic;
  basic.hires = HIRES_ROUTINES;
  machine.provide(guardedEntries(HIRES_ENTRIES.map((entry) => ({ ...entry, run: () => entry.run(machine) }))), basic);
};
