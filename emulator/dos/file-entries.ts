import type { EntryPoint, Routine } from '../firmware/machine.ts';
import { catalog } from './commands/catalog.ts';
import type { Drive } from './drive.ts';
import { asDosError } from './errors.ts';
import { callFileManager } from './file-manager.ts';
import * as at from './locations.ts';
import { report } from './report.ts';
import { readOrWriteSector } from './rwts.ts';

function* calledCatalog(dos: Drive): Routine {
  try {
    yield* catalog(dos);
  } catch (thrown) {
    yield* report(dos, asDosError(thrown));
  }
}

export const FILE_ENTRIES: readonly EntryPoint<Drive>[] = [
  { address: at.CATALOG_COMMAND, name: 'CATALOG', summary: 'Lists the catalog.', run: calledCatalog },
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
