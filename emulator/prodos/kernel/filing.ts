// The file calls on open files.
import { dataAt, extentOf, pathTo, setLength, storeExtent, writeBytes } from '../volume/contents.ts';
import { ACCESS, BLOCK_SIZE, STORAGE } from '../volume/entry.ts';
import { refuse } from '../volume/errors.ts';
import { dateFolders, folderBlocks, isFolder, keyOf } from '../volume/folders.ts';
import type { Kernel, OpenFile, Parameters } from './kernel.ts';
import { BUFFER_SIZE } from './locations.ts';
import { chargeGrowth, chargeNewPlace, chargeTransfers } from './pace.ts';

const BYTE_CYCLES = { read: 24, readToNewline: 37, written: 22 };
const FULL_BLOCK_CYCLES = 430;
const FREED_BLOCK_CYCLES = 950;
const SHORTENING_CYCLES = 17800;
const SHORTENING_TRANSFERS = 7;
const FLUSH_CYCLES = 1750;
const FLUSH_TRANSFERS = 3;
const CLOSE_CYCLES = 530;
const NEXT_BLOCK_CYCLES = 120;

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
  if (!isFolder(file)) chargeTransfers(kernel, file.storage - STORAGE.seedling);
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

/** Returns whether the mark has left its block. */
function moveMark(kernel: Kernel, file: OpenFile, position: number): boolean {
  const leaves = Math.floor(position / BLOCK_SIZE) !== Math.floor(file.mark / BLOCK_SIZE);
  file.mark = position;
  if (leaves) {
    kernel.machine.charge(NEXT_BLOCK_CYCLES);
    chargeNewPlace(kernel, file, position);
  }
  return leaves;
}

/** After the block in the buffer, whole blocks are read straight into memory. The rest is copied a byte at a time. */
function passBytesRead(kernel: Kernel, file: OpenFile, count: number): void {
  for (let left = count; left > 0; ) {
    const piece = Math.min(left, BLOCK_SIZE - (file.mark % BLOCK_SIZE));
    if (file.newlineMask) kernel.machine.charge(BYTE_CYCLES.readToNewline * piece);
    else if (left === count || piece < BLOCK_SIZE) kernel.machine.charge(BYTE_CYCLES.read * piece);
    moveMark(kernel, file, file.mark + piece);
    left -= piece;
  }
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
  parameters.transferred = wanted;
  passBytesRead(kernel, file, wanted);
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
  const { blocks, storage } = file;
  writeBytes(kernel.use(file.unit), file, file.mark, bytes, (count) => {
    if (moveMark(kernel, file, file.mark + count)) {
      kernel.machine.charge(FULL_BLOCK_CYCLES);
      chargeTransfers(kernel, 1);
    }
    parameters.transferred += count;
  });
  kernel.machine.charge(BYTE_CYCLES.written * requested);
  if (file.blocks > blocks) chargeGrowth(kernel, file.blocks - blocks, file.storage - storage);
  if (requested) fillBuffer(kernel, file, file.mark - 1);
}

/** A file that has ever been changed has its entry written again by every flush. */
function flushFile(kernel: Kernel, file: OpenFile): void {
  const volume = kernel.volumeIn(file.unit);
  if (!file.changed || !volume) return;
  kernel.machine.charge(FLUSH_CYCLES);
  chargeTransfers(kernel, FLUSH_TRANSFERS + file.storage, file.unit);
  const entry = volume.change(file);
  storeExtent(entry, file);
  entry.set({ access: entry.get('access') | ACCESS.changed, modified: kernel.globals.now || entry.get('modified') });
  dateFolders(volume, entry, kernel.globals.now);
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
    kernel.machine.charge(CLOSE_CYCLES);
    kernel.protect(file.buffer, BUFFER_SIZE, false);
    file.reference = 0;
  }
}

export function setMark(kernel: Kernel, { reference, position }: Parameters): void {
  const file = kernel.file(reference);
  moveMark(kernel, file, position > file.length ? refuse('badPosition') : position);
  fillBuffer(kernel, file, position);
}

export function getMark(kernel: Kernel, parameters: Parameters): void {
  parameters.position = kernel.file(parameters.reference).mark;
}

export function setEnd(kernel: Kernel, { reference, position }: Parameters): void {
  const file = fileToChange(kernel, reference);
  const { length, blocks } = file;
  setLength(kernel.use(file.unit), file, position);
  file.mark = Math.min(file.mark, position);
  if (position >= length) return;
  kernel.machine.charge(SHORTENING_CYCLES + FREED_BLOCK_CYCLES * (blocks - file.blocks));
  chargeTransfers(kernel, SHORTENING_TRANSFERS);
  // The entry must not go on claiming blocks that are free.
  flushFile(kernel, file);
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
