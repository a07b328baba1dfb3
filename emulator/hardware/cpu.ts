import { IO_PAGE, ROM_START } from './address-space.ts';
import { INSTRUCTIONS, MODES } from './instructions.ts';
import { Registers } from './registers.ts';
import { BREAK_VECTOR } from './rom.ts';

/** Zero for an undocumented opcode. */
const CYCLES = Uint8Array.from(INSTRUCTIONS, (instruction) => instruction?.cycles ?? 0);
const MODE_NUMBERS = Uint8Array.from(INSTRUCTIONS, (instruction) => MODES.indexOf(instruction?.mode ?? 'implied'));
const READS_OPERAND = INSTRUCTIONS.map((instruction) => !/^(ST|J)/.test(instruction?.mnemonic ?? ''));
const IMMEDIATE = MODES.indexOf('immediate');
const INDIRECT = MODES.indexOf('indirect');
/** Short stretches let JavaScript engines optimize the whole of `runFor`, not just its loop. */
const LONGEST_STRETCH = 2000;

/** An NMOS 6502. */
export class Cpu extends Registers {
  /** Runs until the bus's clock reaches `deadline`, or stops with `pc` at an undocumented opcode or in the ROM. */
  run(deadline: number): 'trapped' | 'timeUp' {
    const { bus } = this;
    while (bus.cycles < deadline) {
      if (!this.runFor(Math.min(Math.ceil(deadline - bus.cycles), LONGEST_STRETCH) | 0)) return 'trapped';
    }
    return 'timeUp';
  }

  /** What BRK does, given the address two bytes past it. Returns the handler's address. */
  takeBreak(returnAddress: number): number {
    this.pushWord(returnAddress);
    this.push(this.status);
    this.interruptsOff = true;
    return this.pointerAt(BREAK_VECTOR);
  }

  /** A pointer's high byte comes from the same page as its low byte, as on the chip. */
  private pointerAt(address: number): number {
    return this.bus.read(address) | (this.bus.read((address & 0xff00) | ((address + 1) & 0xff)) << 8);
  }

  /** While it carries an index into the high byte, the chip reads the unfinished address, and devices notice. */
  private readBeforeCarry(low: number, now: number): void {
    this.bus.cycles = now;
    this.bus.read((IO_PAGE << 8) | (low & 0xff));
  }

