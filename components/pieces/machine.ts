// The piece that runs programs: the screen and its controls, the controller and the worker.
import type { SourceFile } from '../../emulator/source/open-file.ts';
import '../elements/terminal/applesoft-terminal.ts';
import { MachineController } from '../runtime/controller.ts';
import { sharedDisk } from '../runtime/storage/shared-disk.ts';
import { WorkerConnection } from '../runtime/worker-connection.ts';

export { failedRange } from '../elements/listing/failed-range.ts';
export { adoptOpenStyles } from '../elements/listing/open-styles.ts';
export { ResultFollower } from '../elements/listing/result-follower.ts';
export { CONTRACT } from './contract.ts';

export function createController(): MachineController {
  return new MachineController(WorkerConnection.get);
}

/** Does ahead of time what would hold up a first Run. */
export function warmUp(usesSharedDisk: boolean): void {
  if (usesSharedDisk) sharedDisk();
  WorkerConnection.warmUp();
}

export function openFile(bytes: Uint8Array): Promise<SourceFile> {
  return WorkerConnection.get().openFile(bytes);
}
