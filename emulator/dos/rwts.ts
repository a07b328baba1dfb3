// RWTS: one sector at a time, for machine code.

import { bytesAt } from './buffers.ts';
import { SECTOR_SIZE, sectorOf, VOLUME_NUMBER, wordAt } from './disk/layout.ts';
import type { Drive } from './drive.ts';
import { asDosError } from './errors.ts';
import { selectVolume } from './open-files.ts';

/** The request that A (high) and Y (low) point to, which Apple calls the IOB. */
const REQUEST = {
  slot: 1,
  drive: 2,
  volume: 3,
  track: 4,
  sector: 5,
  buffer: 8,
  command: 12,
  status: 13,
  volumeFound: 14,
};
const REQUEST_SIZE = 17;
const COMMAND = { read: 1, write: 2, format: 4 };
const WRONG_VOLUME = 0x20;
const DRIVE_ERROR = 0x40;

function transfer(dos: Drive, request: Uint8Array): void {
  const { bus } = dos.machine;
  const volume = selectVolume(dos, request[REQUEST.slot] / 16, request[REQUEST.drive], request[REQUEST.volume]);
  const place = (request[REQUEST.track] << 8) | request[REQUEST.sector];
  const buffer = wordAt(request, REQUEST.buffer);
  const command = request[REQUEST.command];
  if (command === COMMAND.read) {
    for (const [offset, byte] of sectorOf(volume.image, place).entries()) bus.write((buffer + offset) & 0xffff, byte);
  } else if (command === COMMAND.write) {
    volume.write(
      place,
      new Uint8Array(SECTOR_SIZE).map((_, offset) => bus.read((buffer + offset) & 0xffff)),
    );
  } else if (command === COMMAND.format) {
    volume.erase();
  }
}

/** Sets the carry on failure. */
export function readOrWriteSector(dos: Drive): void {
  const { cpu } = dos.machine;
  const request = bytesAt(dos.machine, (cpu.a << 8) | cpu.y, REQUEST_SIZE);
  let status = 0;
  try {
    transfer(dos, request);
  } catch (thrown) {
    status = asDosError(thrown).message === 'VOLUME MISMATCH' ? WRONG_VOLUME : DRIVE_ERROR;
  }
  request[REQUEST.status] = status;
  request[REQUEST.volumeFound] = VOLUME_NUMBER;
  cpu.carry = status !== 0;
  dos.machine.charge(20);
}
