import { INSTRUCTIONS, type Mode, OPERAND_LENGTHS } from '../../hardware/instructions.ts';
import { hex } from '../characters.ts';
import type { Machine, Routine } from '../machine.ts';
import { printHex, printSpaces, printText } from '../output.ts';
import { OPERAND_LENGTH, PROGRAM_COUNTER } from '../zero-page.ts';
import { printAddressLine } from './examine.ts';

export const LISTING_LINES = 20;
const BYTES_FIELD_WIDTH = 12;

/** How each mode's operand reads, with `$` standing for the value. */
export const OPERAND_PATTERNS: Readonly<Partial<Record<Mode, string>>> = {
  implied: '',
  immediate: '#$',
  zeroPage: '$',
  zeroPageX: '$,X',
  zeroPageY: '$,Y',
  absolute: '$',
  absoluteX: '$,X',
  absoluteY: '$,Y',
  indirectX: '($,X)',
  indirectY: '($),Y',
  indirect: '($)',
  relative: '$',
};

/** Even the enhanced Monitor knows only the 6502's instructions. */
function decode(opcode: number): { mnemonic: string; mode: Mode } {
  return INSTRUCTIONS[opcode] ?? { mnemonic: '???', mode: 'implied' };
}

export function opcodeToList({ bus }: Machine): number {
  return bus.read(bus.word(PROGRAM_COUNTER));
}

export function noteOperandLength(machine: Machine, opcode: number): void {
  machine.ram[OPERAND_LENGTH] = OPERAND_LENGTHS[decode(opcode).mode];
  machine.cpu.y = 0;
  machine.charge(100);
}

export function* startListingLine(machine: Machine): Routine {
  yield* printAddressLine(machine, machine.bus.word(PROGRAM_COUNTER));
  yield* printSpaces(machine, 3);
  noteOperandLength(machine, opcodeToList(machine));
}

export function* listInstruction(machine: Machine): Routine {
  const { bus } = machine;
  yield* startListingLine(machine);
  const address = bus.word(PROGRAM_COUNTER);
  const { mnemonic, mode } = decode(opcodeToList(machine));
  const length = OPERAND_LENGTHS[mode];
  const pattern = OPERAND_PATTERNS[mode] ?? '';
  const bytes = Array.from({ length: length + 1 }, (_, index) => bus.read((address + index) & 0xffff));
  for (const byte of bytes) {
    yield* printHex(machine, byte, 2);
    yield* printSpaces(machine, 1);
  }
  yield* printSpaces(machine, BYTES_FIELD_WIDTH - 3 * bytes.length);
  const [, low = 0, high = 0] = bytes;
  const value =
    mode === 'relative' ? hex((address + 2 + ((low << 24) >> 24)) & 0xffff, 4) : hex(low | (high << 8), 2 * length);
  machine.charge(600);
  yield* printText(machine, `${mnemonic}   ${pattern.replace('$', () => `$${value}`)}`);
}

/** PCADJ */
export function nextInstructionAddress({ bus, ram }: Machine): number {
  return (bus.word(PROGRAM_COUNTER) + ((ram[OPERAND_LENGTH] << 24) >> 24) + 1) & 0xffff;
}

export function* listInstructions(machine: Machine, count: number): Routine {
  for (let left = count || 0x100; left > 0; left--) {
    yield* listInstruction(machine);
    machine.bus.setWord(PROGRAM_COUNTER, nextInstructionAddress(machine));
    if (machine.outOfTime) yield;
  }
}
