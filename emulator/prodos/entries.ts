import type { EntryPoint, Routine } from '../firmware/machine.ts';
import { bye, startFromDisk } from './interpreter/commands/system.ts';
import { codeOfError, ERROR, errorForFault, errorText } from './interpreter/errors.ts';
import { interceptInput } from './interpreter/input.ts';
import type { Interpreter } from './interpreter/interpreter.ts';
import { ENTRY } from './interpreter/locations.ts';
import { obey } from './interpreter/obey.ts';
import { freeBuffers, shiftBuffers } from './interpreter/open-files.ts';
import { interceptOutput } from './interpreter/output.ts';
import { announce, report } from './interpreter/report.ts';
import { warmStart } from './interpreter/start.ts';
import { CALLS, type CallName, callFromCode } from './kernel/calls.ts';
import { CALL_HANDLER, DISK_BOOT } from './kernel/locations.ts';

function answer({ machine: { cpu } }: Interpreter, error: number, result = 0): void {
  cpu.a = cpu.setFlagsFrom(error || result);
  cpu.carry = error > 0;
}

function* command(system: Interpreter): Routine {
  let error = 0;
  system.disconnect();
  try {
    if (!(yield* obey(system))) error = ERROR.syntax;
  } catch (thrown) {
    error = codeOfError(thrown);
  }
  system.connect();
  answer(system, error);
}

function raiseError(system: Interpreter): Routine {
  system.disconnect();
  return report(system, system.machine.cpu.a);
}

function printError(system: Interpreter): Routine {
  return announce(system, errorText(system.machine.cpu.a));
}

function getBuffer(system: Interpreter): void {
  try {
    answer(system, 0, shiftBuffers(system, -system.machine.cpu.a * 0x100));
  } catch (thrown) {
    answer(system, codeOfError(thrown));
  }
}

function fileCall(system: Interpreter): void {
  const names = Object.keys(system.lists) as CallName[];
  const name = names.find((each) => CALLS[each][0] === system.machine.cpu.a);
  answer(system, name ? system.attempt(name) : ERROR.inputOutput);
}

function entry(
  address: number,
  name: string,
  summary: string,
  run: EntryPoint<Interpreter>['run'],
): EntryPoint<Interpreter> {
  return { address, name, summary, run };
}

// biome-ignore format: a table
export const PRODOS_ENTRIES: readonly EntryPoint<Interpreter>[] = [
  entry(CALL_HANDLER, 'MLI', 'Makes a file call. Also $BF00.', (system) => callFromCode(system.kernel, () => bye(system))),
  entry(ENTRY.warmStart, 'BIENTRY', 'Reconnects, clears variables and goes to the prompt. Also $BE00 and $3D0.', warmStart),
  entry(ENTRY.command, 'DOSCMD', 'Obeys the command at $200. Also $BE03.', command),
  entry(ENTRY.raiseError, 'ERROUT', 'Gives the error whose code is in A. Also $BE09.', raiseError),
  entry(ENTRY.printError, 'PRINTERR', 'Prints the error whose code is in A. Also $BE0C.', printError),
  entry(ENTRY.getBuffer, 'GETBUFR', 'Reserves A pages, and returns the first. Also $BEF5.', getBuffer),
  entry(ENTRY.freeBuffers, 'FREEBUFR', 'Frees all such pages. Also $BEF8.', freeBuffers),
  entry(ENTRY.fileCall, 'GOSYSTEM', 'Makes file call A with its list in the global page.', fileCall),
  entry(ENTRY.translateFault, 'BADCALL', "Turns a file call's code in A into an error's.", (system) => answer(system, errorForFault(system.machine.cpu.a))),
  entry(DISK_BOOT, 'BOOT', 'Restarts ProDOS and runs STARTUP, as PR#6 does.', startFromDisk),
  entry(ENTRY.output, 'DOSOUT', 'The output hook.', interceptOutput),
  entry(ENTRY.input, 'DOSIN', 'The input hook.', interceptInput),
];
