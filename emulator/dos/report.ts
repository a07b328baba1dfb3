import { WARM_START } from '../applesoft/addresses.ts';
import { CURRENT_LINE, STATEMENT_STACK, TRAP_FLAG } from '../applesoft/zero-page.ts';
import type { Machine, Routine } from '../firmware/machine.ts';
import { printCharacter, printReturn } from '../firmware/output.ts';
import type { Drive } from './drive.ts';
import type { DosError, DosErrorName } from './errors.ts';
import { connect, isProgramRunning, returnToConsole } from './hooks.ts';
import { RUN_PENDING } from './locations.ts';
import { abandonFiles } from './open-files.ts';
import { isRemoved, MESSAGE_OFFSETS, MESSAGES, wordFrom } from './patches.ts';

/** Applesoft's handler: goes to the ONERR line with the code in X, or else prints BREAK. */
const TRAP_OR_BREAK = 0xd865;

/** The bytes that a failed statement leaves on the stack under ONERR. */
const USUAL_STACK_USED = 10;
const STACK_USED: Partial<Record<DosErrorName, number>> = {
  'SYNTAX ERROR': 6,
  'RANGE ERROR': 6,
  'FILE TYPE MISMATCH': 8,
  'LANGUAGE NOT AVAILABLE': 8,
};

export function* printMessage(machine: Machine, code: number): Routine {
  for (const character of wordFrom(machine, MESSAGES + machine.ram[MESSAGE_OFFSETS + code])) {
    machine.charge(11);
    if (!isRemoved(machine, 'printMessage')) yield* printCharacter(machine, character);
  }
}

/** While ONERR is on, nothing is printed, even for a typed command. */
export function* report(dos: Drive, error: DosError, stackUsed = STACK_USED[error.message]): Routine {
  const { machine } = dos;
  const { bus, cpu, ram } = machine;
  const running = isProgramRunning(machine);
  abandonFiles(dos, error);
  returnToConsole(machine);
  ram[RUN_PENDING] = 0;
  if (ram[TRAP_FLAG] < 0x80) {
    const line = running ? bus.word(CURRENT_LINE) : undefined;
    machine.onError?.({ source: 'dos', code: error.code, name: error.message, line });
    yield* printMessage(machine, 0);
    yield* printMessage(machine, error.code);
    yield* printReturn(machine);
  }
  connect(machine);
  if (running) cpu.sp = (ram[STATEMENT_STACK] - (stackUsed ?? USUAL_STACK_USED)) & 0xff;
  cpu.x = error.code;
  cpu.a = 3;
  yield* machine.jump(running ? TRAP_OR_BREAK : WARM_START);
}
