// PR#, IN#, the dash, and the ways out of BASIC.
import { PROMPT_HERE } from '../../../applesoft/addresses.ts';
import { MONITOR } from '../../../firmware/addresses.ts';
import type { Routine } from '../../../firmware/machine.ts';
import { printReturn } from '../../../firmware/output.ts';
import { slotAddress } from '../../../firmware/slots.ts';
import { INPUT_HOOK, OUTPUT_HOOK } from '../../../firmware/zero-page.ts';
import { DISK_BOOT, DISK_UNIT } from '../../kernel/locations.ts';
import { setCountedText } from '../../overlay.ts';
import { FILE_TYPE } from '../../volume/file-types.ts';
import { codeOfError, fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { INPUT_VECTORS, OUTPUT_VECTORS, STATE } from '../locations.ts';
import { closeAllText, withFile } from '../open-files.ts';
import { report } from '../report.ts';
import { install, restart } from '../start.ts';
import { brun, callLoaded } from './binary.ts';
import { info, infoIfAny } from './files.ts';
import { run } from './programs.ts';
import { exec } from './text.ts';

const CLD = 0xd8;
const SYSTEM_PROGRAM_START = 0x2000;
const GREETING = 'STARTUP';
const OWN_NAME = /(^|\/)BASIC\.SYSTEM$/;

/** With both a slot and A, it only changes what that slot's number stands for. A routine in RAM must start with CLD. */
function connectSlot(system: Interpreter, hook: number, vectors: number): void {
  const { globals, machine } = system;
  const { bus } = machine;
  const vector = vectors + 2 * globals.ioSlot;
  if (!system.has('A')) globals.A = bus.word(vector);
  const inRom = globals.A >= slotAddress(1);
  const isDisk = globals.A === DISK_BOOT;
  if (inRom ? bus.isEmptySlot(globals.A) && !isDisk : bus.ram[globals.A] !== CLD) fail('noDevice');
  bus.setWord(system.has('A') && system.has('slotNumber') ? vector : hook, globals.A);
}

export function printToSlot(system: Interpreter): void {
  connectSlot(system, OUTPUT_HOOK, OUTPUT_VECTORS);
}

export function inputFromSlot(system: Interpreter): void {
  connectSlot(system, INPUT_HOOK, INPUT_VECTORS);
}

export function monitor(system: Interpreter): Routine {
  system.globals.state = STATE.immediate;
  system.connect();
  return system.machine.jump(MONITOR);
}

/** There is no program selector to go to, so BASIC.SYSTEM starts afresh. */
export function bye(system: Interpreter): Routine {
  closeAllText(system);
  return restart(system);
}

/** Starts afresh, and runs the disk's STARTUP if it has one. */
export function* startFromDisk(system: Interpreter): Routine {
  const { globals, kernel, machine } = system;
  closeAllText(system);
  install(system);
  setCountedText(machine.ram, globals.firstPath, `/${kernel.use(DISK_UNIT).header.name}/${GREETING}`);
  yield* printReturn(machine);
  try {
    if (infoIfAny(system)) yield* dash(system, GREETING);
  } catch (thrown) {
    yield* report(system, codeOfError(thrown));
  }
  system.connect();
  yield* machine.jump(PROMPT_HERE);
}

function runSystemProgram(system: Interpreter, path: string): Routine {
  if (OWN_NAME.test(path)) return bye(system);
  closeAllText(system);
  withFile(system, (reference) => {
    const requested = system.call('GET_EOF', { reference }).position;
    system.call('READ', { reference, data: SYSTEM_PROGRAM_START, requested });
  });
  return callLoaded(system);
}

/** Runs a file in the way that suits its type. */
export function* dash(system: Interpreter, path: string): Routine {
  const { type } = info(system);
  if (type === FILE_TYPE.TXT) exec(system, path);
  else if (type === FILE_TYPE.BAS) yield* run(system);
  else if (type === FILE_TYPE.SYS) yield* runSystemProgram(system, path);
  else yield* brun(system);
}
