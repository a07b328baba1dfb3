// The commands on text files.
import { RETURN } from '../../../firmware/characters.ts';
import { INPUT_BUFFER } from '../../../firmware/zero-page.ts';
import { LONGEST_FILE } from '../../volume/contents.ts';
import { FILE_TYPE } from '../../volume/file-types.ts';
import { isFolder } from '../../volume/folders.ts';
import { codeOfError, ERROR, fail } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { DUE } from '../listing.ts';
import {
  closeAllText,
  closeText,
  countOpenFiles,
  openText,
  recordOf,
  referenceFor,
  requireRoomForFile,
} from '../open-files.ts';
import { ensureFile, info, infoIfAny, typeMeant } from './files.ts';

const LONGEST_LINE = 239;
const MULTIPLY_CYCLES = 1000;
const ON = 0xff;

function stopReadsAtReturn(system: Interpreter, reference: number): void {
  system.call('NEWLINE', { reference, newlineMask: 0x7f, newline: RETURN & 0x7f });
}

/** Reads up to a Return into the input buffer. Returns the count, with the Return. */
export function readField(system: Interpreter, reference: number, requested = LONGEST_LINE): number {
  return system.call('READ', { reference, data: INPUT_BUFFER, requested }).transferred;
}

function skipFields(system: Interpreter, reference: number, count: number): void {
  stopReadsAtReturn(system, reference);
  for (let left = count; left > 0; left--) readField(system, reference);
}

/** For POSITION and EXEC, R is another name for F. */
function fieldsMeant(system: Interpreter): number {
  const { F, R } = system.globals;
  if (system.has('F') && system.has('R')) fail('invalidParameter');
  return system.has('F') ? F : system.has('R') ? R : 0;
}

function openReference(system: Interpreter, path: string): number {
  return referenceFor(system, path) ?? fail(path ? 'notOpen' : 'syntax');
}

/** A new file keeps L as its record length, for any later OPEN that has none. */
export function open(system: Interpreter, path: string): number {
  const { globals } = system;
  const length = system.has('L') ? globals.L : 0;
  const found = infoIfAny(system);
  if (referenceFor(system, path)) fail('busy');
  requireRoomForFile(system);
  const type = typeMeant(system, FILE_TYPE.TXT);
  if (!found && system.has('T')) fail('pathNotFound');
  const auxType = ensureFile(system, type, length, found);
  return openText(system, path, system.has('L') ? length : auxType);
}

export function close(system: Interpreter, path: string): void {
  const reference = referenceFor(system, path);
  if (!path) closeAllText(system);
  else if (reference) closeText(system, reference);
}

export function flush(system: Interpreter, path: string): void {
  system.call('FLUSH', { reference: path ? openReference(system, path) : 0 });
}

export function position(system: Interpreter, path: string): void {
  const reference = openReference(system, path);
  if (!system.has('F') && !system.has('R')) fail('invalidParameter');
  skipFields(system, reference, fieldsMeant(system));
}

function moveTo(system: Interpreter, reference: number, position: number): void {
  if (position > LONGEST_FILE) fail('range');
  system.call('SET_MARK', { reference, position });
}

/** F and B count from where R, or else the last transfer, has left the file. */
function moveInRecord(system: Interpreter, reference: number): void {
  const { F, B } = system.globals;
  if (system.has('F')) skipFields(system, reference, F);
  if (system.has('B')) moveTo(system, reference, system.call('GET_MARK', { reference }).position + B);
}

function seek(system: Interpreter, reference: number): void {
  const { globals, machine } = system;
  if (system.has('R')) {
    machine.charge(MULTIPLY_CYCLES);
    moveTo(system, reference, globals.R * machine.bus.word(recordOf(reference)));
  }
  moveInRecord(system, reference);
}

export function read(system: Interpreter, path: string): void {
  const { globals, kernel } = system;
  const reference = openReference(system, path);
  const readingFolder = isFolder(kernel.files[reference - 1]) ? ON : 0;
  if (!readingFolder) seek(system, reference);
  stopReadsAtReturn(system, reference);
  Object.assign(globals, { textFile: reference, reading: ON, readingFolder, folderLine: DUE.gap });
}

function extendTo(system: Interpreter, reference: number, position: number): void {
  system.call('SET_EOF', { reference, position });
  moveTo(system, reference, position);
}

function startWriting({ globals }: Interpreter, reference: number): void {
  Object.assign(globals, { textFile: reference, writing: ON, unwritten: 0 });
}

/** A place past the end extends the file. F and B are then counted again, so B past the end is a RANGE ERROR. */
export function write(system: Interpreter, path: string): void {
  const reference = openReference(system, path);
  if (isFolder(system.kernel.files[reference - 1])) fail('locked');
  try {
    seek(system, reference);
  } catch (thrown) {
    if (codeOfError(thrown) !== ERROR.range || !system.kernel.globals.error) throw thrown;
    extendTo(system, reference, system.lists.SET_MARK.position);
    moveInRecord(system, reference);
  }
  startWriting(system, reference);
}

/** Writing starts at the first whole record after the end. */
export function append(system: Interpreter, path: string): void {
  const reference = referenceFor(system, path) ?? open(system, path);
  const { bus } = system.machine;
  if (system.has('L')) bus.setWord(recordOf(reference), system.globals.L);
  const length = bus.word(recordOf(reference)) || 1;
  extendTo(system, reference, Math.ceil(system.call('GET_EOF', { reference }).position / length) * length);
  startWriting(system, reference);
}

/** It takes over from any EXEC under way. */
export function exec(system: Interpreter, path: string): void {
  const { globals } = system;
  info(system, FILE_TYPE.TXT);
  if (globals.executing) closeText(system, globals.execFile);
  requireRoomForFile(system);
  globals.execFile = openText(system, path, 0);
  countOpenFiles(system);
  skipFields(system, globals.execFile, fieldsMeant(system));
  globals.executing = ON;
}
