import type { EntryPoint } from '../firmware/machine.ts';
import { buildBuffers } from './buffers.ts';
import { coldStart, warmStart } from './commands/system.ts';
import type { Drive } from './drive.ts';
import { FILE_ENTRIES } from './file-entries.ts';
import { connect } from './hooks.ts';
import { interceptInput } from './input.ts';
import * as at from './locations.ts';
import { interceptOutput } from './output.ts';

export const DOS_ENTRIES: readonly EntryPoint<Drive>[] = [
  {
    address: at.COLD_START,
    name: 'DOSCOLD',
    summary: 'Restarts DOS and BASIC, as FP does. Also $3D3.',
    run: coldStart,
  },
  {
    address: at.WARM_START,
    name: 'DOSWARM',
    summary: 'Reconnects DOS and goes to the prompt. Also $3D0.',
    run: warmStart,
  },
  { address: at.INPUT_INTERCEPT, name: 'KBDINT', summary: "DOS's input hook.", run: interceptInput },
  { address: at.OUTPUT_INTERCEPT, name: 'VIDINT', summary: "DOS's output hook.", run: interceptOutput },
  {
    address: at.BUILD_BUFFERS,
    name: 'BLDFTAB',
    summary: 'Rebuilds the file buffers and sets HIMEM.',
    run: (dos) => buildBuffers(dos.machine),
  },
  {
    address: at.CONNECT,
    name: 'MVSW',
    summary: 'Reconnects DOS to the hooks. Also $3EA.',
    run: (dos) => connect(dos.machine),
  },
  ...FILE_ENTRIES,
];
