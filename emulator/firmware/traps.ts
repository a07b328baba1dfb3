import type { Bus } from '../hardware/bus.ts';
import { hex } from './characters.ts';

/** Says why the 6502 cannot go on at `address`. */
export function describeTrap(bus: Bus, address: number): string {
  const inRom = address >= 0xc000 && (address < 0xd000 || !bus.switches.readCard);
  const place = `$${hex(address, 4)}`;
  if (inRom) return `No routine is provided at ROM address ${place} (CALL ${address - 0x10000}).`;
  return `Undocumented opcode $${hex(bus.read(address), 2)} at address ${place} (${address}).`;
}

export function describeEmptySlot(address: number): string {
  return `Slot ${(address >> 8) & 7} is empty, so the machine hangs. Press Reset.`;
}
