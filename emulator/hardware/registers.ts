import { ROM_START } from './address-space.ts';
import type { Bus } from './bus.ts';
import { INSTRUCTIONS } from './instructions.ts';
import { BREAK_VECTOR } from './rom.ts';

export const STACK = 0x100;
/** Bits 4 and 5 of the status byte, which PHP and BRK always push as ones. */
const PUSHED_BITS = 0x30;

/** Lets the negative flag be on together with the zero flag, as no byte could have it. */
const NEGATIVE_TOO = 0x100;

/** The 6502's registers, with the stack and the arithmetic that acts on them. */
export class Registers {
  a = 0;
  x = 0;
  y = 0;
  sp = 0xff;
  pc = 0;
  /** 0 or 1. The busiest flags are kept as numbers, which are quicker to store and test than booleans. */
  carryBit = 0;
  /** Zero if the low byte is 0; negative if bit 7 or `NEGATIVE_TOO` is set. */
  lastResult = 1;
  overflow = false;
  decimal = false;
  interruptsOff = true;
  readonly bus: Bus;

  constructor(bus: Bus) {
    this.bus = bus;
  }

  get carry(): boolean {
    return this.carryBit === 1;
  }

  set carry(on: boolean) {
    this.carryBit = +on;
  }

  get zero(): boolean {
    return (this.lastResult & 0xff) === 0;
  }

  set zero(on: boolean) {
    this.lastResult = (this.negative ? NEGATIVE_TOO : 0) | +!on;
  }

  get negative(): boolean {
    return this.lastResult > 0x7f;
  }

  set negative(on: boolean) {
    this.lastResult = (on ? NEGATIVE_TOO : 0) | +!this.zero;
  }

  get status(): number {
    const { lastResult } = this;
    const high = (lastResult > 0x7f ? 0x80 : 0) | (+this.overflow << 6) | PUSHED_BITS;
    return high | (+this.decimal << 3) | (+this.interruptsOff << 2) | (lastResult & 0xff ? 0 : 2) | this.carryBit;
  }

  set status(bits: number) {
    this.lastResult = (bits & 0x80 ? NEGATIVE_TOO : 0) | (~bits & 0x02);
    this.overflow = (bits & 0x40) !== 0;
    this.decimal = (bits & 0x08) !== 0;
    this.interruptsOff = (bits & 0x04) !== 0;
    this.carryBit = bits & 0x01;
  }

  /** Sets the zero and negative flags as loading `byte` would, and returns it. */
  setFlagsFrom(byte: number): number {
    this.lastResult = byte;
    return byte;
  }

  push(byte: number): void {
    this.bus.write(STACK + this.sp, byte);
    this.sp = (this.sp - 1) & 0xff;
  }

  pull(): number {
    this.sp = (this.sp + 1) & 0xff;
    return this.bus.read(STACK + this.sp);
  }

  pushWord(word: number): void {
    this.push((word >> 8) & 0xff);
    this.push(word & 0xff);
  }

  pullWord(): number {
    return this.pull() | (this.pull() << 8);
  }

  /** Whether `pc` is where `runCode` stops. */
  get trapped(): boolean {
    const { bus, pc } = this;
    const fetchAt = pc + bus.readOffsets[pc >> 8];
    if (fetchAt >= ROM_START) return true;
    return !INSTRUCTIONS[bus.memory[fetchAt]] && (!bus.enhanced || bus.standsForCode(pc));
  }

  /** What BRK does, given the address two bytes past it. Returns the handler's address. */
  takeBreak(returnAddress: number): number {
    this.pushWord(returnAddress);
    this.push(this.status);
    this.interruptsOff = true;
    if (this.bus.enhanced) this.decimal = false;
    return this.pointerAt(BREAK_VECTOR);
  }

  /** A pointer's high byte comes from the same page as its low byte, as on the chip. */
  pointerAt(address: number): number {
    return this.bus.read(address) | (this.bus.read((address & 0xff00) | ((address + 1) & 0xff)) << 8);
  }

  compare(register: number, operand: number): void {
    const difference = 0x100 + register - operand;
    this.carryBit = difference >> 8;
    this.lastResult = difference & 0xff;
  }

  testBits(operand: number): void {
    this.lastResult = (this.a & operand) | (operand > 0x7f ? NEGATIVE_TOO : 0);
    this.overflow = (operand & 0x40) !== 0;
  }

  shiftLeft(byte: number, bitIn: number): number {
    this.carryBit = byte >> 7;
    return this.setFlagsFrom(((byte << 1) & 0xff) | bitIn);
  }

  shiftRight(byte: number, bitIn: number): number {
    this.carryBit = byte & 1;
    return this.setFlagsFrom((byte >> 1) | (bitIn << 7));
  }

  add(operand: number): void {
    if (this.decimal) this.addDecimal(operand);
    else this.addBinary(operand);
  }

  subtract(operand: number): void {
    if (this.decimal) this.subtractDecimal(operand);
    else this.addBinary(operand ^ 0xff);
  }

  /** The 65C02 spends one more on making N and Z true of a decimal result. */
  get decimalCycles(): number {
    return +(this.decimal && this.bus.enhanced);
  }

  private addBinary(operand: number): void {
    const sum = this.a + operand + this.carryBit;
    this.overflow = ((this.a ^ sum) & (operand ^ sum) & 0x80) !== 0;
    this.carryBit = sum >> 8;
    this.a = this.setFlagsFrom(sum & 0xff);
  }

  /** The NMOS chip takes Z from the binary sum, and N and V from the sum before its high digit is corrected. */
  private addDecimal(operand: number): void {
    const { a } = this;
    const units = (a & 0x0f) + (operand & 0x0f) + this.carryBit;
    const sum = (a & 0xf0) + (operand & 0xf0) + (units > 9 ? ((units + 6) & 0x0f) + 0x10 : units);
    this.addBinary(operand);
    this.negative = (sum & 0x80) !== 0;
    this.overflow = ((a ^ sum) & (operand ^ sum) & 0x80) !== 0;
    this.carry = sum >= 0xa0;
    this.a = (this.carry ? sum + 0x60 : sum) & 0xff;
    if (this.bus.enhanced) this.lastResult = this.a;
  }

  /** All four flags are those of the binary difference. */
  private subtractDecimal(operand: number): void {
    const units = (this.a & 0x0f) - (operand & 0x0f) - (1 - this.carryBit);
    const difference = (this.a & 0xf0) - (operand & 0xf0) + (units < 0 ? ((units - 6) & 0x0f) - 0x10 : units);
    this.addBinary(operand ^ 0xff);
    // The chips correct the digits in different orders, which shows only with digits above 9.
    const lowCorrected = this.bus.enhanced ? this.a - (units < 0 ? 6 : 0) : difference;
    this.a = (this.carry ? lowCorrected : lowCorrected - 0x60) & 0xff;
    if (this.bus.enhanced) this.lastResult = this.a;
  }
}
