// Routines that work on FAC, the accumulator at $9D, and ARG at $A5.
import { entryTable } from '../../firmware/entries/entry.ts';
import type { Applesoft } from '../applesoft.ts';
import { requireType } from '../code/expressions.ts';
import { publishValue, takeValue } from '../memory/accumulator.ts';
import * as numbers from '../numbers/index.ts';
import { toByte, toSubscript } from '../operations/operands.ts';
import { spellNumber } from '../operations/strings.ts';
import * as zero from '../zero-page.ts';
import { addressInAY, type Entry, setAY, showCharacter } from './registers.ts';

type Binary = (left: number, right: number) => number;

/** TEMP1 and TEMP2, which hold a packed number each. */
const FIRST_TEMPORARY = 0x93;
const SECOND_TEMPORARY = 0x98;
const MOVE_CYCLES = 80;

const fac = ({ ram }: Applesoft): number => numbers.readAccumulator(ram, zero.ACCUMULATOR);
const arg = ({ ram }: Applesoft): number => numbers.readAccumulator(ram, zero.ARGUMENT);

/** It is read as the 6502 would read it, since it may be one of the ROM's constants. */
function operand(basic: Applesoft): number {
  const bytes = new Uint8Array(5).map((_, offset) => basic.bus.read((addressInAY(basic) + offset) & 0xffff));
  return numbers.load(new DataView(bytes.buffer), 0);
}

function giving(compute: (basic: Applesoft) => number): Entry['run'] {
  return (basic) => {
    basic.number = compute(basic);
    publishValue(basic, 'number');
    basic.cpu.a = basic.cpu.setFlagsFrom(basic.ram[zero.ACCUMULATOR]);
    basic.machine.charge(MOVE_CYCLES);
  };
}

const unary = (operation: (x: number) => number): Entry['run'] => giving((basic) => operation(fac(basic)));
const withArg = (operation: Binary): Entry['run'] => giving((basic) => operation(arg(basic), fac(basic)));
const withMemory = (operation: Binary): Entry['run'] => giving((basic) => operation(loadArg(basic), fac(basic)));

function setArg(basic: Applesoft, number: number): number {
  numbers.writeAccumulator(basic.ram, zero.ARGUMENT, number);
  basic.cpu.a = basic.cpu.setFlagsFrom(basic.ram[zero.ACCUMULATOR]);
  return number;
}

function loadArg(basic: Applesoft): number {
  return setArg(basic, operand(basic));
}

function storingAt(address: (basic: Applesoft) => number): Entry['run'] {
  return giving((basic) => {
    basic.bus.noteWritten(address(basic), address(basic) + 5);
    return numbers.store(basic.view, address(basic), fac(basic));
  });
}

/** The integer takes the mantissa's place, high byte first. */
function setInteger(basic: Applesoft, integer: number): number {
  basic.view.setInt32(zero.ACCUMULATOR + 1, integer);
  basic.machine.charge(MOVE_CYCLES);
  return integer;
}

function convertByte(basic: Applesoft): void {
  const byte = setInteger(basic, toByte(fac(basic)));
  showCharacter(basic);
  basic.cpu.x = byte;
}

function convertAddress(basic: Applesoft): void {
  const address = setInteger(basic, numbers.toAddress(fac(basic)));
  basic.bus.setWord(zero.LAST_ADDRESS, address);
  basic.cpu.a = address >> 8;
  basic.cpu.y = basic.cpu.setFlagsFrom(address & 0xff);
}

function showSign({ cpu }: Applesoft, sign: number): void {
  cpu.a = cpu.setFlagsFrom(sign & 0xff);
}

function readText(basic: Applesoft): number {
  const { value, end } = numbers.readNumber(basic.ram, basic.textPointer);
  basic.textPointer = end;
  return value;
}

function spell(basic: Applesoft): void {
  basic.number = fac(basic);
  spellNumber(basic, zero.NUMBER_TEXT);
  setAY(basic, zero.NUMBER_TEXT);
}

