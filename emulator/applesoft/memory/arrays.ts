import type { Applesoft } from '../applesoft.ts';
import { COST } from '../costs.ts';
import { fail } from '../errors.ts';
import { meter } from '../numbers/meter.ts';
import { countOnes } from '../numbers/multiply.ts';
import { ARRAYS_END } from '../zero-page.ts';
import { requireRoomUpTo } from './garbage.ts';
import { elementSize, type Name } from './names.ts';
import { ARRAY_DIMENSIONS, ARRAY_EXTENTS, ARRAY_SIZE, arrayHeaders, elementsStart, lookUp } from './tables.ts';

/** The extent of each dimension of an array that is used without a DIM. */
const USUAL_EXTENT = 11;

/** The address of the array's header, or 0 if it has none yet. */
export function findArray({ bus }: Applesoft, name: Name): number {
  const { entry, visited } = lookUp(bus, arrayHeaders(bus), name);
  meter[0] += COST.arrayPassed * visited.length;
  return entry;
}

/** `extents` has the last dimension first. */
function createArray(basic: Applesoft, name: Name, extents: readonly number[]): number {
  const { bus, ram } = basic;
  const header = bus.word(ARRAYS_END);
  const elements = elementsStart(header, extents.length);
  requireRoomUpTo(basic, elements);
  bus.setWord(header, name);
  ram[header + ARRAY_DIMENSIONS] = extents.length;
  for (const [index, extent] of extents.entries()) basic.view.setUint16(elementsStart(header, index), extent);
  const end = elements + extents.reduce((size, extent) => size * extent, elementSize(name));
  if (end > 0xffff) fail('OUT OF MEMORY');
  requireRoomUpTo(basic, end);
  ram.fill(0, elements, end);
  bus.setWord(header + ARRAY_SIZE, end - header);
  bus.setWord(ARRAYS_END, end);
  basic.forgetAddresses();
  meter[0] += COST.newArray + COST.newDimension * (extents.length - 1) + COST.clearedByte * (end - elements);
  return header;
}

/** DIM, with the highest subscripts pending. */
export function dimensionArray(basic: Applesoft, name: Name, dimensions: number): void {
  const extents = Array.from({ length: dimensions }, () => basic.popWord() + 1);
  if (findArray(basic, name)) fail("REDIM'D ARRAY");
  createArray(basic, name, extents);
}

export function findOrCreateArray(basic: Applesoft, name: Name, dimensions: number): number {
  return findArray(basic, name) || createArray(basic, name, new Array<number>(dimensions).fill(USUAL_EXTENT));
}

/** Which element the subscripts mean. The last is given, and the others are pending. The first varies fastest. */
export function elementIndex(basic: Applesoft, header: number, dimensions: number, last: number): number {
  const { ram } = basic;
  let extentAt = header + ARRAY_EXTENTS;
  if (ram[header + ARRAY_DIMENSIONS] !== dimensions || last >= ((ram[extentAt] << 8) | ram[extentAt + 1])) {
    fail('BAD SUBSCRIPT');
  }
  let index = last;
  for (let remaining = dimensions - 1; remaining > 0; remaining--) {
    extentAt += 2;
    const extent = (ram[extentAt] << 8) | ram[extentAt + 1];
    const subscript = basic.popWord();
    if (subscript >= extent) fail('BAD SUBSCRIPT');
    if (index > 0) meter[0] += COST.subscriptProduct;
    index = (index * extent + subscript) & 0xffff;
  }
  meter[0] += COST.indexBit * countOnes(index);
  return index;
}
