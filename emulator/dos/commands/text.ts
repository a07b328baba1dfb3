// Text files, and the buffers that they are opened in.

import { RETURN, SPACE } from '../../firmware/characters.ts';
import type { Routine } from '../../firmware/machine.ts';
import { buildBuffers } from '../buffers.ts';
import { DOS_COST } from '../costs.ts';
import { FILE_TYPE } from '../disk/layout.ts';
import type { OpenFile } from '../disk/open-file.ts';
import type { Drive } from '../drive.ts';
import { DosError } from '../errors.ts';
import {
  BUFFER_COUNT,
  EXEC_ACTIVE,
  EXEC_BUFFER,
  FILE_NAME,
  INPUT,
  INPUT_STATE,
  NUMBER,
  OUTPUT,
  OUTPUT_STATE,
} from '../locations.ts';
import {
  closeAll,
  closeNamed,
  currentBuffer,
  fileIn,
  makeCurrent,
  namedBuffer,
  openAs,
  readText,
} from '../open-files.ts';
import { isGiven, option, setOption } from '../options.ts';

/** OPEN does not empty a file. */
export function openText(dos: Drive): void {
  openAs(dos, FILE_TYPE.text, 'create');
}

export function closeText(dos: Drive): void {
  if (dos.machine.ram[FILE_NAME] === SPACE) closeAll(dos);
  else closeNamed(dos);
}

/** Makes the named file the current one, opening it if need be. */
function useFile(dos: Drive): OpenFile {
  const buffer = namedBuffer(dos);
  if (buffer === undefined) return openAs(dos, FILE_TYPE.text, 'fail');
  makeCurrent(dos, buffer);
  dos.machine.charge(DOS_COST.lookUp);
  return fileIn(dos, buffer);
}

/** B alone counts from the record last named, by any command. */
function seek(dos: Drive): void {
  const { machine } = dos;
  const file = useFile(dos);
  if (!isGiven(machine, 'R') && !isGiven(machine, 'B')) return;
  file.position = option(machine, 'R') * file.recordLength + option(machine, 'B');
  machine.charge(DOS_COST.seek);
}

export function read(dos: Drive): void {
  seek(dos);
  dos.machine.ram[INPUT_STATE] = INPUT.file;
}

export function write(dos: Drive): void {
  seek(dos);
  dos.machine.ram[OUTPUT_STATE] = OUTPUT.fileLineStart;
}

export function* append(dos: Drive): Routine {
  const file = openAs(dos, FILE_TYPE.text, 'fail');
  let end = 0;
  for (; readText(dos) !== 0; end++) if (dos.machine.outOfTime) yield;
  file.position = end;
}

function* skipLines(dos: Drive): Routine {
  const { machine } = dos;
  if (!isGiven(machine, 'R')) return;
  while (option(machine, 'R') > 0) {
    const byte = readText(dos);
    if (byte === 0) throw new DosError('END OF DATA');
    if (byte === RETURN) setOption(machine, 'R', option(machine, 'R') - 1);
    if (machine.outOfTime) yield;
  }
}

export function position(dos: Drive): Routine {
  useFile(dos);
  return skipLines(dos);
}

export function exec(dos: Drive): Routine {
  const { bus, ram } = dos.machine;
  openAs(dos, FILE_TYPE.text, 'fail');
  bus.setWord(EXEC_BUFFER, currentBuffer(dos));
  ram[EXEC_ACTIVE] = ram[FILE_NAME];
  return skipLines(dos);
}

export function maxFiles(dos: Drive): void {
  dos.machine.ram[EXEC_ACTIVE] = 0;
  closeAll(dos);
  dos.machine.ram[BUFFER_COUNT] = dos.machine.ram[NUMBER];
  buildBuffers(dos.machine);
}
