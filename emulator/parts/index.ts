import { part as applesoftRoutines } from './applesoft-routines.ts';
import { part as cards } from './cards.ts';
import { part as files } from './files.ts';
import { part as hires } from './hires.ts';
import { part as monitor } from './monitor.ts';
import type { Parts } from './part.ts';
import { part as processor } from './processor.ts';
import { part as shortCuts } from './short-cuts.ts';

export const ALL_PARTS: Required<Parts> = { applesoftRoutines, cards, files, hires, monitor, processor, shortCuts };
