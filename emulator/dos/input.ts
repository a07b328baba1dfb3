// The input hook: keys come from a file that READ or EXEC has named, or else from the true hook.
import { HIGH_BIT } from '../firmware/characters.ts';
import type { Machine, Routine } from '../firmware/machine.ts';
import { addressOfColumn } from '../firmware/text-window.ts';
import { INPUT_BUFFER, INPUT_HOOK } from '../firmware/zero-page.ts';
import { finishColdStart } from './commands/system.ts';
import type { Drive } from './drive.ts';
import { asDosError, DosError } from './errors.ts';
import { connect, disconnect, isProgramRunning, returnToConsole } from './hooks.ts';
import { EXEC_ACTIVE, EXEC_BUFFER, INPUT, INPUT_STATE, OUTPUT, OUTPUT_STATE } from './locations.ts';
import { close, makeCurrent, readText } from './open-files.ts';
import { report } from './report.ts';

const HOOK_CYCLES = 250;
const GET_STACK_USED = 6;
const FIRST_LOWER_CASE = 0xe0;

/** Lower case is handed over without bit 7, to get past the capitalising of older Apples, and mended a key later. */
function deliver({ cpu, bus }: Machine, byte: number): void {
  cpu.a = byte >= FIRST_LOWER_CASE ? byte & ~HIGH_BIT : byte;
  const previous = INPUT_BUFFER + cpu.x - 1;
  if (cpu.x > 0) bus.write(previous, bus.read(previous) | HIGH_BIT);
}

/** False, with the file closed, at its end. */
function takeFromFile(dos: Drive, echoState: number): boolean {
  dos.machine.ram[OUTPUT_STATE] = echoState;
  const byte = readText(dos);
  if (byte === 0) close(dos);
  else deliver(dos.machine, byte);
  return byte !== 0;
}

/** READ lasts only while the program runs. At the prompt, the character under the cursor is taken for a key. */
function readFile(dos: Drive): void {
  const { machine } = dos;
  machine.bus.write(addressOfColumn(machine, machine.cpu.y), machine.cpu.a);
  if (!isProgramRunning(machine)) {
    close(dos);
    returnToConsole(machine);
  } else if (!takeFromFile(dos, OUTPUT.fileEcho)) throw new DosError('END OF DATA');
}

function* readConsole(dos: Drive): Routine {
  const { machine } = dos;
  const { bus, ram } = machine;
  if (ram[INPUT_STATE] !== INPUT.keyboard) finishColdStart(machine);
  if (ram[EXEC_ACTIVE] !== 0) {
    makeCurrent(dos, bus.word(EXEC_BUFFER));
    if (takeFromFile(dos, OUTPUT.typedEcho)) return;
  }
  ram[OUTPUT_STATE] = OUTPUT.typedEcho;
  const { y } = machine.cpu;
  yield* machine.call(bus.word(INPUT_HOOK));
  machine.cpu.y = y;
}

export function* interceptInput(dos: Drive): Routine {
  const { machine } = dos;
  const state = machine.ram[INPUT_STATE];
  disconnect(machine);
  machine.charge(HOOK_CYCLES);
  try {
    if (state === INPUT.keyboard || state & HIGH_BIT) yield* readConsole(dos);
    else readFile(dos);
  } catch (thrown) {
    yield* report(dos, asDosError(thrown), machine.keyLoop.reader ? undefined : GET_STACK_USED);
  }
  connect(machine);
  machine.cpu.setFlagsFrom(machine.cpu.x);
}
