import type { Applesoft } from '../applesoft.ts';
import { COST } from '../costs.ts';
import { meter } from '../numbers/meter.ts';
import { ARRAYS_END, ARRAYS_START, VARIABLES_START } from '../zero-page.ts';
import { requireRoomUpTo } from './garbage.ts';
import type { Name } from './names.ts';
import { NAME_SIZE, VARIABLE_SIZE } from './tables.ts';

/** For comparing a variable whose name starts with `firstByte` with the name that is wanted. */
export function passingCost(firstByte: number, wanted: Name): number {
  return COST.variablePassed + (firstByte === (wanted & 0xff) ? COST.variableAlike : 0);
}

/** The address of a simple variable's value, or 0 if it has none yet. */
export function findVariable({ bus }: Applesoft, name: Name): number {
  const end = Math.min(bus.word(ARRAYS_START), 0x10000 - VARIABLE_SIZE);
  for (let entry = bus.word(VARIABLES_START); entry < end; entry += VARIABLE_SIZE) {
    meter[0] += passingCost(bus.ram[entry], name);
    if (bus.word(entry) === name) return entry + NAME_SIZE;
  }
  meter[0] += COST.absentVariable;
  return 0;
}

/** A new variable goes at the end of the table, and the arrays move up to make room. */
export function findOrCreateVariable(basic: Applesoft, name: Name): number {
  const existing = findVariable(basic, name);
  if (existing) return existing;
  const { bus, ram } = basic;
  const entry = bus.word(ARRAYS_START);
  const end = bus.word(ARRAYS_END);
  requireRoomUpTo(basic, Math.max(entry, end) + VARIABLE_SIZE);
  ram.copyWithin(entry + VARIABLE_SIZE, entry, end).fill(0, entry, entry + VARIABLE_SIZE);
  bus.setWord(entry, name);
  bus.setWord(ARRAYS_START, entry + VARIABLE_SIZE);
  bus.setWord(ARRAYS_END, end + VARIABLE_SIZE);
  basic.forgetAddresses();
  const moved = Math.max(0, end - entry);
  // A load that crosses a page takes a cycle more, and where the arrays start decides how many do.
  meter[0] += COST.newVariable + COST.movedByte * moved + ((moved * (entry & 0xff)) >> 8);
  return entry + NAME_SIZE;
}
