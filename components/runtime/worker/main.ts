// The worker in one piece, for the site and the package.
import { ALL_PARTS } from '../../../emulator/parts/index.ts';
import { PartStore } from './part-store.ts';
import { part as reader } from './reader.ts';
import { serve } from './serve.ts';

serve(new PartStore({ ...ALL_PARTS, reader }));
