// BASIC.SYSTEM's own garbage collection, and moving HIMEM with the strings that hang from it.
import type { Applesoft } from '../../applesoft/applesoft.ts';
import { tableDescriptors } from '../../applesoft/memory/garbage.ts';
import { ARRAYS_END, HIMEM, STRINGS_START } from '../../applesoft/zero-page.ts';
import { fail } from './errors.ts';

const SPARE_PAGES = 4;
const START_CYCLES = 900;
const PAGE_CYCLES = 4100;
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

/** Where the heap is copied to, and how many pages at a time: free memory, or else the kilobyte at HIMEM. */
function workArea(basic: Applesoft): { page: number; pages: number } {
  const { bus, ram } = basic;
  const pages = freePages(basic) - 2;
  if (pages <= SPARE_PAGES) return { page: (bus.word(HIMEM) + 0xff) >> 8, pages: SPARE_PAGES };
  return { page: ram[ARRAYS_END + 1] + 1, pages: Math.min(pages, ram[HIMEM + 1] - ram[STRINGS_START + 1] + 2) };
}

/**
 * Packs the strings against HIMEM, a window of the heap at a time. Those of one window end up in the order of their
 * variables. Windows overlap by a page, so that each string is whole in one, and grow by the pages freed so far.
 */
export function collectStrings(basic: Applesoft): void {
  const { bus, ram } = basic;
  const [bottom, himem] = [bus.word(STRINGS_START), bus.word(HIMEM)];
  const { page, pages } = workArea(basic);
  const size = pages << 8;
  const scanCycles = DESCRIPTOR_CYCLES * tableDescriptors(bus).length + PAGE_CYCLES * pages;
  let left = descriptorsFrom(basic, bottom).filter((descriptor) => bus.word(descriptor + 1) < himem);
  let top = himem;
  if (bottom >= himem) return;
  let cycles = START_CYCLES + STRING_CYCLES * left.length;
  for (let end = (himem + 0xff) & ~0xff; end > bottom; ) {
    const freed = Math.max(0, (top & ~0xff) - end);
    const start = Math.max(0, end - size - freed);
    const copy = ram.slice(start, end);
    ram.copyWithin(page << 8, Math.max(0, end - size), end);
    left = left.filter((descriptor) => {
      const offset = bus.word(descriptor + 1) - start;
      if (offset < 0) return true;
      top = Math.max(0, top - ram[descriptor]);
      ram.set(copy.subarray(offset, offset + ram[descriptor]), top);
      bus.setWord(descriptor + 1, top);
      return false;
    });
    cycles += scanCycles;
    end = start && start + 0x100;
  }
  bus.setWord(STRINGS_START, top);
  basic.chargeCollection(cycles + BYTE_CYCLES * (himem - top));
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