// biome-ignore format: a table
export const ARITHMETIC_ENTRIES: readonly Entry[] = entryTable<Applesoft>([
  [0xdd6a, 'CHKNUM', 'TYPE MISMATCH unless the last value is a number.', (basic) => requireType(takeValue(basic), 'number')],
  [0xdd6c, 'CHKSTR', 'TYPE MISMATCH unless the last value is a string.', (basic) => requireType(takeValue(basic), 'string')],
  [0xdd6d, 'CHKVAL', 'CHKSTR if carry is set, else CHKNUM.', (basic) => requireType(takeValue(basic), basic.cpu.carry ? 'string' : 'number')],
  [0xe108, 'MKINT', 'As AYINT, refusing a negative number.', (basic) => void setInteger(basic, toSubscript(fac(basic), 0))],
  [0xe10c, 'AYINT', 'FAC as a signed integer in $A0 (high) and $A1.', (basic) => void setInteger(basic, numbers.toInteger(fac(basic)))],
  [0xe2f2, 'GIVAYF', 'FAC = the signed integer in A (high) and Y.', giving(({ cpu }) => ((cpu.a << 24) >> 16) | cpu.y)],
  [0xe301, 'SNGFLT', 'FAC = Y, unsigned.', giving(({ cpu }) => cpu.y)],
  [0xe6fb, 'CONINT', 'FAC, from 0 to 255, into X.', convertByte],
  [0xe752, 'GETADR', 'FAC as an address in $50, and in A (high) and Y.', convertAddress],
  [0xe7a0, 'FADDH', 'FAC = FAC + 1/2.', unary((x) => numbers.add(0.5, x))],
  [0xe7a7, 'FSUB', 'FAC = the number at A (low), Y, minus FAC.', withMemory(numbers.subtract)],
  [0xe7aa, 'FSUBT', 'FAC = ARG - FAC.', withArg(numbers.subtract)],
  [0xe7be, 'FADD', 'FAC = the number at A (low), Y, plus FAC.', withMemory(numbers.add)],
  [0xe7c1, 'FADDT', 'FAC = ARG + FAC.', withArg(numbers.add)],
  [0xe84e, 'ZEROFAC', 'FAC = 0.', giving(() => 0)],
  [0xe941, 'LOG', 'FAC = LOG(FAC).', unary(numbers.log)],
  [0xe97f, 'FMULT', 'FAC = the number at A (low), Y, times FAC.', withMemory(numbers.multiply)],
  [0xe982, 'FMULTT', 'FAC = ARG * FAC.', withArg(numbers.multiply)],
  [0xe9e3, 'CONUPK', 'ARG = the number at A (low), Y.', (basic) => void loadArg(basic)],
  [0xea39, 'MUL10', 'FAC = FAC * 10.', unary(numbers.timesTen)],
  [0xea55, 'DIV10', 'FAC = ABS(FAC) / 10.', unary((x) => numbers.tenth(Math.abs(x)))],
  [0xea66, 'FDIV', 'FAC = the number at A (low), Y, divided by FAC.', withMemory(numbers.divide)],
  [0xea69, 'FDIVT', 'FAC = ARG / FAC.', withArg(numbers.divide)],
  [0xeaf9, 'MOVFM', 'FAC = the number at A (low), Y.', giving(operand)],
  [0xeb1e, 'MOV2F', 'Rounds FAC and packs it at $98.', storingAt(() => SECOND_TEMPORARY)],
  [0xeb21, 'MOV1F', 'Rounds FAC and packs it at $93.', storingAt(() => FIRST_TEMPORARY)],
  [0xeb23, 'MOVML', 'Rounds FAC and packs it at X in the zero page.', storingAt(({ cpu }) => cpu.x)],
  [0xeb27, 'SETFOR', 'Rounds FAC and packs it where $85 points.', storingAt(({ bus }) => bus.word(zero.ASSIGNED_VARIABLE))],
  [0xeb2b, 'MOVMF', 'Rounds FAC and packs it at X (low), Y.', storingAt(({ cpu }) => cpu.x | (cpu.y << 8))],
  [0xeb53, 'MOVFA', 'FAC = ARG.', giving(arg)],
  [0xeb63, 'MOVAF', 'Rounds FAC, and copies it to ARG.', giving((basic) => setArg(basic, numbers.round(fac(basic))))],
  [0xeb72, 'ROUND', 'Rounds FAC to 32 bits.', unary(numbers.round)],
  [0xeb82, 'SIGN', "FAC's sign in A: 1, 0 or $FF.", (basic) => showSign(basic, Math.sign(fac(basic)))],
  [0xeb90, 'SGN', 'FAC = SGN(FAC).', unary(Math.sign)],
  [0xeb93, 'FLOAT', 'FAC = A, signed.', giving(({ cpu }) => (cpu.a << 24) >> 24)],
  [0xebaf, 'ABS', 'FAC = ABS(FAC).', unary(Math.abs)],
  [0xebb2, 'FCOMP', 'A is 1, 0 or $FF as FAC is above, at or below the number at A (low), Y.', (basic) => showSign(basic, -numbers.compare(operand(basic), fac(basic)))],
  [0xebf2, 'QINT', 'FAC as a 32-bit integer in $9E to $A1, high byte first.', (basic) => void setInteger(basic, numbers.floor(fac(basic)))],
  [0xec23, 'INT', 'FAC = INT(FAC).', unary(numbers.floor)],
  [0xec4a, 'FIN', 'FAC = the number written at the text pointer.', giving(readText)],
  [0xed34, 'FOUT', "Writes FAC's text at $100, ending in a zero; A (low), Y point to it.", spell],
  [0xee8d, 'SQR', 'FAC = SQR(FAC).', unary(numbers.sqr)],
  [0xee97, 'FPWRT', 'FAC = ARG ^ FAC.', withArg(numbers.power)],
  [0xeed0, 'NEGOP', 'FAC = -FAC.', unary((x) => -x)],
  [0xef09, 'EXP', 'FAC = EXP(FAC).', unary(numbers.exp)],
  [0xefae, 'RND', 'FAC = RND(FAC).', giving((basic) => numbers.random(basic.ram, fac(basic)))],
  [0xefb4, 'RND+6', 'FAC = RND(X).', giving(({ cpu, ram }) => numbers.random(ram, cpu.x))],
  [0xefea, 'COS', 'FAC = COS(FAC).', unary(numbers.cos)],
  [0xeff1, 'SIN', 'FAC = SIN(FAC).', unary(numbers.sin)],
  [0xf03a, 'TAN', 'FAC = TAN(FAC).', unary(numbers.tan)],
  [0xf09e, 'ATN', 'FAC = ATN(FAC).', unary(numbers.atn)],
]);
