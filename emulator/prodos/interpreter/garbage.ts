// BASIC.SYSTEM's own garbage collection, and moving HIMEM with the strings that hang from it.
import type { Applesoft } from '../../applesoft/applesoft.ts';
import { tableDescriptors } from '../../applesoft/memory/garbage.ts';
import { ARRAYS_END, HIMEM, STRINGS_START } from '../../applesoft/zero-page.ts';
import { fail } from './errors.ts';

const FEWEST_WINDOW_PAGES = 4;
const PASS_CYCLES = 700;
const DESCRIPTOR_CYCLES = 50;
const STRING_CYCLES = 70;
const BYTE_CYCLES = 31;

/** Those of the strings whose text is at `floor` or above. */
export function descriptorsFrom({ bus, ram }: Applesoft, floor: number): number[] {
  return tableDescriptors(bus).filter((descriptor) => ram[descriptor] > 0 && bus.word(descriptor + 1) >= floor);
}

export function freePages({ ram }: Applesoft): number {
  return (ram[STRINGS_START + 1] - ram[ARRAYS_END + 1]) & 0xff;
}

/**
 * Packs the strings against HIMEM, taking as many pages at a time as there is free memory to copy them to.
 * Those of one such window end up in the order of their variables.
 */
export function collectStrings(basic: Applesoft): void {
  const { bus, ram } = basic;
  const [bottom, himem] = [bus.word(STRINGS_START), bus.word(HIMEM)];
  const step = Math.max(FEWEST_WINDOW_PAGES, freePages(basic) - 2) - 1;
  const secondWindowEnd = ((himem + 0xff) >> 8) - step - 1;
  const windowOf = (text: number): number => Math.max(0, Math.ceil((secondWindowEnd - (text >> 8)) / step));
  const strings = descriptorsFrom(basic, bottom)
    .map((descriptor) => ({ descriptor, text: bus.word(descriptor + 1) }))
    .filter(({ text }) => text < himem)
    .sort((one, other) => windowOf(one.text) - windowOf(other.text));
  const before = ram.slice(bottom, himem);
  let top = himem;
  for (const { descriptor, text } of strings) {
    top = Math.max(0, top - ram[descriptor]);
    ram.set(before.subarray(text - bottom, text - bottom + ram[descriptor]), top);
    bus.setWord(descriptor + 1, top);
  }
  bus.setWord(STRINGS_START, top);
  const passes = bottom < himem ? windowOf(bottom) + 1 : 0;
  const scanning = passes * (PASS_CYCLES + DESCRIPTOR_CYCLES * tableDescriptors(bus).length);
  basic.chargeCollection(scanning + STRING_CYCLES * strings.length + BYTE_CYCLES * (himem - top));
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
