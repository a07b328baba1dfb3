import { CASSETTE_ROUTINES } from '../applesoft/cassette.ts';
import { LORES_ENTRIES } from '../firmware/entries/lores.ts';
import { MONITOR_ENTRIES } from '../firmware/entries/monitor.ts';
import type { Part } from './part.ts';

export const part: Part = (basic) => {
  basic.cassette = CASSETTE_ROUTINES;
  basic.machine.provide([...MONITOR_ENTRIES, ...LORES_ENTRIES], basic.machine);
};
