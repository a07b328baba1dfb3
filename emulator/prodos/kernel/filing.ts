// The file calls on open files.
import { dataAt, extentOf, pathTo, setLength, storeExtent, writeBytes } from '../volume/contents.ts';
import { ACCESS, BLOCK_SIZE, STORAGE } from '../volume/entry.ts';
import { refuse } from '../volume/errors.ts';
import { dateFolders, folderBlocks, isFolder, keyOf } from '../volume/folders.ts';
import type { Kernel, OpenFile, Parameters } from './kernel.ts';
import { BUFFER_SIZE } from './locations.ts';

const BYTE_CYCLES = 25;
const NEW_BLOCK_CYCLES = 6000;
const FLUSH_CYCLES = 2400;
const BLOCK_CYCLES = 1500;

function takeBuffer(kernel: Kernel, file: OpenFile, buffer: number): void {
  if (buffer & 0xff) refuse('badBuffer');
  kernel.requireUnprotected(buffer, BUFFER_SIZE);
  if (file.reference) kernel.protect(file.buffer, BUFFER_SIZE, false);
  kernel.protect(buffer, BUFFER_SIZE, true);
  file.buffer = buffer;
}

export function open(kernel: Kernel, parameters: Parameters): void {
  const entry = kernel.entry(parameters.path);
  const { unit, level } = kernel.globals;
  const { block, slot } = entry;
  const access = entry.get('access') & (isFolder(entry) ? ACCESS.read : 0xff);
  if (kernel.openAs(entry) && access & ACCESS.write) refuse('fileOpen');
  const index = kernel.files.findIndex(({ reference }) => !reference);
  const file = kernel.files[index] ?? refuse('tooManyOpen');
  const extent = extentOf(entry);
  if (isFolder(entry)) {
    extent.key = keyOf(entry);
    extent.length = folderBlocks(kernel.use(unit), extent.key).length * BLOCK_SIZE;
  } else if (entry.storage > STORAGE.tree) refuse('badStorage');
  takeBuffer(kernel, file, parameters.buffer);
  Object.assign(file, extent, { unit, block, slot, access, level, mark: 0, newlineMask: 0, changed: 0 });
  parameters.opened = file.reference = index + 1;
  fillBuffer(kernel, file, 0);
}

export function newline(kernel: Kernel, { reference, newlineMask, newline }: Parameters): void {
  Object.assign(kernel.file(reference), { newlineMask, newline });
}

function blockAt(kernel: Kernel, file: OpenFile, position: number): Uint8Array | undefined {
  const volume = kernel.use(file.unit);
  if (!isFolder(file)) return dataAt(volume, file, position);
  return volume.read(folderBlocks(volume, file.key)[Math.floor(position / BLOCK_SIZE)]);
}

/** Transfers go straight to the volume, but the buffer is given what ProDOS would hold there: a block, and its index. */
function fillBuffer(kernel: Kernel, file: OpenFile, position: number): void {
  const { bus, ram } = kernel.machine;
  const volume = kernel.use(file.unit);
  const data = blockAt(kernel, file, Math.max(0, Math.min(position, file.length - 1)));
  const index = isFolder(file) ? undefined : pathTo(volume, file, position)[file.storage - STORAGE.sapling];
  if (data) ram.set(data, file.buffer);
  if (index) ram.set(volume.read(index), file.buffer + BLOCK_SIZE);
  bus.noteWritten(file.buffer, file.buffer + BUFFER_SIZE);
}

/** Whole blocks are read straight into memory; the rest is copied a byte at a time. */
function chargeReading({ machine }: Kernel, count: number): void {
  machine.charge(BLOCK_CYCLES * Math.floor(count / BLOCK_SIZE) + BYTE_CYCLES * (count % BLOCK_SIZE));
}

