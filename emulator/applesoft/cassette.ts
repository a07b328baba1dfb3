// A program, an array or a shape table is two records: a short one with its length, then the bytes.

import type { Routine } from '../firmware/machine.ts';
import { readTape, writeTape } from '../firmware/tape.ts';
import { RELINK_AND_PROMPT } from './addresses.ts';
import type { Applesoft } from './applesoft.ts';
import { fail } from './errors.ts';
import { SHAPE_TABLE } from './hires/locations.ts';
import { ARRAY_SIZE } from './memory/tables.ts';
import { runProgram } from './statements/program.ts';
import * as zero from './zero-page.ts';

/** The length, and the byte after it, which marks a program that runs as soon as it is loaded. */
const HEADER = zero.LAST_ADDRESS;
const HEADER_END = HEADER + 2;

function* writeHeader({ machine, bus }: Applesoft, length: number): Routine {
  bus.setWord(HEADER, length);
  yield* writeTape(machine, HEADER, HEADER_END);
}

function* readHeader({ machine, bus }: Applesoft, last = HEADER_END): Routine<number> {
  yield* readTape(machine, HEADER, last);
  return bus.word(HEADER);
}

export function* save(basic: Applesoft): Routine {
  const { bus } = basic;
  const start = bus.word(zero.PROGRAM_START);
  yield* writeHeader(basic, bus.word(zero.PROGRAM_END) - start);
  yield* writeTape(basic.machine, start, bus.word(zero.VARIABLES_START));
}

export function* load(basic: Applesoft): Routine {
  const { bus, ram, machine } = basic;
  const start = bus.word(zero.PROGRAM_START);
  bus.setWord(zero.VARIABLES_START, start + (yield* readHeader(basic)));
  ram[zero.RUN_ONLY] = ram[HEADER_END];
  yield* readTape(machine, start, bus.word(zero.VARIABLES_START));
  yield* ram[zero.RUN_ONLY] > 0x7f ? runProgram(basic) : machine.jump(RELINK_AND_PROMPT);
}

export function* store(basic: Applesoft, header: number, elements: number): Routine {
  const length = basic.bus.word(header + ARRAY_SIZE) - 1;
  yield* writeHeader(basic, length);
  yield* writeTape(basic.machine, elements, (header + length) & 0xffff);
}

export function* recall(basic: Applesoft, header: number, elements: number): Routine {
  const length = yield* readHeader(basic);
  if (length >= basic.bus.word(header + ARRAY_SIZE)) fail('OUT OF MEMORY');
  yield* readTape(basic.machine, elements, (header + length) & 0xffff);
}

/** The table goes just under HIMEM, which is lowered to protect it. */
export function* loadShapes(basic: Applesoft): Routine {
  const { bus } = basic;
  const length = yield* readHeader(basic, HEADER + 1);
  const last = bus.word(zero.HIMEM) - 1;
  const start = (last - length) & 0xffff;
  if (start >> 8 <= bus.word(zero.ARRAYS_END) >> 8) fail('OUT OF MEMORY');
  for (const pointer of [zero.HIMEM, zero.STRINGS_START, SHAPE_TABLE]) bus.setWord(pointer, start);
  yield* readTape(basic.machine, start, last & 0xffff);
}
