// BLOAD, BSAVE and BRUN, which with T work on a file of any type.
import type { Routine } from '../../../firmware/machine.ts';
import { FILE_TYPE } from '../../volume/file-types.ts';
import { ERROR, fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { withFile } from '../open-files.ts';
import { createFile, info, infoIfAny, typeMeant } from './files.ts';

/** The memory meant by A with L or E. A file of type BIN has an address of its own, and any file a length. */
function range(system: Interpreter, reference: number): { data: number; requested: number } {
  const { globals } = system;
  const { type, auxType } = system.lists.GET_FILE_INFO;
  if (!system.has('A') && type !== FILE_TYPE.BIN) fail('invalidParameter');
  const data = system.has('A') ? globals.A : auxType;
  if (system.has('E')) {
    if (system.has('L')) fail('invalidParameter');
    return { data, requested: globals.E < data ? fail('range') : globals.E - data + 1 };
  }
  if (system.has('L')) return { data, requested: globals.L };
  const { position } = system.call('GET_EOF', { reference });
  return { data, requested: position > 0xffff ? fail('tooLarge') : position };
}

export function bload(system: Interpreter): void {
  info(system, typeMeant(system, FILE_TYPE.BIN));
  withFile(system, (reference) => {
    const memory = range(system, reference);
    if (system.has('B')) system.call('SET_MARK', { reference, position: system.globals.B });
    system.call('READ', { reference, ...memory });
  });
}

/** With B it writes into the file, which otherwise it replaces. */
export function bsave(system: Interpreter): void {
  const { globals } = system;
  const sized = system.has('L') || system.has('E');
  const found = infoIfAny(system);
  if (!found && system.has('A') && sized && !system.has('T')) createFile(system, FILE_TYPE.BIN, globals.A);
  const { type, auxType } = info(system, typeMeant(system, FILE_TYPE.BIN), found);
  withFile(system, (reference) => {
    const memory = range(system, reference);
    const start = { reference, position: globals.B };
    if (!system.has('B')) system.attempt('SET_EOF', { reference, position: memory.requested });
    else if (system.attempt('SET_MARK', start) === ERROR.range) {
      system.call('SET_EOF', start);
      system.call('SET_MARK', start);
    }
    system.call('WRITE', { reference, ...memory });
    if (!system.has('B')) system.call('SET_FILE_INFO', { auxType: type === FILE_TYPE.BIN ? memory.data : auxType });
  });
}

/** The code runs with the hooks connected, so that it can print and give commands. */
export function* callLoaded(system: Interpreter): Routine {
  system.connect();
  yield* system.machine.call(system.lists.READ.data);
  system.connect();
  system.disconnect();
}

export function brun(system: Interpreter): Routine {
  bload(system);
  return callLoaded(system);
}
