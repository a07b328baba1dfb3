// BASIC.SYSTEM's own garbage collection, and moving HIMEM with the strings that hang from it.
import type { Applesoft } from '../../applesoft/applesoft.ts';
import { tableDescriptors } from '../../applesoft/memory/garbage.ts';
import { ARRAYS_END, HIMEM, PROGRAM_START, STRINGS_START } from '../../applesoft/zero-page.ts';
import { fail } from './errors.ts';

const SPARE_PAGES = 4;
const START_CYCLES = 650;
const PAGE_CYCLES = 4160;
const DESCRIPTOR_CYCLES = 35;
const STRING_CYCLES = 108;
const BYTE_CYCLES = 18;

/** Those of the strings whose text is at `floor` or above. */
export function descriptorsFrom({ bus, ram }: Applesoft, floor: number): number[] {
  return tableDescriptors(bus).filter((descriptor) => ram[descriptor] > 0 && bus.word(descriptor + 1) >= floor);
}

export function freePages({ ram }: Applesoft): number {
  return (ram[STRINGS_START + 1] - ram[ARRAYS_END + 1]) & 0xff;
}

/** Where the heap is copied to, and how many pages at a time. */
interface WorkArea {
  readonly page: number;
  readonly pages: number;
}

/** The strings from `bottom` up are packed against `himem`, but not below `floor`. The first window ends at `firstEnd`. */
interface Sweep extends WorkArea {
  readonly bottom: number;
  readonly himem: number;
  readonly floor: number;
  readonly firstEnd: number;
}

function spareArea({ bus }: Applesoft): WorkArea {
  return { page: (bus.word(HIMEM) + 0xff) >> 8, pages: SPARE_PAGES };
}

/** Free memory, or else the kilobyte at HIMEM. */
function workArea(basic: Applesoft): WorkArea {
  const { ram } = basic;
  const pages = freePages(basic) - 2;
  if (pages <= SPARE_PAGES) return spareArea(basic);
  return { page: ram[ARRAYS_END + 1] + 1, pages: Math.min(pages, ram[HIMEM + 1] - ram[STRINGS_START + 1] + 2) };
}

/**
 * Packs strings a window at a time. Those of one window end up in the order of their variables. Windows overlap by a
 * page, so that each string is whole in one, and grow by the pages freed so far, unless that would pass address 0.
 */
function packStrings(basic: Applesoft, { bottom, himem, floor, firstEnd, page, pages }: Sweep): void {
  const { bus, ram } = basic;
  const size = pages << 8;
  const scanCycles = DESCRIPTOR_CYCLES * tableDescriptors(bus).length + PAGE_CYCLES * pages;
  let left = descriptorsFrom(basic, bottom).filter((descriptor) => bus.word(descriptor + 1) < himem);
  let top = himem;
  if (bottom >= himem) return;
  bus.setWord(STRINGS_START, top);
  let cycles = START_CYCLES + STRING_CYCLES * left.length;
  for (let end = firstEnd; end > bottom; ) {
    const freed = Math.max(0, (top & ~0xff) - end);
    const start = Math.max(0, end - size - (size + freed > end ? 0 : freed));
    const copy = ram.slice(start, end + 0x100);
    ram.copyWithin(page << 8, Math.max(0, end - size), end);
    left = left.filter((descriptor) => {
      const offset = bus.word(descriptor + 1) - start;
      if (offset < 0) return true;
      top = Math.max(0, top - ram[descriptor]);
      if (top < floor) fail('noBuffers');
      bus.setWord(STRINGS_START, top);
      ram.set(copy.subarray(offset, offset + ram[descriptor]), top);
      bus.setWord(descriptor + 1, top);
      return false;
    });
    cycles += scanCycles;
    end = start && start + 0x100;
  }
  basic.chargeCollection(cycles + BYTE_CYCLES * (himem - top));
}

export function collectStrings(basic: Applesoft): void {
  const [bottom, himem] = [basic.bus.word(STRINGS_START), basic.bus.word(HIMEM)];
  packStrings(basic, { bottom, himem, floor: 0, firstEnd: (himem + 0xff) & ~0xff, ...workArea(basic) });
}

/** Adds the strings that are still in the program's text to the heap, by sweeping all the memory below it. */
export function collectLiterals(basic: Applesoft): void {
  const [bottom, himem, floor] = [PROGRAM_START, STRINGS_START, ARRAYS_END].map((pointer) => basic.bus.word(pointer));
  packStrings(basic, { bottom, himem, floor, firstEnd: Math.max(himem & ~0xff, bottom + 1), ...spareArea(basic) });
}

/** Shifts the text of every string that starts at `floor` or above. */
export function repoint(basic: Applesoft, floor: number, distance: number): void {
  const { bus } = basic;
  for (const descriptor of descriptorsFrom(basic, floor))
    bus.setWord(descriptor + 1, bus.word(descriptor + 1) + distance);
}

/** Makes room for a buffer, or gives it back. */
export function moveHimem(basic: Applesoft, distance: number): void {
  const { bus, ram } = basic;
  collectStrings(basic);
  const [bottom, himem] = [bus.word(STRINGS_START), bus.word(HIMEM)];
  if (distance < 0 && (bottom + distance) >> 8 <= ram[ARRAYS_END + 1]) fail('noBuffers');
  repoint(basic, bottom, distance);
  ram.copyWithin(bottom + distance, bottom, himem);
  // When HIMEM goes up, the room that the strings leave is garbage until the next collection.
  bus.setWord(STRINGS_START, Math.min(bottom, bottom + distance));
  bus.setWord(HIMEM, himem + distance);
}
