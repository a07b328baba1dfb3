import { ROUTINE_ENTRIES } from '../applesoft/entries/routines.ts';
import type { Part } from './part.ts';

export const part: Part = (basic) => basic.machine.provide(ROUTINE_ENTRIES, basic);
