// STORE and RESTORE, and the packing of variables that CHAIN shares with them.
import type { Applesoft } from '../../../applesoft/applesoft.ts';
import { ARRAYS_END, ARRAYS_START, HIMEM, STRINGS_START, VARIABLES_START } from '../../../applesoft/zero-page.ts';
import { overlay } from '../../overlay.ts';
import { FILE_TYPE } from '../../volume/file-types.ts';
import { fail } from '../errors.ts';
import { collectLiterals, collectStrings, repoint } from '../garbage.ts';
import type { Interpreter } from '../interpreter.ts';
import { VARIABLES_HEADER } from '../locations.ts';
import { withFile } from '../open-files.ts';
import { createToWrite, info, infoIfAny } from './files.ts';

/** A file of variables has this, then the tables, then the strings. */
const HEADER = { tablesSize: [0, 2], simpleSize: [2, 2], himemPage: [4] } as const;
const HEADER_SIZE = 5;
const BYTE_CYCLES = { packed: 18, unpacked: 17 };

function headerOf({ ram }: Applesoft): Record<keyof typeof HEADER, number> {
  return overlay(ram, VARIABLES_HEADER, HEADER);
}

/** Brings every string into the heap, and copies the tables to just below it. Returns where they then start. */
export function packVariables(basic: Applesoft): number {
  const { bus, ram } = basic;
  collectStrings(basic);
  collectLiterals(basic);
  const [start, end, bottom] = [VARIABLES_START, ARRAYS_END, STRINGS_START].map((pointer) => bus.word(pointer));
  const tablesSize = end - start;
  Object.assign(headerOf(basic), { tablesSize, simpleSize: bus.word(ARRAYS_START) - start, himemPage: ram[HIMEM + 1] });
  ram.copyWithin(bottom - tablesSize, start, end);
  basic.machine.charge(BYTE_CYCLES.packed * tablesSize);
  return bottom - tablesSize;
}

/** Puts packed tables back at LOMEM. The strings follow them where they are. */
export function unpackVariables(basic: Applesoft, packed: number): void {
  const { bus, ram } = basic;
  const { tablesSize, simpleSize } = headerOf(basic);
  const start = bus.word(VARIABLES_START);
  ram.copyWithin(start, packed, packed + tablesSize);
  bus.setWord(ARRAYS_START, start + simpleSize);
  bus.setWord(ARRAYS_END, start + tablesSize);
  bus.setWord(STRINGS_START, packed + tablesSize);
  basic.machine.charge(BYTE_CYCLES.unpacked * tablesSize);
  basic.code.invalidate();
}

/** The variables are packed even if the file then proves to be of another type. */
export function store(system: Interpreter): void {
  const { basic } = system;
  const found = infoIfAny(system);
  if (!found) createToWrite(system, FILE_TYPE.VAR);
  const packed = packVariables(basic);
  const requested = basic.bus.word(HIMEM) - packed;
  try {
    if (found) info(system, FILE_TYPE.VAR, found);
    withFile(system, (reference) => {
      system.call('WRITE', { reference, data: VARIABLES_HEADER, requested: HEADER_SIZE });
      system.call('WRITE', { reference, data: packed, requested });
      system.call('SET_EOF', { reference, position: HEADER_SIZE + requested });
      system.call('SET_FILE_INFO', { auxType: packed, modified: 0 });
    });
  } finally {
    unpackVariables(basic, packed);
  }
}

/** The strings move by as many pages as HIMEM has since STORE. */
export function restore(system: Interpreter): void {
  const { basic } = system;
  const { auxType } = info(system, FILE_TYPE.VAR);
  withFile(system, (reference) => {
    system.call('READ', { reference, data: VARIABLES_HEADER, requested: HEADER_SIZE });
    const distance = system.spareBuffer - (headerOf(basic).himemPage << 8);
    const packed = auxType + distance;
    if (packed < basic.bus.word(VARIABLES_START)) fail('tooLarge');
    system.call('READ', { reference, data: packed, requested: system.spareBuffer - packed });
    unpackVariables(basic, packed);
    repoint(basic, 0, distance);
  });
}
