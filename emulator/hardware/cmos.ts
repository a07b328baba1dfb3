// The instructions that the 65C02 adds or changes. They are rare enough to be run one at a time.
import { CMOS_INSTRUCTIONS, type Instruction, type Mode, OPERAND_LENGTHS } from './instructions.ts';
import type { Registers } from './registers.ts';

type Operation = (cpu: Registers, address: number) => void;

const ACCUMULATOR = -1;

function wordAt({ bus }: Registers, address: number): number {
  return bus.read(address & 0xffff) | (bus.read((address + 1) & 0xffff) << 8);
}

/** Where the operand is, and whether finding it crossed a page. `pc` is at the opcode. */
function locate(cpu: Registers, mode: Mode): [address: number, crossed?: boolean] {
  const next = (cpu.pc + 1) & 0xffff;
  if (mode === 'implied') return [ACCUMULATOR];
  if (mode === 'immediate') return [next];
  const value = OPERAND_LENGTHS[mode] === 1 ? cpu.bus.read(next) : wordAt(cpu, next);
  switch (mode) {
    case 'zeroPageX':
      return [(value + cpu.x) & 0xff];
    case 'absoluteX':
      return [(value + cpu.x) & 0xffff, (value & 0xff) + cpu.x > 0xff];
    case 'indirectZeroPage':
      return [cpu.pointerAt(value)];
    case 'indirect':
      return [wordAt(cpu, value)];
    case 'indirectAbsoluteX':
      return [wordAt(cpu, value + cpu.x)];
    case 'relative': {
      const target = (next + 1 + ((value << 24) >> 24)) & 0xffff;
      return [target, (target ^ (next + 1)) > 0xff];
    }
    default:
      return [value];
  }
}

function reading(use: (cpu: Registers, operand: number) => void): Operation {
  return (cpu, address) => use(cpu, cpu.bus.read(address));
}

function loading(combine: (a: number, operand: number) => number): Operation {
  return reading((cpu, operand) => {
    cpu.a = cpu.setFlagsFrom(combine(cpu.a, operand));
  });
}

function modifying(change: (cpu: Registers, operand: number) => number): Operation {
  return (cpu, address) => {
    if (address === ACCUMULATOR) cpu.a = change(cpu, cpu.a);
    else cpu.bus.write(address, change(cpu, cpu.bus.read(address)));
  };
}

function testingBits(change: (operand: number, mask: number) => number): Operation {
  return modifying((cpu, operand) => {
    cpu.zero = (operand & cpu.a) === 0;
    return change(operand, cpu.a);
  });
}

function pulling(register: 'x' | 'y'): Operation {
  return (cpu) => {
    cpu[register] = cpu.setFlagsFrom(cpu.pull());
  };
}

function jump(cpu: Registers, address: number): void {
  cpu.pc = address;
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  LDA: loading((_, operand) => operand),
  ORA: loading((a, operand) => a | operand),
  AND: loading((a, operand) => a & operand),
  EOR: loading((a, operand) => a ^ operand),
  ADC: reading((cpu, operand) => cpu.add(operand)),
  SBC: reading((cpu, operand) => cpu.subtract(operand)),
  CMP: reading((cpu, operand) => cpu.compare(cpu.a, operand)),
  BIT: reading((cpu, operand) => cpu.testBits(operand)),
  STA: (cpu, address) => cpu.bus.write(address, cpu.a),
  STZ: (cpu, address) => cpu.bus.write(address, 0),
  INC: modifying((cpu, operand) => cpu.setFlagsFrom((operand + 1) & 0xff)),
  DEC: modifying((cpu, operand) => cpu.setFlagsFrom((operand - 1) & 0xff)),
  ASL: modifying((cpu, operand) => cpu.shiftLeft(operand, 0)),
  ROL: modifying((cpu, operand) => cpu.shiftLeft(operand, cpu.carryBit)),
  LSR: modifying((cpu, operand) => cpu.shiftRight(operand, 0)),
  ROR: modifying((cpu, operand) => cpu.shiftRight(operand, cpu.carryBit)),
  TSB: testingBits((operand, mask) => operand | mask),
  TRB: testingBits((operand, mask) => operand & ~mask),
  PHX: (cpu) => cpu.push(cpu.x),
  PHY: (cpu) => cpu.push(cpu.y),
  PLX: pulling('x'),
  PLY: pulling('y'),
  BRA: jump,
  JMP: jump,
};

/** The opcodes that mean nothing still have a length and take time. */
function unused(opcode: number): Instruction {
  const nop = (mode: Mode, cycles: number): Instruction => ({ mnemonic: 'NOP', mode, cycles });
  if ((opcode & 0x0f) === 0x02) return nop('immediate', 2);
  if ((opcode & 0x0f) === 0x04) return nop('zeroPage', opcode === 0x44 ? 3 : 4);
  if ((opcode & 0x0f) === 0x0c) return nop('absolute', opcode === 0x5c ? 8 : 4);
  return nop('implied', 1);
}

/** Runs the instruction at `pc`, which the 6502's loop has declined. */
export function stepCmos(cpu: Registers): void {
  const { bus } = cpu;
  const opcode = bus.read(cpu.pc);
  const { mnemonic, mode, cycles } = CMOS_INSTRUCTIONS[opcode] ?? unused(opcode);
  const [address, crossed] = locate(cpu, mode);
  cpu.pc = (cpu.pc + 1 + OPERAND_LENGTHS[mode]) & 0xffff;
  bus.cycles += cycles + (crossed && mnemonic !== 'STZ' ? 1 : 0);
  if (mnemonic === 'ADC' || mnemonic === 'SBC') bus.cycles += cpu.decimalCycles;
  // With no byte in memory to report on, BIT leaves N and V alone.
  if (mnemonic === 'BIT' && mode === 'immediate') cpu.zero = (cpu.a & bus.read(address)) === 0;
  else OPERATIONS[mnemonic]?.(cpu, address);
}
