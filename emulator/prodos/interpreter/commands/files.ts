// The commands on whole files and folders.
import { CONTROL_C } from '../../../firmware/characters.ts';
import type { Routine } from '../../../firmware/machine.ts';
import { printReturn, printText } from '../../../firmware/output.ts';
import { PROMPT } from '../../../firmware/zero-page.ts';
import type { Parameters } from '../../kernel/kernel.ts';
import { chargeFreeCount } from '../../kernel/pace.ts';
import { countedText } from '../../overlay.ts';
import { ACCESS, STORAGE } from '../../volume/entry.ts';
import { FILE_TYPE } from '../../volume/file-types.ts';
import { CommandError, ERROR, fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { entryLine, HEADING, listingOf, NARROW, WIDE } from '../listing.ts';
import { BASIC_PROMPT, STATE } from '../locations.ts';
import { withFile } from '../open-files.ts';
import { announce } from '../report.ts';

const COLUMN_CYCLES = 68;
const SLOT_CYCLES = 3380;
/** For the title, the heading and the totals. */
const FRAME_CYCLES = 26500;

/** What is known of the command's file, or nothing if its folder has no such file. */
export function infoIfAny(system: Interpreter): Parameters | undefined {
  const code = system.attempt('GET_FILE_INFO', { path: system.globals.firstPath });
  if (code && code !== ERROR.fileNotFound) throw new CommandError(code);
  return code ? undefined : system.lists.GET_FILE_INFO;
}

export function info(system: Interpreter, type?: number, found = infoIfAny(system)): Parameters {
  if (!found) fail('pathNotFound');
  return type === undefined || found.type === type ? found : fail('typeMismatch');
}

export function createFile(system: Interpreter, type: number, auxType = 0): void {
  const storage = type === FILE_TYPE.DIR ? STORAGE.folder : STORAGE.seedling;
  const path = system.globals.firstPath;
  system.call('CREATE', { path, access: ACCESS.full, type, auxType, storage, dateToCreate: 0 });
}

/** The new file's details are left where GET_FILE_INFO would put them. */
export function createToWrite(system: Interpreter, type: number, auxType = 0): void {
  createFile(system, type, auxType);
  Object.assign(system.lists.GET_FILE_INFO, { access: ACCESS.full, type, auxType });
}

/** Creates the file unless it is there. Returns its auxiliary type. */
export function ensureFile(system: Interpreter, type: number, auxType: number, found: Parameters | undefined): number {
  if (found) return info(system, type, found).auxType;
  createToWrite(system, type, auxType);
  return auxType;
}

/** T, or else the type that the command usually works on. */
export function typeMeant(system: Interpreter, usual: number): number {
  if (!system.has('T')) system.globals.T = usual;
  return system.globals.T;
}

export function create(system: Interpreter): void {
  infoIfAny(system);
  createFile(system, typeMeant(system, FILE_TYPE.DIR));
}

export function remove(system: Interpreter): void {
  system.call('DESTROY', { path: info(system).path });
}

export function rename(system: Interpreter): void {
  const { path } = info(system);
  if (!system.has('secondPath')) fail('syntax');
  system.call('RENAME', { path, newPath: system.globals.secondPath });
}

/** Like UNLOCK, it looks the file up twice. */
export function lock(system: Interpreter): void {
  info(system);
  system.call('SET_FILE_INFO', { access: (info(system).access & ~ACCESS.full) | ACCESS.read });
}

export function unlock(system: Interpreter): void {
  info(system);
  system.call('SET_FILE_INFO', { access: info(system).access | ACCESS.full });
}

export function* verify(system: Interpreter): Routine {
  if (system.has('path')) info(system);
  else {
    yield* announce(system, 'COPYRIGHT APPLE COMPUTER');
    yield* printReturn(system.machine);
  }
}

/** With no operand it shows the prefix, or in a program keeps it for the next INPUT. */
export function* prefix(system: Interpreter): Routine {
  const { globals, machine } = system;
  if (system.has('path') || system.has('S')) system.call('SET_PREFIX', { path: globals.firstPath });
  else if (globals.state !== STATE.immediate && machine.ram[PROMPT] !== BASIC_PROMPT) globals.givingPrefix = 0xff;
  else yield* printText(machine, `\r${countedText(machine.ram, globals.firstPath)}\r\r`);
}

/** Control-C skips to the totals. */
function* showFolder(system: Interpreter, width: number): Routine {
  const { globals, kernel, machine } = system;
  info(system, FILE_TYPE.DIR);
  const { title, slots, totals } = withFile(system, (reference) => {
    system.call('SET_MARK', { reference, position: system.call('GET_EOF', { reference }).position });
    return listingOf(system, reference);
  });
  const entries = slots.filter((entry) => entry.storage && (!system.has('T') || entry.get('type') === globals.T));
  const show = (line: string): Routine => printText(machine, `${line.slice(0, width)}\r`);
  yield* machine.delay(SLOT_CYCLES * slots.length);
  yield* printReturn(machine);
  yield* show(title.padEnd(width));
  yield* printReturn(machine);
  for (const line of [HEADING, '', ...entries.map(entryLine)]) {
    if (line && line !== HEADING) machine.charge(COLUMN_CYCLES * width);
    if (machine.bus.key === CONTROL_C) break;
    yield* show(line);
    if (machine.outOfTime) yield;
  }
  if (machine.bus.key === CONTROL_C) machine.bus.key &= 0x7f;
  machine.charge(FRAME_CYCLES);
  chargeFreeCount(kernel, kernel.use(kernel.globals.unit));
  for (const line of ['', totals, '']) yield* show(line);
}

export function cat(system: Interpreter): Routine {
  return showFolder(system, NARROW);
}

export function catalog(system: Interpreter): Routine {
  return showFolder(system, WIDE);
}