export function read(kernel: Kernel, parameters: Parameters): void {
  const { reference, data, requested } = parameters;
  parameters.transferred = 0;
  const file = kernel.file(reference);
  const { mark, length, newlineMask, newline } = file;
  if (!(file.access & ACCESS.read)) refuse('locked');
  if (mark >= length) refuse('endOfFile');
  let wanted = Math.min(requested, length - mark);
  if (wanted > 0) kernel.requireUnprotected(data, wanted);
  let bytes: Uint8Array | undefined;
  for (let done = 0; done < wanted; done++) {
    const offset = (mark + done) % BLOCK_SIZE;
    if (done === 0 || offset === 0) bytes = blockAt(kernel, file, mark + done);
    const byte = bytes?.[offset] ?? 0;
    kernel.machine.bus.write(data + done, byte);
    if (newlineMask && (byte & newlineMask) === newline) wanted = done + 1;
  }
  file.mark += wanted;
  parameters.transferred = wanted;
  chargeReading(kernel, wanted);
  if (file.mark % BLOCK_SIZE) fillBuffer(kernel, file, file.mark);
}

function fileToChange(kernel: Kernel, reference: number): OpenFile {
  const file = kernel.file(reference);
  if (!(file.access & ACCESS.write)) refuse('locked');
  kernel.use(file.unit).change(file);
  file.changed = 1;
  return file;
}

/** If the volume fills, what fitted stays written. */
export function write(kernel: Kernel, parameters: Parameters): void {
  const { reference, data, requested } = parameters;
  parameters.transferred = 0;
  const file = fileToChange(kernel, reference);
  const bytes = kernel.bytesAt(data, requested);
  const { blocks } = file;
  writeBytes(kernel.use(file.unit), file, file.mark, bytes, (count) => {
    file.mark += count;
    parameters.transferred += count;
  });
  kernel.machine.charge(BYTE_CYCLES * requested + NEW_BLOCK_CYCLES * (file.blocks - blocks));
  if (requested) fillBuffer(kernel, file, file.mark - 1);
}

function flushFile(kernel: Kernel, file: OpenFile): void {
  const volume = kernel.volumeIn(file.unit);
  if (!file.changed || !volume) return;
  kernel.machine.charge(FLUSH_CYCLES);
  const entry = volume.change(file);
  storeExtent(entry, file);
  entry.set({ access: entry.get('access') | ACCESS.changed, modified: kernel.globals.now || entry.get('modified') });
  dateFolders(volume, entry, kernel.globals.now);
  file.changed = 0;
}

/** Reference 0 means every file at the present level or above. */
function filesMeant(kernel: Kernel, reference: number): OpenFile[] {
  if (reference) return [kernel.file(reference)];
  return kernel.files.filter((file) => file.reference && file.level >= kernel.globals.level);
}

export function flush(kernel: Kernel, { reference }: Parameters): void {
  for (const file of filesMeant(kernel, reference)) flushFile(kernel, file);
}

export function close(kernel: Kernel, { reference }: Parameters): void {
  for (const file of filesMeant(kernel, reference)) {
    flushFile(kernel, file);
    kernel.protect(file.buffer, BUFFER_SIZE, false);
    file.reference = 0;
  }
}

export function setMark(kernel: Kernel, { reference, position }: Parameters): void {
  const file = kernel.file(reference);
  file.mark = position > file.length ? refuse('badPosition') : position;
  fillBuffer(kernel, file, position);
}

export function getMark(kernel: Kernel, parameters: Parameters): void {
  parameters.position = kernel.file(parameters.reference).mark;
}

export function setEnd(kernel: Kernel, { reference, position }: Parameters): void {
  const file = fileToChange(kernel, reference);
  const shrinks = position < file.length;
  setLength(kernel.use(file.unit), file, position);
  file.mark = Math.min(file.mark, position);
  // The entry must not go on claiming blocks that are free.
  if (shrinks) flushFile(kernel, file);
}

export function getEnd(kernel: Kernel, parameters: Parameters): void {
  parameters.position = kernel.file(parameters.reference).length;
}

export function setBuffer(kernel: Kernel, { reference, data }: Parameters): void {
  takeBuffer(kernel, kernel.file(reference), data);
}

export function getBuffer(kernel: Kernel, parameters: Parameters): void {
  parameters.data = kernel.file(parameters.reference).buffer;
}
