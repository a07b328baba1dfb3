// What a host is told when the machine cannot go on.
import type { Bus } from '../hardware/bus.ts';
import { CMOS_INSTRUCTIONS } from '../hardware/instructions.ts';
import { TRAP_OPCODE } from '../hardware/rom.ts';
import { hex } from './characters.ts';

/** A machine on which the program would get further. */
export interface Suggestion {
  readonly switchTo: 'enhanced' | 'prodos';
  readonly message: string;
}

const PRODOS_CALLS = 0xbf00;

function isInRom(bus: Bus, address: number): boolean {
  return address >= 0xc000 && (address < 0xd000 || !bus.switches.readCard);
}

/** The 65C02 passes over a trap opcode. Two in a row are taken for the filling of code that we do not provide. */
export function isSkipped(bus: Bus, address: number): boolean {
  const isTrap = (at: number): boolean => bus.read(at & 0xffff) === TRAP_OPCODE;
  return bus.enhanced && !isInRom(bus, address) && isTrap(address) && !isTrap(address + 1);
}

export function suggestionAt(bus: Bus, address: number): Suggestion | undefined {
  if (address === PRODOS_CALLS && bus.standsForCode(address)) {
    return { switchTo: 'prodos', message: 'Machine code calls $BF00 to reach ProDOS, and this machine has DOS 3.3.' };
  }
  if (bus.enhanced || isInRom(bus, address) || bus.standsForCode(address)) return undefined;
  const mnemonic = CMOS_INSTRUCTIONS[bus.read(address)]?.mnemonic;
  if (!mnemonic) return undefined;
  return { switchTo: 'enhanced', message: `This ${mnemonic} is a 65C02 instruction, which needs the enhanced IIe.` };
}

/** Says why the 6502 cannot go on at `address`. */
export function describeTrap(bus: Bus, address: number): string {
  const place = `$${hex(address, 4)}`;
  if (isInRom(bus, address)) return `No routine is provided at ROM address ${place} (CALL ${address - 0x10000}).`;
  const fact = `Undocumented opcode $${hex(bus.read(address), 2)} at address ${place} (${address}).`;
  const suggestion = suggestionAt(bus, address);
  return suggestion ? `${fact} ${suggestion.message}` : fact;
}

export function describeEmptySlot(address: number): string {
  return `Slot ${(address >> 8) & 7} is empty, so the machine hangs. Press Reset.`;
}
