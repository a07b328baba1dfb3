import type { EntryPoint, Routine } from '../firmware/machine.ts';
import { buildBuffers } from './buffers.ts';
import { catalog } from './commands/catalog.ts';
import { coldStart, warmStart } from './commands/system.ts';
import type { Drive } from './drive.ts';
import { asDosError } from './errors.ts';
import { callFileManager } from './file-manager.ts';
import { connect } from './hooks.ts';
import { interceptInput } from './input.ts';
import * as at from './locations.ts';
import { interceptOutput } from './output.ts';
import { report } from './report.ts';
import { readOrWriteSector } from './rwts.ts';

function* calledCatalog(dos: Drive): Routine {
  try {
    yield* catalog(dos);
  } catch (thrown) {
    yield* report(dos, asDosError(thrown));
  }
}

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
  { address: at.CATALOG_COMMAND, name: 'CATALOG', summary: 'Lists the catalog.', run: calledCatalog },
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
  {
    address: at.FILE_MANAGER,
    name: 'FILEMGR',
    summary: 'The file manager; $3DC finds its request. Also $3D6.',
    run: callFileManager,
  },
  {
    address: at.CALL_RWTS,
    name: 'CALLRWTS',
    summary: 'Reads or writes the sector that the request at A, Y names. Also $3D9.',
    run: readOrWriteSector,
  },
  { address: at.RWTS, name: 'RWTS', summary: 'As CALLRWTS.', run: readOrWriteSector },
];
