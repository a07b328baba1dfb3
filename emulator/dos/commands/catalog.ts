// The commands that show or change the catalog.

import { readKey } from '../../firmware/keyboard.ts';
import type { Machine, Routine } from '../../firmware/machine.ts';
import { printCharacter, printReturn, printText } from '../../firmware/output.ts';
import { nameAt } from '../buffers.ts';
import { ENTRY, LOCKED, typeLetter, VOLUME_NUMBER, wordAt } from '../disk/layout.ts';
import { loadFile } from '../disk/stored-file.ts';
import { nameIn, type Slot, unlocked, type Volume } from '../disk/volume.ts';
import type { Drive } from '../drive.ts';
import { SECOND_NAME } from '../locations.ts';
import { close, freeBuffer, open, selectedVolume, volumeIn } from '../open-files.ts';
import { setOption } from '../options.ts';

const LINES_BEFORE_PAUSE = 21;
const CATALOG_CYCLES = 5500;
const LINE_CYCLES = 900;
const VERIFY_SECTOR_CYCLES = 370;
const DELETE_SECTOR_CYCLES = 650;

export function* listCatalog(machine: Machine, volume: Volume): Routine {
  let linesLeft = LINES_BEFORE_PAUSE + 1;
  function* endLine(): Routine {
    yield* printReturn(machine);
    if (--linesLeft > 0) return;
    yield* readKey(machine);
    linesLeft = LINES_BEFORE_PAUSE;
  }
  yield* endLine();
  yield* endLine();
  yield* printText(machine, `DISK VOLUME ${VOLUME_NUMBER}`);
  yield* endLine();
  yield* endLine();
  for (const slot of volume.files()) {
    const type = slot.bytes[ENTRY.type];
    // Only the low byte of the size is shown.
    const size = String(slot.bytes[ENTRY.sectors]).padStart(3, '0');
    machine.charge(LINE_CYCLES);
    yield* printText(machine, `${type & LOCKED ? '*' : ' '}${typeLetter(type)} ${size} `);
    for (const code of nameIn(slot)) yield* printCharacter(machine, code);
    yield* endLine();
  }
}

/** CATALOG accepts V and ignores it. */
export function* catalog(dos: Drive): Routine {
  freeBuffer(dos);
  dos.machine.charge(CATALOG_CYCLES);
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

export const deleteFile = onNamedFile((volume, slot, machine) => {
  machine.charge(wordAt(slot.bytes, ENTRY.sectors) * DELETE_SECTOR_CYCLES);
  volume.delete(slot);
});
export const lock = onNamedFile((volume, slot) => setLock(volume, slot, true));
export const unlock = onNamedFile((volume, slot) => setLock(volume, slot, false));
export const rename = onNamedFile((volume, slot, machine) => setName(volume, slot, nameAt(machine, SECOND_NAME)));
export const verify = onNamedFile((volume, slot, machine) =>
  machine.charge(loadFile(volume, slot).sectors.size * VERIFY_SECTOR_CYCLES),
);
