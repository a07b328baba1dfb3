// The text files that are open. Each has a kilobyte above HIMEM, the first highest.
import { HIMEM } from '../../applesoft/zero-page.ts';
import { BUFFER_SIZE, MOST_OPEN_FILES } from '../kernel/locations.ts';
import { countedText, setCountedText } from '../overlay.ts';
import { CommandError, fail } from './errors.ts';
import { collectStrings, moveHimem } from './garbage.ts';
import type { Interpreter } from './interpreter.ts';
import { FILE_RECORD_SIZE, FILE_RECORDS } from './locations.ts';

/** A record holds a record length, then a name, which is empty unless the file is open. */
const NAME_OFFSET = 2;
/** Only the end of a long path is remembered. */
const REMEMBERED_LENGTH = 29;
const CLOSE_CYCLES = 700;
const CLOSE_ALL_CYCLES = 750;
const REFERENCES = Array.from({ length: MOST_OPEN_FILES }, (_, index) => index + 1);

export function recordOf(reference: number): number {
  return FILE_RECORDS + (reference - 1) * FILE_RECORD_SIZE;
}

function nameOf({ machine }: Interpreter, reference: number): string {
  return countedText(machine.ram, recordOf(reference) + NAME_OFFSET);
}

function openReferences(system: Interpreter): number[] {
  return REFERENCES.filter((reference) => nameOf(system, reference));
}

/** A file is known by its path as it was typed, so another way of writing that path does not find it. */
export function referenceFor(system: Interpreter, path: string): number | undefined {
  return openReferences(system).find((reference) => nameOf(system, reference) === path.slice(-REMEMBERED_LENGTH));
}

export function requireRoomForFile(system: Interpreter): void {
  if (openReferences(system).length === MOST_OPEN_FILES) fail('noBuffers');
}

export function countOpenFiles(system: Interpreter): void {
  system.globals.openCount = openReferences(system).filter((reference) => reference !== system.globals.execFile).length;
}

export function openText(system: Interpreter, path: string, recordLength: number): number {
  const { basic, globals, machine } = system;
  const buffer = system.spareBuffer;
  moveHimem(basic, -BUFFER_SIZE);
  const code = system.attempt('OPEN', { path: globals.firstPath, buffer });
  if (code) {
    moveHimem(basic, BUFFER_SIZE);
    throw new CommandError(code);
  }
  const { opened } = system.lists.OPEN;
  machine.bus.setWord(recordOf(opened), recordLength);
  setCountedText(machine.ram, recordOf(opened) + NAME_OFFSET, path.slice(-REMEMBERED_LENGTH));
  countOpenFiles(system);
  return opened;
}

/** The file whose buffer is lowest moves into the gap. */
export function closeText(system: Interpreter, reference: number): void {
  const { basic, globals, kernel, machine } = system;
  const bufferOf = (each: number): number => kernel.files[each - 1].buffer;
  if (reference === globals.execFile) globals.execFile = globals.executing = 0;
  if (!openReferences(system).includes(reference)) return;
  machine.charge(CLOSE_CYCLES);
  system.attempt('CLOSE', { reference });
  machine.ram[recordOf(reference) + NAME_OFFSET] = 0;
  countOpenFiles(system);
  const [lowest] = openReferences(system).sort((one, other) => bufferOf(one) - bufferOf(other));
  const gap = bufferOf(reference);
  if (lowest && bufferOf(lowest) < gap) system.attempt('SET_BUF', { reference: lowest, data: gap });
  moveHimem(basic, BUFFER_SIZE);
}

/** The last opened goes first, so that no buffer need move. Leaves the file of EXEC open. */
export function closeAllText(system: Interpreter): void {
  for (const reference of openReferences(system).reverse()) {
    if (reference !== system.globals.execFile) closeText(system, reference);
  }
  system.machine.charge(CLOSE_ALL_CYCLES);
}

/** Moves HIMEM and every file's buffer, for room above them all. Returns the first page of that room. */
export function shiftBuffers(system: Interpreter, distance: number): number {
  const { basic, kernel } = system;
  const files = openReferences(system).map((reference) => kernel.files[reference - 1]);
  moveHimem(basic, distance);
  for (const file of files) kernel.protect(file.buffer, BUFFER_SIZE, false);
  for (const file of files) {
    file.buffer += distance;
    kernel.protect(file.buffer, BUFFER_SIZE, true);
  }
  return (basic.bus.word(HIMEM) + BUFFER_SIZE * (files.length + 1)) >> 8;
}

export function freeBuffers(system: Interpreter): void {
  const top = (system.globals.topPage << 8) - BUFFER_SIZE * openReferences(system).length;
  shiftBuffers(system, top - system.spareBuffer);
  collectStrings(system.basic);
}

/** Opens the command's file in the spare buffer for as long as `use` takes. */
export function withFile<Result>(system: Interpreter, use: (reference: number) => Result): Result {
  const reference = system.call('OPEN', { path: system.globals.firstPath, buffer: system.spareBuffer }).opened;
  try {
    return use(reference);
  } finally {
    system.attempt('CLOSE', { reference });
  }
}

/** Sends the file what has been printed for it, which waits in the spare buffer. */
export function writeUnwritten(system: Interpreter, requested = system.globals.unwritten): void {
  const { globals } = system;
  globals.unwritten = 0;
  if (requested) system.call('WRITE', { reference: globals.textFile, data: system.spareBuffer, requested });
}
