import type { Bus } from '../../hardware/bus.ts';
import type { Applesoft } from '../applesoft.ts';
import { COST } from '../costs.ts';
import { fail } from '../errors.ts';
import { ARRAYS_END, HIMEM, NEXT_TEMPORARY, STRINGS_START, TEMPORARIES, TEMPORARIES_END } from '../zero-page.ts';
import { DESCRIPTOR_SIZE, kindOfName } from './names.ts';
import { copyText } from './strings.ts';
import { ARRAY_DIMENSIONS, ARRAY_SIZE, arrayHeaders, elementsStart, NAME_SIZE, variableEntries } from './tables.ts';

function descriptorsBetween(start: number, end: number): number[] {
  const descriptors: number[] = [];
  for (let at = start; at < Math.min(end, 0x10000); at += DESCRIPTOR_SIZE) descriptors.push(at);
  return descriptors;
}

/** Those of the string variables, then those of the string arrays. */
export function tableDescriptors(bus: Bus): number[] {
  const holdsStrings = (entry: number): boolean => kindOfName(bus.word(entry)) === 'string';
  const elements = (header: number): number[] =>
    descriptorsBetween(
      elementsStart(header, bus.ram[header + ARRAY_DIMENSIONS]),
      header + bus.word(header + ARRAY_SIZE),
    );
  const simple = variableEntries(bus)
    .filter(holdsStrings)
    .map((entry) => entry + NAME_SIZE);
  return simple.concat(...arrayHeaders(bus).filter(holdsStrings).map(elements));
}

/** Packs the live strings against HIMEM, highest first. The ROM scans every variable once for each of them. */
export function collectGarbage(basic: Applesoft): void {
  const { bus, ram } = basic;
  const variables = variableEntries(bus);
  const descriptors = descriptorsBetween(TEMPORARIES, ram[NEXT_TEMPORARY]).concat(tableDescriptors(bus));
  const textOf = (descriptor: number): number => bus.word(descriptor + 1);
  const floor = bus.word(ARRAYS_END);
  const live = descriptors.filter((descriptor) => ram[descriptor] > 0 && textOf(descriptor) >= floor);
  live.sort((one, other) => textOf(other) - textOf(one) || other - one);
  let top = bus.word(HIMEM);
  let passes = 1;
  for (const descriptor of live) {
    const text = textOf(descriptor);
    if (text >= top) continue;
    // The ROM takes a descriptor in the zero page for none at all, and stops: any string still lower is left unprotected.
    if (descriptor < TEMPORARIES_END) break;
    top = Math.max(0, top - ram[descriptor]);
    copyText(basic, text, top, ram[descriptor]);
    bus.setWord(descriptor + 1, top);
    passes++;
  }
  bus.setWord(STRINGS_START, top);
  const pass =
    COST.collectionPass +
    COST.collectedVariable * variables.length +
    COST.collectedDescriptor * descriptors.length +
    COST.collectedString * live.length;
  basic.chargeCollection(passes * pass + COST.movedByte * (bus.word(HIMEM) - top));
  basic.settle();
}

/** Makes sure that the tables can grow to `end` without meeting the strings. */
export function requireRoomUpTo(basic: Applesoft, end: number): void {
  if (end < basic.bus.word(STRINGS_START)) return;
  collectGarbage(basic);
  if (end >= basic.bus.word(STRINGS_START)) fail('OUT OF MEMORY');
}
