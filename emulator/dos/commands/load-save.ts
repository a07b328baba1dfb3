// Programs and binary files.

import { RELINK_AND_PROMPT } from '../../applesoft/addresses.ts';
import { HIMEM, PROGRAM_END, PROGRAM_START, RUN_ONLY, VARIABLES_START } from '../../applesoft/zero-page.ts';
import type { Machine, Routine } from '../../firmware/machine.ts';
import { nameAt } from '../buffers.ts';
import { DOS_COST } from '../costs.ts';
import { FILE_TYPE } from '../disk/layout.ts';
import type { OpenFile } from '../disk/open-file.ts';
import type { Drive } from '../drive.ts';
import { DosError } from '../errors.ts';
import { connect } from '../hooks.ts';
import { FILE_NAME, FIRST_BUFFER, LOADED_LENGTH, onDisk, RUN_PENDING, VOLUME_BUFFERS } from '../locations.ts';
import { close, closeAll, freeBuffer, mismatch, open, openAs, selectedVolume, volumeIn } from '../open-files.ts';
import { isGiven, option, setOption } from '../options.ts';
import { verify } from './catalog.ts';
import { NotForDos } from './command.ts';

/** Applesoft's type, and the second kind of A that CATALOG shows. */
const APPLESOFT_TYPES = FILE_TYPE.applesoft | 0x20;

/** DOS writes one byte more than it is asked to. It never pauses, so a host never sees half a file. */
export function writeRange(machine: Machine, file: OpenFile, start: number, length: number): void {
  machine.charge(DOS_COST.fileManager);
  for (let offset = 0; offset <= length; offset++) {
    file.writeByte(machine.bus.read((start + offset) & 0xffff));
    machine.charge(DOS_COST.writeByte);
  }
}

/** False if the file ends first. */
export function* readRange(machine: Machine, file: OpenFile, start: number, length: number): Routine<boolean> {
  machine.charge(DOS_COST.fileManager);
  for (let offset = 0; offset < length; offset++) {
    const byte = file.readByte();
    if (byte === undefined) return false;
    machine.bus.write((start + offset) & 0xffff, byte);
    machine.charge(DOS_COST.readByte);
    if (machine.outOfTime) yield;
  }
  return true;
}

function readWord(machine: Machine, file: OpenFile): number {
  const word = (file.readByte() ?? 0) | ((file.readByte() ?? 0) << 8);
  machine.bus.setWord(LOADED_LENGTH, word);
  machine.charge(DOS_COST.fileManager + 2 * DOS_COST.readByte);
  return word;
}

/** Saving over a longer file leaves it all its sectors. */
function saveRange(dos: Drive, type: number, header: number[], start: number, length: number): void {
  const file = openAs(dos, type, 'create');
  for (const word of header) {
    file.writeByte(word & 0xff);
    file.writeByte(word >> 8);
    dos.machine.charge(2 * DOS_COST.fileManager);
  }
  writeRange(dos.machine, file, start, length);
  close(dos);
  verify(dos);
}

export function save(dos: Drive): void {
  const { bus, ram } = dos.machine;
  // A program that is marked run-only cannot be saved.
  if (ram[RUN_ONLY] >= 0x80) throw new DosError('PROGRAM TOO LARGE');
  const start = bus.word(PROGRAM_START);
  const length = (bus.word(PROGRAM_END) - start) & 0xffff;
  saveRange(dos, FILE_TYPE.applesoft, [length], start, length);
}

export function init(dos: Drive): void {
  freeBuffer(dos);
  selectedVolume(dos).format();
  // The copy of DOS keeps the greeting's name, and any POKEs, for PR#6.
  dos.disk.set(dos.machine.ram.subarray(FIRST_BUFFER, VOLUME_BUFFERS), onDisk(FIRST_BUFFER));
  dos.machine.charge(DOS_COST.format);
  save(dos);
}

export function load(dos: Drive): Routine {
  closeAll(dos);
  return chain(dos);
}

/** CHAIN is for Integer BASIC. In Applesoft it only loads, leaving files open. */
export function* chain(dos: Drive): Routine {
  const { machine } = dos;
  const { bus } = machine;
  const file = open(dos);
  if (!(file.type & (APPLESOFT_TYPES | FILE_TYPE.integer))) mismatch(dos);
  if (file.type & FILE_TYPE.integer) {
    close(dos);
    throw new DosError('LANGUAGE NOT AVAILABLE');
  }
  const start = bus.word(PROGRAM_START);
  const length = readWord(machine, file);
  const end = (start + length) & 0xffff;
  if (end >> 8 >= bus.word(HIMEM) >> 8) {
    close(dos);
    throw new DosError('PROGRAM TOO LARGE');
  }
  bus.setWord(PROGRAM_END, end);
  bus.setWord(VARIABLES_START, end);
  yield* readRange(machine, file, start, length);
  close(dos);
  connect(machine);
  yield* machine.jump(RELINK_AND_PROMPT);
}

/** LOAD ends at Applesoft's prompt. DOS takes over again at the first character printed there. */
export function run(dos: Drive): Routine {
  dos.machine.ram[RUN_PENDING] = FILE_TYPE.applesoft;
  return load(dos);
}

export function bsave(dos: Drive): void {
  const { machine } = dos;
  if (!isGiven(machine, 'A') || !isGiven(machine, 'L')) throw new NotForDos();
  const [start, length] = [option(machine, 'A'), option(machine, 'L')];
  saveRange(dos, FILE_TYPE.binary, [start, length], start, length);
}

export function* bload(dos: Drive): Routine {
  const { machine } = dos;
  const file = open(dos);
  // Unlike other commands, this leaves a file of the wrong type open.
  if (file.type !== FILE_TYPE.binary) throw new DosError('FILE TYPE MISMATCH');
  machine.charge(DOS_COST.reopen);
  volumeIn(dos).find(nameAt(machine, FILE_NAME));
  const savedAt = readWord(machine, file);
  if (!isGiven(machine, 'A')) setOption(machine, 'A', savedAt);
  yield* readRange(machine, file, option(machine, 'A'), readWord(machine, file));
  close(dos);
}

export function* brun(dos: Drive): Routine {
  yield* bload(dos);
  connect(dos.machine);
  yield* dos.machine.call(option(dos.machine, 'A'));
}