  /** One function with literal cases, because only those compile to jump tables. False if it trapped. */
  private runFor(budget: number): boolean {
    const { bus } = this;
    const { memory, readOffsets } = bus;
    const start = bus.cycles;
    let pc = this.pc & 0xffff;
    let spent = 0;

    while (spent < budget) {
      const fetchAt = pc + readOffsets[pc >> 8];
      const opcode = memory[fetchAt];
      const cycles = CYCLES[opcode];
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
        /* zp,X    */ case 3: address = (low + this.x) & 0xff; break;
        /* zp,Y    */ case 4: address = (low + this.y) & 0xff; break;
        /* (zp,X)  */ case 8: address = this.pointerAt((low + this.x) & 0xff); break;
        /* (zp),Y  */ case 9: {
          const zeroPage = readOffsets[0];
          const sum = memory[zeroPage + low] + this.y;
          const high = memory[zeroPage + ((low + 1) & 0xff)];
          address = (sum + (high << 8)) & 0xffff;
          if (cycles === 5) spent += sum >> 8; // Only reads save the cycle that carries into the high byte.
          if (high === IO_PAGE && (cycles > 5 || sum > 0xff)) this.readBeforeCarry(sum, start + spent);
          break;
        }
        /* branch  */ case 11: address = (pc + 2 + ((low << 24) >> 24)) & 0xffff; break;
        default: { // The absolute modes and JMP's indirect one.
          const third = (pc + 2) & 0xffff;
          const sum = low + (mode === 6 ? this.x : mode === 7 ? this.y : 0);
          const high = memory[third + readOffsets[third >> 8]];
          address = (sum + (high << 8)) & 0xffff;
          if (cycles === 4) spent += sum >> 8;
          if (high === IO_PAGE && (mode === 6 || mode === 7) && (cycles > 4 || sum > 0xff)) {
            this.readBeforeCarry(sum, start + spent);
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
          this.a = this.lastResult = operand; break;
        /* ORA */ case 0x01: case 0x05: case 0x09: case 0x0d: case 0x11: case 0x15: case 0x19: case 0x1d:
          this.a = this.lastResult = this.a | operand; break;
        /* AND */ case 0x21: case 0x25: case 0x29: case 0x2d: case 0x31: case 0x35: case 0x39: case 0x3d:
          this.a = this.lastResult = this.a & operand; break;
        /* EOR */ case 0x41: case 0x45: case 0x49: case 0x4d: case 0x51: case 0x55: case 0x59: case 0x5d:
          this.a = this.lastResult = this.a ^ operand; break;
        /* ADC */ case 0x61: case 0x65: case 0x69: case 0x6d: case 0x71: case 0x75: case 0x79: case 0x7d:
          this.add(operand); break;
        /* SBC */ case 0xe1: case 0xe5: case 0xe9: case 0xed: case 0xf1: case 0xf5: case 0xf9: case 0xfd:
          this.subtract(operand); break;
        /* CMP */ case 0xc1: case 0xc5: case 0xc9: case 0xcd: case 0xd1: case 0xd5: case 0xd9: case 0xdd:
          this.compare(this.a, operand); break;
        /* CPX */ case 0xe0: case 0xe4: case 0xec: this.compare(this.x, operand); break;
        /* CPY */ case 0xc0: case 0xc4: case 0xcc: this.compare(this.y, operand); break;
        /* BIT */ case 0x24: case 0x2c: this.testBits(operand); break;
        /* LDX */ case 0xa2: case 0xa6: case 0xae: case 0xb6: case 0xbe: this.x = this.lastResult = operand; break;
        /* LDY */ case 0xa0: case 0xa4: case 0xac: case 0xb4: case 0xbc: this.y = this.lastResult = operand; break;
        /* STA */ case 0x81: case 0x85: case 0x8d: case 0x91: case 0x95: case 0x99: case 0x9d: result = this.a; break;
        /* STX */ case 0x86: case 0x8e: case 0x96: result = this.x; break;
        /* STY */ case 0x84: case 0x8c: case 0x94: result = this.y; break;

        /* INC */ case 0xe6: case 0xee: case 0xf6: case 0xfe: result = this.lastResult = (operand + 1) & 0xff; break;
        /* DEC */ case 0xc6: case 0xce: case 0xd6: case 0xde: result = this.lastResult = (operand - 1) & 0xff; break;
        /* ASL */ case 0x06: case 0x0e: case 0x16: case 0x1e: result = this.shiftLeft(operand, 0); break;
        /* ROL */ case 0x26: case 0x2e: case 0x36: case 0x3e: result = this.shiftLeft(operand, this.carryBit); break;
        /* LSR */ case 0x46: case 0x4e: case 0x56: case 0x5e: result = this.shiftRight(operand, 0); break;
        /* ROR */ case 0x66: case 0x6e: case 0x76: case 0x7e: result = this.shiftRight(operand, this.carryBit); break;
        /* ASL */ case 0x0a: this.a = this.shiftLeft(this.a, 0); break;
        /* ROL */ case 0x2a: this.a = this.shiftLeft(this.a, this.carryBit); break;
        /* LSR */ case 0x4a: this.a = this.shiftRight(this.a, 0); break;
        /* ROR */ case 0x6a: this.a = this.shiftRight(this.a, this.carryBit); break;

        /* INX */ case 0xe8: this.x = this.lastResult = (this.x + 1) & 0xff; break;
        /* INY */ case 0xc8: this.y = this.lastResult = (this.y + 1) & 0xff; break;
        /* DEX */ case 0xca: this.x = this.lastResult = (this.x - 1) & 0xff; break;
        /* DEY */ case 0x88: this.y = this.lastResult = (this.y - 1) & 0xff; break;
        /* TAX */ case 0xaa: this.x = this.lastResult = this.a; break;
        /* TAY */ case 0xa8: this.y = this.lastResult = this.a; break;
        /* TXA */ case 0x8a: this.a = this.lastResult = this.x; break;
        /* TYA */ case 0x98: this.a = this.lastResult = this.y; break;
        /* TSX */ case 0xba: this.x = this.lastResult = this.sp; break;
        /* TXS */ case 0x9a: this.sp = this.x; break;
        /* PHA */ case 0x48: this.push(this.a); break;
        /* PHP */ case 0x08: this.push(this.status); break;
        /* PLA */ case 0x68: this.a = this.lastResult = this.pull(); break;
        /* PLP */ case 0x28: this.status = this.pull(); break;

        /* CLC */ case 0x18: this.carryBit = 0; break;
        /* SEC */ case 0x38: this.carryBit = 1; break;
        /* CLI */ case 0x58: this.interruptsOff = false; break;
        /* SEI */ case 0x78: this.interruptsOff = true; break;
        /* CLD */ case 0xd8: this.decimal = false; break;
        /* SED */ case 0xf8: this.decimal = true; break;
        /* CLV */ case 0xb8: this.overflow = false; break;

        /* BPL */ case 0x10: branches = this.lastResult < 0x80; break;
        /* BMI */ case 0x30: branches = this.lastResult >= 0x80; break;
        /* BVC */ case 0x50: branches = !this.overflow; break;
        /* BVS */ case 0x70: branches = this.overflow; break;
        /* BCC */ case 0x90: branches = this.carryBit === 0; break;
        /* BCS */ case 0xb0: branches = this.carryBit === 1; break;
        /* BNE */ case 0xd0: branches = (this.lastResult & 0xff) !== 0; break;
        /* BEQ */ case 0xf0: branches = (this.lastResult & 0xff) === 0; break;
        /* JMP */ case 0x4c: pc = address; break;
        /* JMP */ case 0x6c: pc = this.pointerAt(address); break;
        /* JSR */ case 0x20: this.pushWord(pc - 1); pc = address; break;
        /* RTS */ case 0x60: pc = (this.pullWord() + 1) & 0xffff; break;
        /* RTI */ case 0x40: this.status = this.pull(); pc = this.pullWord(); break;
        /* BRK */ case 0x00: pc = this.takeBreak(pc + 1); break;
      }
      if (result >= 0) bus.write(address, result);
      else if (branches) {
        spent += (pc ^ address) > 0xff ? 2 : 1;
        pc = address;
      }
    }

    this.pc = pc;
    bus.cycles = start + spent;
    return spent >= budget;
  }
}
