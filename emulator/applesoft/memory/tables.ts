import { ARRAYS_END, ARRAYS_START, VARIABLES_START } from '../zero-page.ts';
import type { Name } from './names.ts';

/** Anything that reads main RAM a word at a time. */
export interface Words {
  word(address: number): number;
}

export const NAME_SIZE = 2;
export const VARIABLE_SIZE = 7;
/** An array's header: name, size, the number of dimensions, then each one's extent, last first and high byte first. */
export const ARRAY_SIZE = 2;
export const ARRAY_DIMENSIONS = 4;
export const ARRAY_EXTENTS = 5;

export function elementsStart(header: number, dimensions: number): number {
  return header + ARRAY_EXTENTS + 2 * dimensions;
}

export function variableEntries(memory: Words): number[] {
  const entries: number[] = [];
  const end = Math.min(memory.word(ARRAYS_START), 0x10000 - VARIABLE_SIZE);
  for (let entry = memory.word(VARIABLES_START); entry < end; entry += VARIABLE_SIZE) entries.push(entry);
  return entries;
}

export function arrayHeaders(memory: Words): number[] {
  const headers: number[] = [];
  const end = memory.word(ARRAYS_END);
  for (let header = memory.word(ARRAYS_START); header < end; ) {
    headers.push(header);
    header += Math.max(ARRAY_EXTENTS, memory.word((header + ARRAY_SIZE) & 0xffff));
  }
  return headers;
}

export interface Lookup {
  /** The entry's address, or 0 if there is none. */
  readonly entry: number;
  /** The entries that the search looked at. */
  readonly visited: readonly number[];
}

export function lookUp(memory: Words, entries: readonly number[], name: Name): Lookup {
  const index = entries.findIndex((entry) => memory.word(entry) === name);
  return index < 0 ? { entry: 0, visited: entries } : { entry: entries[index], visited: entries.slice(0, index + 1) };
}
