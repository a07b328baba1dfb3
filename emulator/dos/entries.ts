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

function entry(address: number, name: string, summary: string, run: EntryPoint<Drive>['run']): EntryPoint<Drive> {
  return { address, name, summary, run };
}

function* calledCatalog(dos: Drive): Routine {
  try {
    yield* catalog(dos);
  } catch (thrown) {
    yield* report(dos, asDosError(thrown));
  }
}

export const DOS_ENTRIES: readonly EntryPoint<Drive>[] = [
  entry(at.COLD_START, 'DOSCOLD', 'Restarts DOS and BASIC, as FP does. Also $3D3.', coldStart),
  entry(at.WARM_START, 'DOSWARM', 'Reconnects DOS and goes to the prompt. Also $3D0.', warmStart),
  entry(at.INPUT_INTERCEPT, 'KBDINT', "DOS's input hook.", interceptInput),
  entry(at.OUTPUT_INTERCEPT, 'VIDINT', "DOS's output hook.", interceptOutput),
  entry(at.CATALOG_COMMAND, 'CATALOG', 'Lists the catalog.', calledCatalog),
  entry(at.BUILD_BUFFERS, 'BLDFTAB', 'Rebuilds the file buffers and sets HIMEM.', (dos) => buildBuffers(dos.machine)),
  entry(at.CONNECT, 'MVSW', 'Reconnects DOS to the hooks. Also $3EA.', (dos) => connect(dos.machine)),
  entry(at.FILE_MANAGER, 'FILEMGR', 'The file manager; $3DC finds its request. Also $3D6.', callFileManager),
  entry(
    at.CALL_RWTS,
    'CALLRWTS',
    'Reads or writes the sector that the request at A, Y names. Also $3D9.',
    readOrWriteSector,
  ),
  entry(at.RWTS, 'RWTS', 'As CALLRWTS.', readOrWriteSector),
];
