// LOAD, SAVE, RUN and CHAIN.
import { NEXT_STATEMENT, PROMPT_HERE } from '../../../applesoft/addresses.ts';
import { rewindProgram } from '../../../applesoft/memory/clear.ts';
import { findLine, isLine } from '../../../applesoft/program.ts';
import * as zero from '../../../applesoft/zero-page.ts';
import type { Routine } from '../../../firmware/machine.ts';
import { FILE_TYPE } from '../../volume/file-types.ts';
import { fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { STATE } from '../locations.ts';
import { closeAllText, withFile } from '../open-files.ts';
import { tidyForProgram } from '../statements.ts';
import { ensureFile, info, infoIfAny } from './files.ts';
import { packVariables, unpackVariables } from './variables.ts';

export function save(system: Interpreter): void {
  const { bus } = system.machine;
  const data = bus.word(zero.PROGRAM_START);
  const requested = bus.word(zero.PROGRAM_END) - data;
  const auxType = ensureFile(system, FILE_TYPE.BAS, data, infoIfAny(system));
  withFile(system, (reference) => {
    system.call('WRITE', { reference, data, requested });
    system.call('SET_EOF', { reference, position: requested });
  });
  if (auxType !== data) system.call('SET_FILE_INFO', { auxType: data });
}

/** The program must end below the page that `limit` is in. Its links shift if it was saved from elsewhere. */
function readProgram(system: Interpreter, limit: number): void {
  const { basic } = system;
  const { bus } = basic;
  const data = bus.word(zero.PROGRAM_START);
  const distance = data - system.lists.GET_FILE_INFO.auxType;
  const end = withFile(system, (reference) => {
    const requested = system.call('GET_EOF', { reference }).position;
    if ((data + requested) >> 8 >= limit >> 8) fail('tooLarge');
    return data + system.call('READ', { reference, data, requested }).transferred;
  });
  for (let line = data; distance !== 0 && line < end && isLine(bus, line); ) {
    bus.setWord(line, bus.word(line) + distance);
    line = Math.max(line + 1, bus.word(line));
  }
  bus.setWord(zero.PROGRAM_END, end);
  bus.setWord(zero.VARIABLES_START, end);
  rewindProgram(basic);
}

function replaceProgram(system: Interpreter): void {
  const found = info(system);
  closeAllText(system);
  info(system, FILE_TYPE.BAS, found);
  readProgram(system, system.spareBuffer);
}

export function load(system: Interpreter): Routine {
  replaceProgram(system);
  system.globals.state = STATE.immediate;
  system.connect();
  return system.machine.jump(PROMPT_HERE);
}

/** With @, at that line or the next after it. */
function start(system: Interpreter): Routine {
  const { basic, globals, machine } = system;
  if (system.has('@')) basic.textPointer = findLine(basic.bus, globals['@']).address - 1;
  basic.ram[zero.TRAP_FLAG] = basic.ram[zero.CURRENT_LINE + 1] = 0;
  tidyForProgram(basic);
  globals.state = STATE.running;
  system.connect();
  return machine.jump(NEXT_STATEMENT);
}

export function run(system: Interpreter): Routine {
  replaceProgram(system);
  return start(system);
}

/** Files stay open. The variables are packed even if the file then proves to be of another type. */
export function chain(system: Interpreter): Routine {
  const found = info(system);
  const packed = packVariables(system.basic);
  try {
    info(system, FILE_TYPE.BAS, found);
    readProgram(system, packed - 1);
  } finally {
    unpackVariables(system.basic, packed);
  }
  return start(system);
}
