// The chain of file buffers between HIMEM and DOS. A buffer goes by the address of the name in it.

import { HIMEM, STRINGS_START } from '../applesoft/zero-page.ts';
import type { Machine } from '../firmware/machine.ts';
import { sameBytes } from '../same-bytes.ts';
import { NAME_LENGTH, SECTOR_SIZE, WORK_AREA_SIZE } from './disk/layout.ts';
import type { FileBuffers } from './disk/open-file.ts';
import { BUFFER_COUNT, FIRST_BUFFER } from './locations.ts';

/** After the name come pointers to the work area, the sector list and the data, and then to the next buffer. */
const POINTERS = NAME_LENGTH;
const NEXT = POINTERS + 6;
const HEADER_SIZE = NEXT + 2;
/** More than fit in memory: a chain this long has been overwritten. */
const MOST_BUFFERS = 128;

/** Live memory, kept whole even when a wild pointer is at the very top. */
export function bytesAt({ ram }: Machine, address: number, length: number): Uint8Array {
  const start = Math.min(address, ram.length - length);
  return ram.subarray(start, start + length);
}

export function nameAt(machine: Machine, address: number): Uint8Array {
  return bytesAt(machine, address, NAME_LENGTH);
}

export function buffersPointedTo(machine: Machine, pointers: number): FileBuffers {
  const { bus } = machine;
  return {
    work: bytesAt(machine, bus.word(pointers), WORK_AREA_SIZE),
    list: bytesAt(machine, bus.word(pointers + 2), SECTOR_SIZE),
    data: bytesAt(machine, bus.word(pointers + 4), SECTOR_SIZE),
  };
}

export function partsOf(machine: Machine, buffer: number): FileBuffers {
  return buffersPointedTo(machine, (buffer + POINTERS) & 0xffff);
}

export function allBuffers({ bus }: Machine): number[] {
  const buffers: number[] = [];
  let buffer = bus.word(FIRST_BUFFER);
  for (; buffer > 0xff && buffers.length < MOST_BUFFERS; buffer = bus.word((buffer + NEXT) & 0xffff)) {
    buffers.push(buffer);
  }
  return buffers;
}

export function isFree({ ram }: Machine, buffer: number): boolean {
  return ram[buffer] === 0;
}

export function release({ ram }: Machine, buffer: number): void {
  ram[buffer] = 0;
}

export function bufferNamed(machine: Machine, name: Uint8Array): number | undefined {
  return allBuffers(machine).find((buffer) => !isFree(machine, buffer) && sameBytes(nameAt(machine, buffer), name));
}

/** Lays out empty buffers downwards from the first, and puts HIMEM under them. */
export function buildBuffers(machine: Machine): void {
  const { bus, ram } = machine;
  let buffer = bus.word(FIRST_BUFFER);
  let bottom = buffer;
  for (let left = ram[BUFFER_COUNT]; left > 0; left--) {
    const work = buffer - WORK_AREA_SIZE;
    bottom = work - 2 * SECTOR_SIZE;
    const next = (bottom - HEADER_SIZE) & 0xffff;
    release(machine, buffer);
    for (const [index, pointer] of [work, work - SECTOR_SIZE, bottom, left > 1 ? next : 0].entries()) {
      bus.setWord(buffer + POINTERS + index * 2, pointer);
    }
    bus.noteWritten(buffer, buffer + HEADER_SIZE);
    buffer = next;
    machine.charge(170);
  }
  bus.setWord(HIMEM, bottom);
  bus.setWord(STRINGS_START, bottom);
}
