// The input hook: keys come from a file that READ or EXEC has named, or else from the true hook.

import { HIGH_BIT } from '../firmware/characters.ts';
import type { Routine } from '../firmware/machine.ts';
import { addressOfColumn } from '../firmware/text-window.ts';
import { INPUT_HOOK } from '../firmware/zero-page.ts';
import { runCommand } from './commands/parse.ts';
import { finishColdStart } from './commands/system.ts';
import { DOS_COST } from './costs.ts';
import type { Drive } from './drive.ts';
import { asDosError } from './errors.ts';
import { connect, disconnect } from './hooks.ts';
import { EXEC_ACTIVE, INPUT, INPUT_STATE, JUST_BOOTED, LAST_COMMAND, OUTPUT, OUTPUT_STATE } from './locations.ts';
import { clearOptions } from './options.ts';
import { GREETING_COMMAND } from './patches.ts';
import { report } from './report.ts';
import { readFromFile, takeFromExec } from './text-streams.ts';

const GET_STACK_USED = 6;

function greet(dos: Drive): Routine {
  const { bus, cpu, ram } = dos.machine;
  bus.write(addressOfColumn(dos.machine, cpu.y), cpu.a);
  ram[LAST_COMMAND] = ram[GREETING_COMMAND];
  clearOptions(dos.machine);
  return runCommand(dos);
}

function* readConsole(dos: Drive): Routine {
  const { machine } = dos;
  const { bus, ram } = machine;
  if (ram[INPUT_STATE] !== INPUT.keyboard) {
    finishColdStart(machine);
    if (ram[LAST_COMMAND] === JUST_BOOTED) yield* greet(dos);
  }
  if (ram[EXEC_ACTIVE] !== 0 && takeFromExec(dos)) return;
  ram[OUTPUT_STATE] = OUTPUT.typedEcho;
  const { y } = machine.cpu;
  yield* machine.call(bus.word(INPUT_HOOK));
  machine.cpu.y = y;
}

export function* interceptInput(dos: Drive): Routine {
  const { machine } = dos;
  const state = machine.ram[INPUT_STATE];
  disconnect(machine);
  machine.charge(DOS_COST.inputHook);
  try {
    if (state === INPUT.keyboard || state & HIGH_BIT) yield* readConsole(dos);
    else readFromFile(dos);
  } catch (thrown) {
    yield* report(dos, asDosError(thrown), machine.keyLoop.reader ? undefined : GET_STACK_USED);
  }
  connect(machine);
  machine.cpu.setFlagsFrom(machine.cpu.x);
}
