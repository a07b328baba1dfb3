import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIRMWARE_ENTRIES } from '../../../emulator/firmware/index.ts';
import { Machine } from '../../../emulator/firmware/machine.ts';

const BUDGET = 20_000;
const pages = fc.uint8Array({ minLength: 0x800, maxLength: 0x800 });
const registers = fc.record({ a: fc.nat(255), x: fc.nat(255), y: fc.nat(255), sp: fc.nat(255), status: fc.nat(255) });

test.each(FIRMWARE_ENTRIES)('$name survives any registers and low memory', ({ address }) => {
  const property = fc.property(
    pages,
    registers,
    fc.boolean(),
    fc.constantFrom('original', 'enhanced'),
    (memory, values, wide, model) => {
      const machine = new Machine(model);
      machine.provide(FIRMWARE_ENTRIES, machine);
      machine.ram.set(memory);
      machine.bus.setSwitch('columns80', wide);
      Object.assign(machine.cpu, values);
      machine.restartAt(address);
      for (const key of memory.subarray(0, 6)) {
        machine.run(BUDGET);
        machine.bus.key = key | 0x80;
        machine.waiting = false;
      }
      const { a, x, y, sp, pc } = machine.cpu;
      expect([a, x, y, sp, pc >> 8].filter((value) => value !== (value & 0xff))).toEqual([]);
      expect(Number.isSafeInteger(machine.bus.cycles)).toBe(true);
    },
  );
  fc.assert(property, { seed: address, numRuns: 8 });
});
