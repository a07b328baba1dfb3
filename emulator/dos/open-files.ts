// Opening and closing files by the name and options of the command in hand.
import { STORE_ADDRESS } from '../firmware/zero-page.ts';
import { allBuffers, bufferNamed, bytesAt, isFree, nameAt, partsOf, release } from './buffers.ts';
import { SECTOR_SIZE, VOLUME_NUMBER } from './disk/layout.ts';
import { OpenFile } from './disk/open-file.ts';
import { Volume } from './disk/volume.ts';
import type { Drive } from './drive.ts';
import { asDosError, DosError } from './errors.ts';
import {
  CURRENT_BUFFER,
  DISK_DRIVE,
  DISK_SLOT,
  EXEC_ACTIVE,
  EXEC_BUFFER,
  FILE_NAME,
  VOLUME_BUFFERS,
} from './locations.ts';
import { option } from './options.ts';

/** Each call on the file manager copies the file's work area in and out, even for one byte. */
export const FILE_MANAGER_CYCLES = 2010;
const OPEN_CYCLES = 5700;
const CLOSE_CYCLES = 2700;
const CREATE_CYCLES = 6000;
const SLOT_CYCLES = 100;

export function volumeIn({ disk, machine, onErase, onWrite }: Drive): Volume {
  return Object.assign(new Volume(disk, bytesAt(machine, VOLUME_BUFFERS, 2 * SECTOR_SIZE)), { onErase, onWrite });
}

/** Volume 0 matches any disk. */
export function selectVolume(dos: Drive, slot: number, drive: number, volumeNumber: number): Volume {
  if (slot !== DISK_SLOT || drive !== DISK_DRIVE) throw new DosError('I/O ERROR');
  if (volumeNumber !== 0 && volumeNumber !== VOLUME_NUMBER) throw new DosError('VOLUME MISMATCH');
  return volumeIn(dos);
}

export function fileIn(dos: Drive, buffer: number): OpenFile {
  return new OpenFile(volumeIn(dos), partsOf(dos.machine, buffer));
}

export function currentBuffer({ machine }: Drive): number {
  return machine.bus.word(CURRENT_BUFFER);
}

/** DOS points to the buffer from $40 too, which is also where the Monitor stores its next byte. */
export function makeCurrent({ machine }: Drive, buffer: number): void {
  machine.bus.setWord(CURRENT_BUFFER, buffer);
  machine.bus.setWord(STORE_ADDRESS, buffer);
}

export function selectedVolume(dos: Drive, volumeNumber = option(dos.machine, 'V')): Volume {
  return selectVolume(dos, option(dos.machine, 'S'), option(dos.machine, 'D'), volumeNumber);
}

function isExecuting({ machine }: Drive, buffer: number): boolean {
  return machine.ram[EXEC_ACTIVE] !== 0 && machine.bus.word(EXEC_BUFFER) === buffer;
}

export function close(dos: Drive, buffer = currentBuffer(dos)): void {
  const { machine } = dos;
  if (isExecuting(dos, buffer)) machine.ram[EXEC_ACTIVE] = 0;
  release(machine, buffer);
  machine.charge(CLOSE_CYCLES);
  fileIn(dos, buffer).close();
}

/** Spares the file that EXEC is reading. */
export function closeAll(dos: Drive): void {
  for (const buffer of allBuffers(dos.machine)) {
    if (!isFree(dos.machine, buffer) && !isExecuting(dos, buffer)) close(dos, buffer);
  }
}

export function namedBuffer({ machine }: Drive): number | undefined {
  return bufferNamed(machine, nameAt(machine, FILE_NAME));
}

export function closeNamed(dos: Drive): void {
  const buffer = namedBuffer(dos);
  if (buffer !== undefined) close(dos, buffer);
}

/** Every command that goes to the disk needs a buffer, even CATALOG. */
export function freeBuffer({ machine }: Drive): number {
  const buffer = allBuffers(machine).findLast((candidate) => isFree(machine, candidate));
  if (buffer === undefined) throw new DosError('NO BUFFERS AVAILABLE');
  return buffer;
}

/** Opens the named file afresh and makes it the current one. Given a type, creates the file if there is none. */
export function open(dos: Drive, typeIfNew?: number): OpenFile {
  const { machine } = dos;
  const name = nameAt(machine, FILE_NAME);
  closeNamed(dos);
  const buffer = freeBuffer(dos);
  const file = fileIn(dos, buffer);
  makeCurrent(dos, buffer);
  nameAt(machine, buffer).set(name);
  release(machine, buffer);
  machine.charge(OPEN_CYCLES);
  const slot = selectedVolume(dos).find(name);
  if (slot) file.open(slot);
  else if (typeIfNew !== undefined) file.create(name, typeIfNew);
  else throw new DosError('FILE NOT FOUND');
  // A new file takes a second pass through the catalog, for a free slot.
  machine.charge(file.slotNumber * SLOT_CYCLES * (slot ? 1 : 2) + (slot ? 0 : CREATE_CYCLES));
  machine.ram[buffer] = name[0];
  file.recordLength = option(machine, 'L') || 1;
  return file;
}

export function mismatch(dos: Drive): never {
  close(dos);
  throw new DosError('FILE TYPE MISMATCH');
}

export function openAs(dos: Drive, type: number, missing: 'create' | 'fail'): OpenFile {
  const file = open(dos, missing === 'create' ? type : undefined);
  return file.type === type ? file : mismatch(dos);
}

/** A failed transfer costs the current file its buffer, unsaved. A full disk closes every file first. */
export function abandonFiles(dos: Drive, { message }: DosError): void {
  try {
    if (message === 'DISK FULL') closeAll(dos);
  } catch (thrown) {
    asDosError(thrown);
  }
  if (message === 'FILE LOCKED' || message === 'I/O ERROR') {
    const buffer = namedBuffer(dos);
    if (buffer !== undefined) release(dos.machine, buffer);
  }
}

/** The next byte of the current file. A text file ends at a zero, and so at a sector that was never written. */
export function readText(dos: Drive): number {
  dos.machine.charge(FILE_MANAGER_CYCLES);
  return fileIn(dos, currentBuffer(dos)).readByte() ?? 0;
}

export function writeText(dos: Drive, byte: number): void {
  dos.machine.charge(FILE_MANAGER_CYCLES);
  fileIn(dos, currentBuffer(dos)).writeByte(byte);
}
