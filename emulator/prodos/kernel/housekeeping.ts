// The file calls that take a path or a unit.
import { setCountedText } from '../overlay.ts';
import { extentOf } from '../volume/contents.ts';
import { ACCESS, BLOCK_SIZE, type Entry, STORAGE } from '../volume/entry.ts';
import { FAULT, refuse } from '../volume/errors.ts';
import { FILE_TYPE } from '../volume/file-types.ts';
import * as folders from '../volume/folders.ts';
import type { Kernel, Parameters } from './kernel.ts';
import { KNOWN, LONGEST_PATH, PREFIX } from './locations.ts';
import { chargeFreeCount, chargeTransfers } from './pace.ts';

const UNUSED_ACCESS = 0x18;
const VOLUME_RECORD_SIZE = 16;
const MOST_UNITS = 16;
/** The bytes under one index block. */
const INDEX_REACH = 256 * BLOCK_SIZE;
const INDEX_CYCLES = 6400;
const FREEING_CYCLES = 215;

export function create(kernel: Kernel, { path, storage, access, type, auxType, dateToCreate }: Parameters): void {
  const { volume, names } = kernel.place(path);
  if (storage > STORAGE.tree && storage !== STORAGE.folder) refuse('badStorage');
  const { now } = kernel.globals;
  const details = { access: access | ACCESS.changed, type, auxType, created: dateToCreate || now, modified: now };
  const entry = folders.create(volume, names, storage === STORAGE.folder ? storage : STORAGE.seedling, details);
  folders.dateFolders(volume, entry, now);
  kernel.globals.knownOfDisk = KNOWN.freeCount;
}

function closedEntry(kernel: Kernel, path: number): Entry {
  const entry = kernel.entry(path);
  return kernel.openAs(entry) ? refuse('fileOpen') : entry;
}

export function destroy(kernel: Kernel, { path }: Parameters): void {
  const { storage, blocks, length } = extentOf(closedEntry(kernel, path));
  const { volume, names } = kernel.place(path);
  folders.destroy(volume, names);
  const indexes = storage === STORAGE.tree ? 1 + Math.ceil(length / INDEX_REACH) : Number(storage === STORAGE.sapling);
  kernel.machine.charge(INDEX_CYCLES * indexes + FREEING_CYCLES * blocks);
  chargeTransfers(kernel, 3 * indexes);
}

/** Only the last name may differ. */
export function rename(kernel: Kernel, { path, newPath }: Parameters): void {
  const [oldNames, newNames] = [kernel.namesAt(path), kernel.namesAt(newPath)];
  const [oldName, name = ''] = [oldNames.pop(), newNames.pop()];
  if (oldNames.join() !== newNames.join()) refuse('badPath');
  closedEntry(kernel, path);
  const { volume, names } = kernel.place(path);
  if (name !== oldName) folders.rename(volume, names, name);
}

export function setInfo(kernel: Kernel, { path, access, type, auxType, modified }: Parameters): void {
  const { volume, names } = kernel.place(path);
  const entry = folders.find(volume, names);
  if (names.length === 0) refuse('badPath');
  if (access & UNUSED_ACCESS) refuse('locked');
  modified ||= kernel.globals.now || entry.get('modified');
  volume.change(entry).set({ access: access | ACCESS.changed, type, auxType, modified });
}

/** For a volume, `auxType` is its size and `blocks` is how much of it is used. */
export function getInfo(kernel: Kernel, parameters: Parameters): void {
  const { volume, names } = kernel.place(parameters.path);
  const entry = folders.find(volume, names);
  for (const field of ['access', 'type', 'auxType', 'blocks', 'modified', 'created'] as const) {
    parameters[field] = entry.get(field);
  }
  parameters.storage = entry.storage;
  if (names.length > 0) return;
  chargeFreeCount(kernel, volume);
  const total = entry.get('totalBlocks');
  Object.assign(parameters, { type: FILE_TYPE.DIR, auxType: total, blocks: total - volume.freeCount, modified: 0 });
}

/** Gives the name of one unit's volume, or with unit 0 of them all. */
export function onLine(kernel: Kernel, { unit, data }: Parameters): void {
  const { ram } = kernel.machine;
  const size = VOLUME_RECORD_SIZE * (unit ? 1 : MOST_UNITS);
  kernel.requireUnprotected(data, size);
  ram.fill(0, data, data + size);
  kernel.globals.knownOfDisk = KNOWN.name;
  for (const [index, each] of (unit ? [unit & 0xf0] : kernel.units).entries()) {
    const record = data + index * VOLUME_RECORD_SIZE;
    const volume = kernel.volumeIn(each);
    const fault = volume ? 'notProdos' : 'noDevice';
    if (volume?.recognized) setCountedText(ram, record, kernel.use(each).header.name);
    else ram[record + 1] = FAULT[fault];
    ram[record] |= each;
    if (unit && !volume?.recognized) refuse(fault);
  }
}

/** An empty path, or a lone slash, takes the prefix away. */
export function setPrefix(kernel: Kernel, { path }: Parameters): void {
  const { ram } = kernel.machine;
  const isNone = ram[path] === 0 || (ram[path] === 1 && (ram[path + 1] & 0x7f) === '/'.charCodeAt(0));
  if (!isNone && !folders.isFolder(kernel.entry(path))) refuse('badStorage');
  const prefix = isNone ? '' : `/${kernel.namesAt(path).join('/')}/`;
  if (prefix.length > LONGEST_PATH) refuse('badPath');
  setCountedText(ram, PREFIX, prefix);
  kernel.globals.hasPrefix = prefix ? 1 - prefix.length : 0;
}

export function getPrefix(kernel: Kernel, { path }: Parameters): void {
  kernel.requireUnprotected(path, LONGEST_PATH);
  setCountedText(kernel.machine.ram, path, kernel.prefix);
}

export function readBlock(kernel: Kernel, { unit, data, block }: Parameters): void {
  kernel.requireUnprotected(data, BLOCK_SIZE);
  for (const [offset, byte] of kernel.use(unit).read(block).entries()) kernel.machine.bus.write(data + offset, byte);
}

export function writeBlock(kernel: Kernel, { unit, data, block }: Parameters): void {
  kernel.use(unit).write(block).set(kernel.bytesAt(data, BLOCK_SIZE));
}
