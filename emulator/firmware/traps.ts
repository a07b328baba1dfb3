import type { Bus } from '../hardware/bus.ts';

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** Says why the 6502 cannot go on at `address`. */
export function describeTrap(bus: Bus, address: number): string {
  const inRom = address >= 0xc000 && (address < 0xd000 || !bus.switches.readCard);
  const place = `$${hex(address, 4)}`;
  if (inRom) return `No routine is provided at ROM address ${place} (CALL ${address - 0x10000}).`;
  return `Undocumented opcode $${hex(bus.read(address), 2)} at address ${place} (${address}).`;
}
