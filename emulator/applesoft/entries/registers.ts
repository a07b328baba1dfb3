// The conventions by which Applesoft's routines pass things in the 6502's registers.
import type { EntryPoint } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { endsStatement, isDigit } from '../characters.ts';
import { TextReader } from '../text-reader.ts';

export type Entry = EntryPoint<Applesoft>;

/** The address whose low byte is in A and high byte in Y. */
export function addressInAY({ cpu }: Applesoft): number {
  return cpu.a | (cpu.y << 8);
}

export function setAY({ cpu }: Applesoft, address: number): void {
  cpu.a = address & 0xff;
  cpu.y = cpu.setFlagsFrom((address >> 8) & 0xff);
}

export function setXY({ cpu }: Applesoft, address: number): void {
  cpu.x = address & 0xff;
  cpu.y = (address >> 8) & 0xff;
}

/** CHRGOT: the character in A, carry clear for a digit, zero set at the end of a statement. */
export function showCharacter(basic: Applesoft): void {
  const { cpu } = basic;
  const text = new TextReader(basic.ram, basic.textPointer);
  cpu.a = cpu.setFlagsFrom(text.current);
  cpu.zero = endsStatement(cpu.a);
  cpu.carry = !isDigit(cpu.a);
  basic.textPointer = text.at;
}
