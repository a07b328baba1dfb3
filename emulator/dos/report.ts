import { WARM_START } from '../applesoft/addresses.ts';
import { CURRENT_LINE, TRAP_FLAG } from '../applesoft/zero-page.ts';
import type { Routine } from '../firmware/machine.ts';
import { bell, printReturn, printText } from '../firmware/output.ts';
import type { Drive } from './drive.ts';
import type { DosError } from './errors.ts';
import { connect, isProgramRunning, returnToConsole } from './hooks.ts';
import { EXEC_ACTIVE, RUN_PENDING } from './locations.ts';
import { abandonFiles } from './open-files.ts';

/** Applesoft's handler: goes to the ONERR line with the code in X, or else prints BREAK. */
const TRAP_OR_BREAK = 0xd865;

/** While ONERR is on, nothing is printed, even for a typed command. */
export function* report(dos: Drive, error: DosError): Routine {
  const { machine } = dos;
  const { bus, cpu, ram } = machine;
  const running = isProgramRunning(machine);
  abandonFiles(dos, error);
  returnToConsole(machine);
  ram[EXEC_ACTIVE] = ram[RUN_PENDING] = 0;
  if (ram[TRAP_FLAG] < 0x80) {
    const line = running ? bus.word(CURRENT_LINE) : undefined;
    machine.onError?.({ source: 'dos', code: error.code, name: error.message, line });
    yield* printReturn(machine);
    yield* bell(machine);
    yield* printReturn(machine);
    yield* printText(machine, error.message);
    yield* printReturn(machine);
  }
  connect(machine);
  machine.charge(300);
  cpu.x = error.code;
  cpu.a = 3;
  yield* machine.jump(running ? TRAP_OR_BREAK : WARM_START);
}
