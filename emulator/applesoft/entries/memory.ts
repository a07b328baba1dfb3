// Routines that move blocks of memory, or point to them.
import { entryTable } from '../../firmware/entries/entry.ts';
import type { Routine } from '../../firmware/machine.ts';
import { RANGE_END, RANGE_START } from '../../firmware/zero-page.ts';
import type { Applesoft } from '../applesoft.ts';
import { requireRoomUpTo } from '../memory/garbage.ts';
import * as zero from '../zero-page.ts';
import { addressInAY, type Entry } from './registers.ts';

/** HIGHDS and HIGHTR: just past where a block is to go, and just past where it is. */
const TARGET_END = 0x94;
const SOURCE_END = 0x96;
const BYTE_CYCLES = 16;

/** From the top down, so the two places may overlap. Both pointers are left a page below the block's start. */
function* moveBlockUp({ bus, cpu, ram, machine }: Applesoft): Routine {
  const [start, end, targetEnd] = [zero.FOUND_ENTRY, SOURCE_END, TARGET_END].map((pointer) => bus.word(pointer));
  const length = (end - start) & 0xffff;
  bus.copyDown(start, targetEnd - length, length);
  bus.setWord(SOURCE_END, start - 0x100);
  bus.setWord(TARGET_END, targetEnd - length - 0x100);
  ram[zero.STRING_POINTER] = length;
  cpu.a = cpu.x = cpu.y = cpu.setFlagsFrom(0);
  cpu.carry = true;
  yield* machine.delay(70 + BYTE_CYCLES * length);
}

function makeRoom(basic: Applesoft): Routine {
  const end = addressInAY(basic);
  requireRoomUpTo(basic, end);
  basic.bus.setWord(zero.ARRAYS_END, end);
  return moveBlockUp(basic);
}

function setRange({ bus }: Applesoft, first: number, last: number): void {
  bus.setWord(RANGE_START, first);
  bus.setWord(RANGE_END, last);
}

function nextTableByte({ bus, cpu, ram }: Applesoft): void {
  cpu.y = (cpu.y + 1) & 0xff;
  if (cpu.y === 0) ram[zero.ACCUMULATOR + 1]++;
  cpu.a = cpu.setFlagsFrom(bus.read((bus.word(zero.ACCUMULATOR) + cpu.y) & 0xffff));
}

// biome-ignore format: a table
export const MEMORY_ENTRIES: readonly Entry[] = entryTable<Applesoft>([
  [0xd393, 'BLTU', 'Moves the end of the arrays to A (low), Y, then goes on as BLTU2.', makeRoom],
  [0xd39a, 'BLTU2', 'Moves the block from $9B up to $96, so that it ends before the address in $94.', moveBlockUp],
  [0xd72c, 'GETCHR', 'Adds 1 to Y, and loads A from that far past the address in $9D.', nextTableByte],
  [0xd8f0, 'VARTIO', 'Makes $50-$52 the range for the tape.', (basic) => setRange(basic, zero.LAST_ADDRESS, zero.LAST_ADDRESS + 2)],
  [0xd901, 'PROGIO', 'Makes the program the range for the tape.', (basic) => setRange(basic, basic.bus.word(zero.PROGRAM_START), basic.bus.word(zero.VARIABLES_START))],
]);
