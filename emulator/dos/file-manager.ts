// The file manager as machine code calls it, through $3D6, with buffers of the caller's own.

import type { Routine } from '../firmware/machine.ts';
import { buffersPointedTo, bytesAt, nameAt } from './buffers.ts';
import { listCatalog, setLock, setName } from './commands/catalog.ts';
import { readRange, writeRange } from './commands/load-save.ts';
import { DOS_COST } from './costs.ts';
import { ENTRY, wordAt } from './disk/layout.ts';
import type { OpenFile } from './disk/open-file.ts';
import { loadFile } from './disk/stored-file.ts';
import type { Drive } from './drive.ts';
import { asDosError, DOS_ERROR_CODES, DosError } from './errors.ts';
import { FILE_MANAGER_REQUEST } from './locations.ts';
import { selectVolume, volumeIn } from './open-files.ts';
import { TimedFile } from './timed.ts';

const CALL = {
  open: 1,
  close: 2,
  read: 3,
  write: 4,
  delete: 5,
  catalog: 6,
  lock: 7,
  unlock: 8,
  rename: 9,
  position: 10,
  init: 11,
  verify: 12,
};
/** The request's bytes mean one thing to the calls that name a file, and another to reading and writing. */
const NAMING = { recordLength: 2, newName: 2, volume: 4, drive: 5, slot: 6, type: 7, name: 8 };
const TRANSFER = { mode: 1, record: 2, offset: 4, length: 6, data: 8 };
/** Modes 1 and 2 move a byte and a range; 3 and 4 do the same after positioning. */
const LAST_MODE = 4;
const STATUS = 10;
const BUFFER_POINTERS = 12;

function seek(file: OpenFile, request: Uint8Array): void {
  file.position = wordAt(request, TRANSFER.record) * file.recordLength + wordAt(request, TRANSFER.offset);
}

function* transfer({ machine }: Drive, file: OpenFile, request: Uint8Array): Routine {
  const mode = request[TRANSFER.mode];
  if (mode > LAST_MODE) throw new DosError('RANGE ERROR');
  if (mode === 0) return;
  if (mode > 2) seek(file, request);
  const oneByte = mode % 2 === 1;
  const start = oneByte ? FILE_MANAGER_REQUEST + TRANSFER.data : wordAt(request, TRANSFER.data);
  const length = wordAt(request, TRANSFER.length);
  if (request[0] === CALL.write) writeRange(machine, file, start, oneByte ? 0 : length);
  else if (!(yield* readRange(machine, file, start, oneByte ? 1 : length))) throw new DosError('END OF DATA');
}

function* byName(dos: Drive, file: OpenFile, request: Uint8Array): Routine {
  const { machine } = dos;
  const call = request[0];
  const volume = selectVolume(
    dos,
    request[NAMING.slot],
    request[NAMING.drive],
    call === CALL.catalog ? 0 : request[NAMING.volume],
  );
  if (call === CALL.catalog) return yield* listCatalog(machine, volume);
  if (call === CALL.init) return volume.format();
  const name = nameAt(machine, wordAt(request, NAMING.name));
  const slot = volume.find(name);
  // X is 0 to create a missing file. The call then opens it and still reports FILE NOT FOUND.
  if (slot) file.open(slot);
  else if (call === CALL.open && machine.cpu.x === 0) file.create(name, request[NAMING.type]);
  else throw new DosError('FILE NOT FOUND');
  file.recordLength = wordAt(request, NAMING.recordLength) || 1;
  request[NAMING.type] = file.slot.bytes[ENTRY.type];
  if (!slot) request[STATUS] = DOS_ERROR_CODES['FILE NOT FOUND'];
  else if (call === CALL.delete) volume.delete(slot);
  else if (call === CALL.lock || call === CALL.unlock) setLock(volume, slot, call === CALL.lock);
  else if (call === CALL.rename) setName(volume, slot, nameAt(machine, wordAt(request, NAMING.newName)));
  else if (call === CALL.verify) loadFile(volume, slot);
}

/** Sets the carry, and leaves DOS's error code in the request, on failure. */
export function* callFileManager(dos: Drive): Routine {
  const { machine } = dos;
  const request = bytesAt(machine, FILE_MANAGER_REQUEST, BUFFER_POINTERS);
  const file = new TimedFile(volumeIn(dos), buffersPointedTo(machine, FILE_MANAGER_REQUEST + BUFFER_POINTERS));
  const call = request[0];
  request[STATUS] = 0;
  let failed = false;
  try {
    if (call === CALL.read || call === CALL.write) yield* transfer(dos, file, request);
    else {
      machine.charge(DOS_COST.fileManager);
      if (call > CALL.verify) throw new DosError('RANGE ERROR');
      if (call === CALL.close) file.close();
      else if (call === CALL.position) seek(file, request);
      else if (call !== 0) yield* byName(dos, file, request);
    }
  } catch (thrown) {
    request[STATUS] = asDosError(thrown).code;
    failed = true;
  }
  machine.cpu.carry = failed;
}
