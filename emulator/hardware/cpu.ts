// The 6502's instructions, most of which the 65C02 shares.
import { IO_PAGE, ROM_START } from './address-space.ts';
import type { Bus } from './bus.ts';
import { stepCmos } from './cmos.ts';
import { CMOS_INSTRUCTIONS, INSTRUCTIONS, MODES } from './instructions.ts';
import type { Registers } from './registers.ts';

/** Zero for an undocumented opcode. */
const CYCLES = Uint8Array.from(INSTRUCTIONS, (instruction) => instruction?.cycles ?? 0);
/** Zero too for one that the 65C02 does its own way. */
const SHARED_CYCLES = CYCLES.map((cycles, opcode) => (CMOS_INSTRUCTIONS[opcode]?.cycles === cycles ? cycles : 0));
const MODE_NUMBERS = Uint8Array.from(INSTRUCTIONS, (instruction) => MODES.indexOf(instruction?.mode ?? 'implied'));
const READS_OPERAND = INSTRUCTIONS.map((instruction) => !/^(ST|J)/.test(instruction?.mnemonic ?? ''));
const IMMEDIATE = MODES.indexOf('immediate');
const INDIRECT = MODES.indexOf('indirect');
/** Short stretches let JavaScript engines optimize the whole of `runFor`, not just its loop. */
const LONGEST_STRETCH = 2000;

/** Runs until the bus's clock reaches `deadline`, or until the processor is `trapped`. */
export function runCode(cpu: Registers, deadline: number): void {
  const { bus } = cpu;
  while (bus.cycles < deadline) {
    if (runFor(cpu, Math.min(Math.ceil(deadline - bus.cycles), LONGEST_STRETCH) | 0)) continue;
    if (cpu.trapped) return;
    stepCmos(cpu);
  }
}

/** While it carries an index into the high byte, the 6502 reads the unfinished address, and devices notice. */
function readBeforeCarry(bus: Bus, low: number, now: number): void {
  if (bus.enhanced) return;
  bus.cycles = now;
  bus.read((IO_PAGE << 8) | (low & 0xff));
}

