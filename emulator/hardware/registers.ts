import type { Bus } from './bus.ts';

const STACK = 0x100;
/** Bits 4 and 5 of the status byte, which PHP and BRK always push as ones. */
const PUSHED_BITS = 0x30;

/** The 6502's registers, with the stack and the arithmetic that acts on them. */
export class Registers {
  a = 0;
  x = 0;
  y = 0;
  sp = 0xff;
  pc = 0;
  carry = false;
  zero = false;
  negative = false;
  overflow = false;
  decimal = false;
  interruptsOff = true;
  protected readonly bus: Bus;

  constructor(bus: Bus) {
    this.bus = bus;
  }

  get status(): number {
    const high = (+this.negative << 7) | (+this.overflow << 6) | PUSHED_BITS;
    return high | (+this.decimal << 3) | (+this.interruptsOff << 2) | (+this.zero << 1) | +this.carry;
  }

  set status(bits: number) {
    this.negative = (bits & 0x80) !== 0;
    this.overflow = (bits & 0x40) !== 0;
    this.decimal = (bits & 0x08) !== 0;
    this.interruptsOff = (bits & 0x04) !== 0;
    this.zero = (bits & 0x02) !== 0;
    this.carry = (bits & 0x01) !== 0;
  }

  /** Sets the zero and negative flags as loading `byte` would, and returns it. */
  setFlagsFrom(byte: number): number {
    this.zero = byte === 0;
    this.negative = byte > 0x7f;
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

  compare(register: number, operand: number): void {
    this.carry = register >= operand;
    this.setFlagsFrom((register - operand) & 0xff);
  }

  protected testBits(operand: number): void {
    this.zero = (this.a & operand) === 0;
    this.negative = operand > 0x7f;
    this.overflow = (operand & 0x40) !== 0;
  }

  protected shiftLeft(byte: number, bitIn: boolean): number {
    this.carry = byte > 0x7f;
    return this.setFlagsFrom(((byte << 1) & 0xff) | (bitIn ? 1 : 0));
  }

  protected shiftRight(byte: number, bitIn: boolean): number {
    this.carry = (byte & 1) !== 0;
    return this.setFlagsFrom((byte >> 1) | (bitIn ? 0x80 : 0));
  }

  protected add(operand: number): void {
    if (this.decimal) this.addDecimal(operand);
    else this.addBinary(operand);
  }

  protected subtract(operand: number): void {
    if (this.decimal) this.subtractDecimal(operand);
    else this.addBinary(operand ^ 0xff);
  }

  private addBinary(operand: number): void {
    const sum = this.a + operand + (this.carry ? 1 : 0);
    this.overflow = ((this.a ^ sum) & (operand ^ sum) & 0x80) !== 0;
    this.carry = sum > 0xff;
    this.a = this.setFlagsFrom(sum & 0xff);
  }

  /** The NMOS chip takes Z from the binary sum, and N and V from the sum before its high digit is corrected. */
  private addDecimal(operand: number): void {
    const { a } = this;
    const units = (a & 0x0f) + (operand & 0x0f) + +this.carry;
    const sum = (a & 0xf0) + (operand & 0xf0) + (units > 9 ? ((units + 6) & 0x0f) + 0x10 : units);
    this.addBinary(operand);
    this.negative = (sum & 0x80) !== 0;
    this.overflow = ((a ^ sum) & (operand ^ sum) & 0x80) !== 0;
    this.carry = sum >= 0xa0;
    this.a = (this.carry ? sum + 0x60 : sum) & 0xff;
  }

  /** All four flags are those of the binary difference. */
  private subtractDecimal(operand: number): void {
    const units = (this.a & 0x0f) - (operand & 0x0f) - +!this.carry;
    const difference = (this.a & 0xf0) - (operand & 0xf0) + (units < 0 ? ((units - 6) & 0x0f) - 0x10 : units);
    this.addBinary(operand ^ 0xff);
    this.a = (difference < 0 ? difference - 0x60 : difference) & 0xff;
  }
}
