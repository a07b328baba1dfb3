import { LORES_ENTRIES } from '../firmware/entries/lores.ts';
import { MONITOR_ENTRIES } from '../firmware/entries/monitor.ts';
import type { Part } from './part.ts';

export const part: Part = ({ machine }) => machine.provide([...MONITOR_ENTRIES, ...LORES_ENTRIES], machine);