/** One function with literal cases, because only those compile to jump tables. False at an opcode that it lacks. */
function runFor(cpu: Registers, budget: number): boolean {
  const { bus } = cpu;
  const { memory, readOffsets } = bus;
  const cyclesOf = bus.enhanced ? SHARED_CYCLES : CYCLES;
  const start = bus.cycles;
  let pc = cpu.pc & 0xffff;
  let spent = 0;

  while (spent < budget) {
    const fetchAt = pc + readOffsets[pc >> 8];
    const opcode = memory[fetchAt];
    const cycles = cyclesOf[opcode];
    if (cycles === 0 || fetchAt >= ROM_START) break;
    spent += cycles;

    const second = (pc + 1) & 0xffff;
    const low = memory[second + readOffsets[second >> 8]];
    const mode = MODE_NUMBERS[opcode];
    let address = 0;
    let length = 2;
    // biome-ignore format: a table, one addressing mode to a row
    switch (mode) {
      /* implied */ case 0: length = 1; break;
      /* #value  */ case 1: break;
      /* zp      */ case 2: address = low; break;
      /* zp,X    */ case 3: address = (low + cpu.x) & 0xff; break;
      /* zp,Y    */ case 4: address = (low + cpu.y) & 0xff; break;
      /* (zp,X)  */ case 8: address = cpu.pointerAt((low + cpu.x) & 0xff); break;
      /* (zp),Y  */ case 9: {
        const zeroPage = readOffsets[0];
        const sum = memory[zeroPage + low] + cpu.y;
        const high = memory[zeroPage + ((low + 1) & 0xff)];
        address = (sum + (high << 8)) & 0xffff;
        if (cycles === 5) spent += sum >> 8; // Only reads save the cycle that carries into the high byte.
        if (high === IO_PAGE && (cycles > 5 || sum > 0xff)) readBeforeCarry(bus, sum, start + spent);
        break;
      }
      /* branch  */ case 11: address = (pc + 2 + ((low << 24) >> 24)) & 0xffff; break;
      default: { // The absolute modes and JMP's indirect one.
        const third = (pc + 2) & 0xffff;
        const sum = low + (mode === 6 ? cpu.x : mode === 7 ? cpu.y : 0);
        const high = memory[third + readOffsets[third >> 8]];
        address = (sum + (high << 8)) & 0xffff;
        if (cycles === 4) spent += sum >> 8;
        if (high === IO_PAGE && (mode === 6 || mode === 7) && (cycles > 4 || sum > 0xff)) {
          readBeforeCarry(bus, sum, start + spent);
        }
        length = 3;
      }
    }
    pc = (pc + length) & 0xffff;

    // Most instructions that address memory read it, and reading RAM for the others does no harm.
    let operand = low;
    if (mode > IMMEDIATE && mode < INDIRECT) {
      operand = memory[address + readOffsets[address >> 8]];
      if (address >> 8 === IO_PAGE) {
        bus.cycles = start + spent;
        if (READS_OPERAND[opcode]) operand = bus.read(address);
      }
    }

    let result = -1;
    let branches = false;
    // biome-ignore format: a table, one operation to a row
    switch (opcode) {
      /* LDA */ case 0xa1: case 0xa5: case 0xa9: case 0xad: case 0xb1: case 0xb5: case 0xb9: case 0xbd:
        cpu.a = cpu.lastResult = operand; break;
      /* ORA */ case 0x01: case 0x05: case 0x09: case 0x0d: case 0x11: case 0x15: case 0x19: case 0x1d:
        cpu.a = cpu.lastResult = cpu.a | operand; break;
      /* AND */ case 0x21: case 0x25: case 0x29: case 0x2d: case 0x31: case 0x35: case 0x39: case 0x3d:
        cpu.a = cpu.lastResult = cpu.a & operand; break;
      /* EOR */ case 0x41: case 0x45: case 0x49: case 0x4d: case 0x51: case 0x55: case 0x59: case 0x5d:
        cpu.a = cpu.lastResult = cpu.a ^ operand; break;
      /* ADC */ case 0x61: case 0x65: case 0x69: case 0x6d: case 0x71: case 0x75: case 0x79: case 0x7d:
        cpu.add(operand); if (cpu.decimal) spent += cpu.decimalCycles; break;
      /* SBC */ case 0xe1: case 0xe5: case 0xe9: case 0xed: case 0xf1: case 0xf5: case 0xf9: case 0xfd:
        cpu.subtract(operand); if (cpu.decimal) spent += cpu.decimalCycles; break;
      /* CMP */ case 0xc1: case 0xc5: case 0xc9: case 0xcd: case 0xd1: case 0xd5: case 0xd9: case 0xdd:
        cpu.compare(cpu.a, operand); break;
      /* CPX */ case 0xe0: case 0xe4: case 0xec: cpu.compare(cpu.x, operand); break;
      /* CPY */ case 0xc0: case 0xc4: case 0xcc: cpu.compare(cpu.y, operand); break;
      /* BIT */ case 0x24: case 0x2c: cpu.testBits(operand); break;
      /* LDX */ case 0xa2: case 0xa6: case 0xae: case 0xb6: case 0xbe: cpu.x = cpu.lastResult = operand; break;
      /* LDY */ case 0xa0: case 0xa4: case 0xac: case 0xb4: case 0xbc: cpu.y = cpu.lastResult = operand; break;
      /* STA */ case 0x81: case 0x85: case 0x8d: case 0x91: case 0x95: case 0x99: case 0x9d: result = cpu.a; break;
      /* STX */ case 0x86: case 0x8e: case 0x96: result = cpu.x; break;
      /* STY */ case 0x84: case 0x8c: case 0x94: result = cpu.y; break;

      /* INC */ case 0xe6: case 0xee: case 0xf6: case 0xfe: result = cpu.lastResult = (operand + 1) & 0xff; break;
      /* DEC */ case 0xc6: case 0xce: case 0xd6: case 0xde: result = cpu.lastResult = (operand - 1) & 0xff; break;
      /* ASL */ case 0x06: case 0x0e: case 0x16: case 0x1e: result = cpu.shiftLeft(operand, 0); break;
      /* ROL */ case 0x26: case 0x2e: case 0x36: case 0x3e: result = cpu.shiftLeft(operand, cpu.carryBit); break;
      /* LSR */ case 0x46: case 0x4e: case 0x56: case 0x5e: result = cpu.shiftRight(operand, 0); break;
      /* ROR */ case 0x66: case 0x6e: case 0x76: case 0x7e: result = cpu.shiftRight(operand, cpu.carryBit); break;
      /* ASL */ case 0x0a: cpu.a = cpu.shiftLeft(cpu.a, 0); break;
      /* ROL */ case 0x2a: cpu.a = cpu.shiftLeft(cpu.a, cpu.carryBit); break;
      /* LSR */ case 0x4a: cpu.a = cpu.shiftRight(cpu.a, 0); break;
      /* ROR */ case 0x6a: cpu.a = cpu.shiftRight(cpu.a, cpu.carryBit); break;

      /* INX */ case 0xe8: cpu.x = cpu.lastResult = (cpu.x + 1) & 0xff; break;
      /* INY */ case 0xc8: cpu.y = cpu.lastResult = (cpu.y + 1) & 0xff; break;
      /* DEX */ case 0xca: cpu.x = cpu.lastResult = (cpu.x - 1) & 0xff; break;
      /* DEY */ case 0x88: cpu.y = cpu.lastResult = (cpu.y - 1) & 0xff; break;
      /* TAX */ case 0xaa: cpu.x = cpu.lastResult = cpu.a; break;
      /* TAY */ case 0xa8: cpu.y = cpu.lastResult = cpu.a; break;
      /* TXA */ case 0x8a: cpu.a = cpu.lastResult = cpu.x; break;
      /* TYA */ case 0x98: cpu.a = cpu.lastResult = cpu.y; break;
      /* TSX */ case 0xba: cpu.x = cpu.lastResult = cpu.sp; break;
      /* TXS */ case 0x9a: cpu.sp = cpu.x; break;
      /* PHA */ case 0x48: cpu.push(cpu.a); break;
      /* PHP */ case 0x08: cpu.push(cpu.status); break;
      /* PLA */ case 0x68: cpu.a = cpu.lastResult = cpu.pull(); break;
      /* PLP */ case 0x28: cpu.status = cpu.pull(); break;

      /* CLC */ case 0x18: cpu.carryBit = 0; break;
      /* SEC */ case 0x38: cpu.carryBit = 1; break;
      /* CLI */ case 0x58: cpu.interruptsOff = false; break;
      /* SEI */ case 0x78: cpu.interruptsOff = true; break;
      /* CLD */ case 0xd8: cpu.decimal = false; break;
      /* SED */ case 0xf8: cpu.decimal = true; break;
      /* CLV */ case 0xb8: cpu.overflow = false; break;

      /* BPL */ case 0x10: branches = cpu.lastResult < 0x80; break;
      /* BMI */ case 0x30: branches = cpu.lastResult >= 0x80; break;
      /* BVC */ case 0x50: branches = !cpu.overflow; break;
      /* BVS */ case 0x70: branches = cpu.overflow; break;
      /* BCC */ case 0x90: branches = cpu.carryBit === 0; break;
      /* BCS */ case 0xb0: branches = cpu.carryBit === 1; break;
      /* BNE */ case 0xd0: branches = (cpu.lastResult & 0xff) !== 0; break;
      /* BEQ */ case 0xf0: branches = (cpu.lastResult & 0xff) === 0; break;
      /* JMP */ case 0x4c: pc = address; break;
      /* JMP */ case 0x6c: pc = cpu.pointerAt(address); break;
      /* JSR */ case 0x20: cpu.pushWord(pc - 1); pc = address; break;
      /* RTS */ case 0x60: pc = (cpu.pullWord() + 1) & 0xffff; break;
      /* RTI */ case 0x40: cpu.status = cpu.pull(); pc = cpu.pullWord(); break;
      /* BRK */ case 0x00: pc = cpu.takeBreak(pc + 1); break;
    }
    if (result >= 0) bus.write(address, result);
    else if (branches) {
      spent += (pc ^ address) > 0xff ? 2 : 1;
      pc = address;
    }
  }

  cpu.pc = pc;
  bus.cycles = start + spent;
  return spent >= budget;
}
