// The commands that show or change the catalog.

import { SPACE } from '../../firmware/characters.ts';
import { readKey } from '../../firmware/keyboard.ts';
import type { Machine, Routine } from '../../firmware/machine.ts';
import { printCharacter, printReturn, printText } from '../../firmware/output.ts';
import { bytesAt, nameAt } from '../buffers.ts';
import { DOS_COST } from '../costs.ts';
import { ENTRY, LOCKED, SECTOR_SIZE, VOLUME_NUMBER, VTOC_PLACE } from '../disk/layout.ts';
import { loadFile } from '../disk/stored-file.ts';
import { nameIn, type Slot, unlocked, type Volume } from '../disk/volume.ts';
import type { Drive } from '../drive.ts';
import { NUMBER, SECOND_NAME, VOLUME_BUFFERS } from '../locations.ts';
import { close, freeBuffer, giveUpBuffer, open, selectedVolume, volumeIn } from '../open-files.ts';
import { setOption } from '../options.ts';
import {
  HEADING,
  HEADING_LAST,
  isRemoved,
  JSR,
  LINES_BETWEEN_PAUSES,
  LINES_TO_FIRST_PAUSE,
  NAME_LAST,
  PRINT_VOLUME,
  TYPE_LETTERS,
} from '../patches.ts';
import type { TimedVolume } from '../timed.ts';

/** Three digits, so of a file's size only the low byte is shown. */
export function printNumber(machine: Machine, byte: number): Routine {
  return printText(machine, String(byte).padStart(3, '0'));
}

function* printCodes(machine: Machine, codes: Iterable<number>): Routine {
  for (const code of codes) {
    machine.charge(11);
    yield* printCharacter(machine, code);
  }
}

function* listEntry(machine: Machine, { bytes }: Slot): Routine {
  const { ram } = machine;
  const type = bytes[ENTRY.type];
  machine.charge(DOS_COST.catalogLine);
  yield* printText(machine, type & LOCKED ? '*' : ' ');
  yield* printCodes(machine, [ram[TYPE_LETTERS + 32 - Math.clz32(type & ~LOCKED)], SPACE]);
  yield* printNumber(machine, bytes[ENTRY.sectors]);
  yield* printCodes(machine, [SPACE, ...bytes.subarray(ENTRY.name, ENTRY.name + ram[NAME_LAST] + 1)]);
}

export function* listCatalog(machine: Machine, volume: TimedVolume): Routine {
  const { ram } = machine;
  let linesLeft = ram[LINES_TO_FIRST_PAUSE];
  function* endLine(): Routine {
    yield* printReturn(machine);
    if (isRemoved(machine, 'countLine') || isRemoved(machine, 'pause')) return;
    linesLeft = (linesLeft - 1) & 0xff;
    if (linesLeft > 0 && !isRemoved(machine, 'skipPause')) return;
    yield* readKey(machine);
    linesLeft = ram[LINES_BETWEEN_PAUSES];
  }
  volume.read(VTOC_PLACE, bytesAt(machine, VOLUME_BUFFERS, SECTOR_SIZE));
  yield* endLine();
  yield* endLine();
  yield* printCodes(machine, ram.slice(HEADING, HEADING + ram[HEADING_LAST] + 1).reverse());
  machine.bus.setWord(NUMBER, VOLUME_NUMBER);
  yield* ram[PRINT_VOLUME] === JSR
    ? machine.call(machine.bus.word(PRINT_VOLUME + 1))
    : printNumber(machine, VOLUME_NUMBER);
  yield* endLine();
  yield* endLine();
  for (const slot of volume.slotsInUse()) {
    if (slot.bytes[ENTRY.list] > 0x7f && !isRemoved(machine, 'skipDeleted')) continue;
    yield* listEntry(machine, slot);
    if (!isRemoved(machine, 'endEntry')) yield* endLine();
  }
}

/** CATALOG accepts V and ignores it. */
export function* catalog(dos: Drive): Routine {
  freeBuffer(dos);
  dos.machine.charge(DOS_COST.catalog);
  yield* listCatalog(dos.machine, selectedVolume(dos, 0));
  setOption(dos.machine, 'V', VOLUME_NUMBER);
}

export function setLock(volume: Volume, slot: Slot, locked: boolean): void {
  slot.bytes[ENTRY.type] = (slot.bytes[ENTRY.type] & ~LOCKED) | (locked ? LOCKED : 0);
  volume.saveSlot(slot);
}

/** Nothing stops two files from having one name. */
export function setName(volume: Volume, slot: Slot, name: Uint8Array): void {
  nameIn(unlocked(slot)).set(name);
  volume.saveSlot(slot);
}

function onNamedFile(action: (volume: Volume, slot: Slot, machine: Machine) => void): (dos: Drive) => void {
  return (dos) => {
    const { slot } = open(dos);
    action(volumeIn(dos), slot, dos.machine);
    close(dos);
  };
}

/** These read their way down the catalog a second time, to change the entry. */
function onEntry(action: Parameters<typeof onNamedFile>[0]): (dos: Drive) => void {
  return onNamedFile((volume, slot, machine) => {
    machine.charge(DOS_COST.entryChanged + slot.page * DOS_COST.catalogSector);
    action(volume, slot, machine);
  });
}

export function deleteFile(dos: Drive): void {
  volumeIn(dos).delete(open(dos).slot);
  giveUpBuffer(dos);
}

export const lock = onEntry((volume, slot) => setLock(volume, slot, true));
export const unlock = onEntry((volume, slot) => setLock(volume, slot, false));
export const rename = onEntry((volume, slot, machine) => setName(volume, slot, nameAt(machine, SECOND_NAME)));
export const verify = onNamedFile((volume, slot, machine) => {
  const { sectors } = loadFile(volume, slot);
  // The real DOS stops at a sparse file's first gap.
  for (let index = 0; sectors.has(index); index++) machine.charge(DOS_COST.sectorVerified);
});
