import { entryTable } from '../firmware/entries/entry.ts';
import type { EntryPoint, Routine } from '../firmware/machine.ts';
import { printReturn } from '../firmware/output.ts';
import { slotAddress } from '../firmware/slots.ts';
import { startFromDisk } from './boot.ts';
import { buildBuffers } from './buffers.ts';
import { printNumber } from './commands/catalog.ts';
import { type Handler, NotForDos } from './commands/command.ts';
import { coldStart, warmStart } from './commands/system.ts';
import { COMMANDS } from './commands/table.ts';
import type { Drive } from './drive.ts';
import { asDosError, DosError } from './errors.ts';
import { callFileManager } from './file-manager.ts';
import { connect, disconnect } from './hooks.ts';
import { interceptInput } from './input.ts';
import * as at from './locations.ts';
import { closeAll, closeNamed, volumeIn } from './open-files.ts';
import { interceptOutput } from './output.ts';
import { printMessage, report } from './report.ts';
import { readOrWriteSector } from './rwts.ts';

function reporting(handler: Handler): Handler {
  return function* (dos): Routine {
    try {
      yield* handler(dos) ?? [];
    } catch (thrown) {
      yield* report(dos, thrown instanceof NotForDos ? new DosError('SYNTAX ERROR') : asDosError(thrown));
    }
  };
}

// biome-ignore format: a table
export const DOS_ENTRIES: readonly EntryPoint<Drive>[] = entryTable<Drive>([
  [at.COLD_START, 'DOSCOLD', 'Restarts DOS and BASIC, as FP does. Also $3D3.', coldStart],
  [at.WARM_START, 'DOSWARM', 'Reconnects DOS and goes to the prompt. Also $3D0.', warmStart],
  [at.INPUT_INTERCEPT, 'KBDINT', "DOS's input hook.", interceptInput],
  [at.OUTPUT_INTERCEPT, 'VIDINT', "DOS's output hook.", interceptOutput],
  [0x9ee0, 'UNCONDOS', 'Takes DOS out of the hooks.', (dos) => disconnect(dos.machine)],
  [0x9fc8, 'CRVIADOS', 'Prints a Return.', (dos) => printReturn(dos.machine)],
  [0xa2fc, 'CLOSEONE', 'Closes the file last named.', reporting(closeNamed)],
  [0xa316, 'CLOSEALL', 'Closes every file.', reporting(closeAll)],
  [0xa702, 'PRDOSERR', 'Prints the message of error X.', ({ machine }) => printMessage(machine, machine.cpu.x)],
  [at.BUILD_BUFFERS, 'BLDFTAB', 'Rebuilds the file buffers and sets HIMEM.', (dos) => buildBuffers(dos.machine)],
  [at.CONNECT, 'MVSW', 'Reconnects DOS to the hooks. Also $3EA.', (dos) => connect(dos.machine)],
  [at.FILE_MANAGER, 'FILEMGR', 'The file manager; $3DC finds its request. Also $3D6.', callFileManager],
  [0xae42, 'PRVOLNMB', 'Prints the byte at $44 as three digits.', ({ machine }) => printNumber(machine, machine.ram[at.NUMBER])],
  [0xaff7, 'READVTOC', 'Reads the table of contents to $B3BB.', reporting((dos) => void volumeIn(dos).freeSectors())],
  [at.CALL_RWTS, 'CALLRWTS', 'Reads or writes the sector that the request at A, Y names. Also $3D9.', readOrWriteSector],
  [at.RWTS, 'RWTS', 'As CALLRWTS.', readOrWriteSector],
  [slotAddress(at.DISK_SLOT), 'BOOT', 'Starts DOS afresh and runs the greeting, as PR#6 does.', startFromDisk],
  ...COMMANDS.map(({ address, name, run }) => [address, name, `Does ${name}, with the name and options last given.`, reporting(run)] as const),
]);
