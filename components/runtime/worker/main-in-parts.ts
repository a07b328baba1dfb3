// The worker for the embed script, which loads only what a page's programs reach.
import { type PartLoaders, PartStore } from './part-store.ts';
import { serve } from './serve.ts';

const loaders: Required<PartLoaders> = {
  applesoftRoutines: () => import('../../../emulator/parts/applesoft-routines.ts'),
  cards: () => import('../../../emulator/parts/cards.ts'),
  files: () => import('../../../emulator/parts/files.ts'),
  hires: () => import('../../../emulator/parts/hires.ts'),
  monitor: () => import('../../../emulator/parts/monitor.ts'),
  processor: () => import('../../../emulator/parts/processor.ts'),
  reader: () => import('./reader.ts'),
  shortCuts: () => import('../../../emulator/parts/short-cuts.ts'),
};

serve(new PartStore({}, loaders));
