// The enhanced Monitor's mini-assembler: `300:LDA #1` assembles at an address, and a leading space at the next one.
import { INSTRUCTIONS, type Mode, OPERAND_LENGTHS } from '../../hardware/instructions.ts';
import { characterOf, codeOf, upperCase } from '../characters.ts';
import { readLine } from '../line-editor.ts';
import type { Machine, Routine } from '../machine.ts';
import { bell, printReturn, printSpaces, printText } from '../output.ts';
import { moveUp } from '../text-window.ts';
import { INPUT_BUFFER, PROGRAM_COUNTER, PROMPT } from '../zero-page.ts';
import { listInstructions, OPERAND_PATTERNS } from './disassembler.ts';

const READING_CYCLES = 2600;
const OPCODE_CYCLES = 233;

/** The longest start of an operand that has some addressing mode's punctuation, spaces apart. */
const OPERAND = /^ *(#)? *(\()? *\$? *([\dA-F]*) *(, *X)? *(\))? *(, *Y)? */;

/** The bytes of the instruction, or else the place to mark: at a wrong mnemonic, or just before a wrong operand's end. */
function encode(machine: Machine, text: string, address: number): number[] | number {
  const [letters = ''] = /^(?: *[^ ]){3}/.exec(text) ?? [];
  if (!letters) return text.length;
  const stray = letters.search(/[^ A-Z]/);
  if (stray >= 0) return stray;
  const [operand, ...parts] = OPERAND.exec(text.slice(letters.length)) ?? [''];
  const end = letters.length + operand.length;
  if (end < text.length && text[end] !== ';') return end - 1;
  const mnemonic = letters.replaceAll(' ', '');
  const digits = parts[2];
  const value = Number.parseInt(digits.slice(-4) || '0', 16);
  const pattern = parts
    .map((part, index) => (index === 2 ? part && '$' : part))
    .join('')
    .replaceAll(' ', '');
  const operandIn = (mode: Mode): number[] | undefined => {
    const offset = value - address - 2;
    if (mode === 'relative') return offset >= -0x80 && offset < 0x80 ? [offset & 0xff] : undefined;
    const length = OPERAND_LENGTHS[mode];
    return length === 2 || value <= 0xff ? [value & 0xff, value >> 8].slice(0, length) : undefined;
  };
  const encodings = INSTRUCTIONS.flatMap((instruction, opcode) => {
    const fits = instruction?.mnemonic === mnemonic && OPERAND_PATTERNS[instruction.mode] === pattern;
    const bytes = fits && operandIn(instruction.mode);
    return bytes ? [[opcode, ...bytes]] : [];
  });
  const bytes = encodings.sort((one, other) => one.length - other.length).at(0);
  // The ROM tries the opcodes from $FF down, and goes round again if a short operand will not do.
  const branch = INSTRUCTIONS.findIndex((known) => known?.mode === 'relative' && known.mnemonic === mnemonic);
  const last = bytes?.[0] ?? (branch >= 0 ? branch : undefined);
  const goesRoundAgain = digits !== '' && value <= 0xff && (last === undefined || bytes?.length === 3);
  machine.charge(OPCODE_CYCLES * ((last === undefined ? 0x100 : -last & 0xff) + (goesRoundAgain ? 0x100 : 0)));
  return bytes ?? end - 1;
}

/** Gives the place of a mistake, if there is one. */
function assemble(machine: Machine, line: string): number | undefined {
  const { bus } = machine;
  const [digits = ''] = /^[\dA-F]*/.exec(line) ?? [];
  if (line[digits.length] !== (digits ? ':' : ' ')) return digits.length;
  if (digits) bus.setWord(PROGRAM_COUNTER, Number.parseInt(digits.slice(-4), 16));
  const address = bus.word(PROGRAM_COUNTER);
  const bytes = encode(machine, line.slice(digits.length + 1), address);
  machine.charge(READING_CYCLES);
  if (typeof bytes === 'number') return digits.length + 1 + bytes;
  for (const [offset, byte] of bytes.entries()) bus.write((address + offset) & 0xffff, byte);
  return undefined;
}

/** An empty line ends it. */
export function* runAssembler(machine: Machine): Routine {
  const { ram } = machine;
  for (;;) {
    ram[PROMPT] = codeOf('!');
    yield* printReturn(machine);
    const length = yield* readLine(machine, 'monitor');
    if (length === 0) return;
    const typed = ram.subarray(INPUT_BUFFER, INPUT_BUFFER + length);
    const mistake = assemble(machine, Array.from(typed, (code) => characterOf(upperCase(code))).join(''));
    if (mistake === undefined) {
      // The listing takes the place of the line that was typed.
      yield* printSpaces(machine, 3);
      moveUp(machine);
      moveUp(machine);
      yield* listInstructions(machine, 1);
    } else {
      yield* printSpaces(machine, mistake + 1);
      yield* printText(machine, '^');
      yield* bell(machine);
    }
  }
}
