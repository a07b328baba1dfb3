// Expected values are from the 65C02's data sheet.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Machine } from '../../../emulator/firmware/machine.ts';
import { CMOS_INSTRUCTIONS } from '../../../emulator/hardware/instructions.ts';

function load(code, at = 0x300) {
  const machine = new Machine('enhanced');
  machine.ram.set(code, at);
  machine.cpu.pc = at;
  return machine;
}

test('there are 178 opcodes, and every other is passed over', () => {
  const unused = [...Array(256).keys()].filter((opcode) => !CMOS_INSTRUCTIONS[opcode]);
  const lengths = unused.map((opcode) => {
    const machine = load([opcode]);
    machine.run(1);
    return machine.cpu.pc - 0x300;
  });
  expect([1, 2, 3].map((length) => lengths.filter((found) => found === length).length)).toEqual([64, 11, 3]);
  expect(unused).toHaveLength(256 - 178);
});

test.each([
  ['LDA (zp)', [0xb2, 0x10], 5],
  ['BIT absolute,X across a page', [0x3c, 0xff, 0x20], 5],
  ['STZ absolute,X across a page', [0x9e, 0xff, 0x20], 5],
  ['ASL absolute,X', [0x1e, 0x00, 0x20], 6],
  ['ASL absolute,X across a page', [0x1e, 0xff, 0x20], 7],
  ['BRA', [0x80, 0x10], 3],
  ['BRA to another page', [0x80, 0xf0], 4],
  ['JMP indirect', [0x6c, 0x10, 0x00], 6],
  ['TSB absolute', [0x0c, 0x00, 0x20], 6],
])('%s takes its cycles', (_, code, cycles) => {
  const machine = load(code);
  machine.bus.setWord(0x10, 0x20ff);
  machine.cpu.x = 1;
  machine.run(1);
  expect(machine.bus.cycles).toBe(cycles);
});

test('a decimal sum takes a cycle more, and sets Z by its result', () => {
  const machine = load([0x69, 0x01]);
  Object.assign(machine.cpu, { a: 0x99, decimal: true });
  machine.run(1);
  expect([machine.cpu.a, machine.cpu.zero, machine.cpu.carry, machine.bus.cycles]).toEqual([0, true, true, 3]);
});

test('a stretch of trap opcodes still stops it', () => {
  const machine = load([0x02, 0x02]);
  machine.run(100);
  expect(machine.halt).toContain('$0300');
});

const klausImage = process.env.KLAUS_65C02_IMAGE;

/** The published image also tests Rockwell's bit instructions, which Apple's chip lacks. */
function runRockwellInstruction({ cpu, ram }) {
  const [opcode, address, offset] = ram.subarray(cpu.pc);
  const [mask, on] = [1 << ((opcode >> 4) & 7), opcode > 0x7f];
  if (opcode & 8) cpu.pc += 3 + (((ram[address] & mask) !== 0) === on ? (offset << 24) >> 24 : 0);
  else {
    ram[address] = on ? ram[address] | mask : ram[address] & ~mask;
    cpu.pc += 2;
  }
}

test.runIf(klausImage)("passes Klaus Dormann's test of the extended opcodes", { timeout: 0 }, () => {
  const [start, success] = [0x400, 0x24f1];
  const machine = load(readFileSync(klausImage), 0);
  const { bus, cpu, ram } = machine;
  bus.setSwitch('readCard', true);
  cpu.pc = start;
  for (let last = -1; cpu.pc !== last; ) {
    last = cpu.pc;
    if ((ram[cpu.pc] & 7) === 7) runRockwellInstruction(machine);
    else machine.run(1);
  }
  expect(cpu.pc).toBe(success);
});
