// Expected values are from the 6502's data sheet.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Bus } from '../../../emulator/hardware/bus.ts';
import { runCode } from '../../../emulator/hardware/cpu.ts';
import { INSTRUCTIONS } from '../../../emulator/hardware/instructions.ts';
import { Registers } from '../../../emulator/hardware/registers.ts';

function load(code, at = 0x300) {
  const bus = new Bus();
  const cpu = new Registers(bus);
  bus.ram.set(code, at);
  cpu.pc = at;
  return { bus, cpu, step: () => runCode(cpu, bus.cycles + 1) };
}

test('there are 151 opcodes, and the processor stops on every other', () => {
  const trapped = [];
  for (let opcode = 0; opcode < 256; opcode++) {
    const { cpu, step } = load([opcode]);
    step();
    if (cpu.trapped && cpu.pc === 0x300) trapped.push(opcode);
  }
  expect(trapped).toHaveLength(256 - 151);
  expect(trapped.filter((opcode) => INSTRUCTIONS[opcode])).toEqual([]);
});

test('it stops in ROM even on a byte that is an opcode', () => {
  const { cpu } = load([0x4c, 0x00, 0xe0]);
  runCode(cpu, 100);
  expect([cpu.trapped, cpu.pc]).toEqual([true, 0xe000]);
});

test.each([
  ['LDA absolute,X', [0xbd, 0x00, 0x20], 4],
  ['LDA absolute,X across a page', [0xbd, 0xff, 0x20], 5],
  ['STA absolute,X', [0x9d, 0x00, 0x20], 5],
  ['STA absolute,X across a page', [0x9d, 0xff, 0x20], 5],
  ['LDA (zp),Y', [0xb1, 0x20], 5],
  ['LDA (zp),Y across a page', [0xb1, 0x10], 6],
  ['INC absolute,X across a page', [0xfe, 0xff, 0x20], 7],
  ['a branch not taken', [0xb0, 0x10], 2],
  ['a branch taken', [0x90, 0x10], 3],
  ['a branch to another page', [0x90, 0xf0], 4],
  ['BRK', [0x00], 7],
])('%s takes its cycles', (_, code, cycles) => {
  const { bus, cpu, step } = load(code);
  bus.setWord(0x10, 0x20ff);
  cpu.x = cpu.y = 1;
  step();
  expect(bus.cycles).toBe(cycles);
});

test('an indirect JMP takes its high byte from the same page', () => {
  const { bus, cpu, step } = load([0x6c, 0xff, 0x20]);
  bus.ram.set([0x34, 0x56], 0x20ff);
  bus.ram[0x2000] = 0x12;
  step();
  expect(cpu.pc).toBe(0x1234);
});

test('every status byte survives being set and read', () => {
  const { cpu } = load([]);
  for (let bits = 0; bits < 256; bits++) {
    cpu.status = bits;
    expect([cpu.status, cpu.negative, cpu.zero]).toEqual([bits | 0x30, bits > 127, (bits & 2) === 2]);
  }
});

describe.each([
  ['ADC', 0x69, (left, right, carry) => left + right + carry, (result) => result > 99],
  ['SBC', 0xe9, (left, right, carry) => left - right - 1 + carry, (result) => result >= 0],
])('decimal %s', (_, opcode, calculate, carries) => {
  const packed = (value) => Number.parseInt(String((value + 100) % 100), 16);

  test.each([0, 1])('is right for all two-digit operands with carry %i', (carry) => {
    const { bus, cpu, step } = load([opcode]);
    const wrong = [];
    for (let left = 0; left < 100; left++) {
      for (let right = 0; right < 100; right++) {
        bus.ram[0x301] = packed(right);
        Object.assign(cpu, { pc: 0x300, a: packed(left), carry: carry === 1, decimal: true });
        step();
        const result = calculate(left, right, carry);
        if (cpu.a !== packed(result) || cpu.carry !== carries(result)) wrong.push([left, right]);
      }
    }
    expect(wrong).toEqual([]);
  });
});

test('a store to a device does not also read it', () => {
  const { bus, step } = load([0x8d, 0x30, 0xc0]);
  const clicks = [];
  bus.onSpeaker = (cycle) => clicks.push(cycle);
  step();
  expect(clicks).toEqual([4]);
});

const klausImage = process.env.KLAUS_6502_IMAGE;

test.runIf(klausImage)("passes Klaus Dormann's functional test", () => {
  const [start, success] = [0x400, 0x3469];
  const { bus, cpu } = load(readFileSync(klausImage), 0);
  bus.setSwitch('readCard', true);
  cpu.pc = start;
  runCode(cpu, 100e6);
  expect(cpu.pc).toBe(success);
});
