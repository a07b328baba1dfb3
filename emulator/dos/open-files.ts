// Opening and closing files by the name and options of the command in hand.

import { STORE_ADDRESS } from '../firmware/zero-page.ts';
import { allBuffers, bufferNamed, isFree, nameAt, partsOf, release } from './buffers.ts';
import { DOS_COST } from './costs.ts';
import { VOLUME_NUMBER } from './disk/layout.ts';
import type { OpenFile } from './disk/open-file.ts';
import type { Drive } from './drive.ts';
import { asDosError, DosError } from './errors.ts';
import { CURRENT_BUFFER, DISK_DRIVE, DISK_SLOT, EXEC_ACTIVE, EXEC_BUFFER, FILE_NAME } from './locations.ts';
import { option } from './options.ts';
import { TimedFile, TimedVolume } from './timed.ts';

export function volumeIn(dos: Drive): TimedVolume {
  return new TimedVolume(dos);
}

/** Volume 0 matches any disk. */
export function selectVolume(dos: Drive, slot: number, drive: number, volumeNumber: number): TimedVolume {
  if (slot !== DISK_SLOT || drive !== DISK_DRIVE) throw new DosError('I/O ERROR');
  if (volumeNumber !== 0 && volumeNumber !== VOLUME_NUMBER) throw new DosError('VOLUME MISMATCH');
  return volumeIn(dos);
}

export function fileIn(dos: Drive, buffer: number): OpenFile {
  return new TimedFile(volumeIn(dos), partsOf(dos.machine, buffer));
}

export function currentBuffer({ machine }: Drive): number {
  return machine.bus.word(CURRENT_BUFFER);
}

/** DOS points to the buffer from $40 too, which is also where the Monitor stores its next byte. */
export function makeCurrent({ machine }: Drive, buffer: number): void {
  machine.bus.setWord(CURRENT_BUFFER, buffer);
  machine.bus.setWord(STORE_ADDRESS, buffer);
}

export function selectedVolume(dos: Drive, volumeNumber = option(dos.machine, 'V')): TimedVolume {
  return selectVolume(dos, option(dos.machine, 'S'), option(dos.machine, 'D'), volumeNumber);
}

function isExecuting({ machine }: Drive, buffer: number): boolean {
  return machine.ram[EXEC_ACTIVE] !== 0 && machine.bus.word(EXEC_BUFFER) === buffer;
}

export function giveUpBuffer(dos: Drive, buffer = currentBuffer(dos)): void {
  if (isExecuting(dos, buffer)) dos.machine.ram[EXEC_ACTIVE] = 0;
  release(dos.machine, buffer);
}

export function close(dos: Drive, buffer = currentBuffer(dos)): void {
  giveUpBuffer(dos, buffer);
  dos.machine.charge(DOS_COST.close);
  fileIn(dos, buffer).close();
}

/** Spares the file that EXEC is reading. */
export function closeAll(dos: Drive): void {
  dos.machine.charge(DOS_COST.closeAll);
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
  machine.charge(DOS_COST.open);
  const slot = selectedVolume(dos).find(name);
  if (slot) file.open(slot);
  else if (typeIfNew !== undefined) file.create(name, typeIfNew);
  else throw new DosError('FILE NOT FOUND');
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
  dos.machine.charge(DOS_COST.fileManager);
  return fileIn(dos, currentBuffer(dos)).readByte() ?? 0;
}

export function writeText(dos: Drive, byte: number): void {
  dos.machine.charge(DOS_COST.fileManager);
  fileIn(dos, currentBuffer(dos)).writeByte(byte);
}
