// Routines that read the program's text from the text pointer on.
import { entryTable } from '../../firmware/entries/entry.ts';
import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { CLOSE, COMMA, isLetter, OPEN } from '../characters.ts';
import { byteArgument, loresPair } from '../code/arguments.ts';
import { execute } from '../code/execute.ts';
import { expression, literal, numericExpression, parenthesized } from '../code/expressions.ts';
import { formulaAt, type Rule } from '../code/formulas.ts';
import { destination } from '../code/references.ts';
import { showProgress, type Translator, type ValueType } from '../code/translator.ts';
import { COST } from '../costs.ts';
import { fail } from '../errors.ts';
import { publishValue } from '../memory/accumulator.ts';
import { KIND_BITS, kindOfName } from '../memory/names.ts';
import { assignment } from '../statements/assignment.ts';
import { hiresPoint } from '../statements/graphics.ts';
import { print } from '../statements/print.ts';
import { list } from '../statements/program.ts';
import { addressAndByte, popAddress } from '../statements/system.ts';
import { withArray } from '../statements/tape.ts';
import { endOfLine, endOfStatement, TextReader } from '../text-reader.ts';
import * as zero from '../zero-page.ts';
import { type Entry, setAY, setXY, showCharacter } from './registers.ts';

/** Runs the text as `rule` reads it, and leaves the text pointer after it. */
export function reading(rule: Rule, finish?: (basic: Applesoft) => void): (basic: Applesoft) => Routine {
  const wholeRule: Rule = (t) => {
    // The caller's JSR is on the stack already.
    t.depth = -2;
    rule(t);
    t.emit(showProgress);
  };
  return function* (basic) {
    yield* execute(basic, formulaAt(basic, basic.textPointer, wholeRule));
    showCharacter(basic);
    finish?.(basic);
  };
}

function value(rule: (t: Translator) => ValueType): Entry['run'] {
  return reading((t) => {
    const type = rule(t);
    t.emit((basic) => publishValue(basic, type));
  });
}

function numericValue(t: Translator): ValueType {
  numericExpression(t);
  return 'number';
}

function quotedValue(t: Translator): ValueType {
  literal(t);
  return 'string';
}

function byteInX(basic: Applesoft): void {
  basic.cpu.x = basic.popWord();
  basic.view.setUint16(zero.RESULT_WORD, basic.cpu.x);
}

function byteAfter(skip: (t: Translator) => void): Entry['run'] {
  return reading((t) => {
    skip(t);
    byteArgument(t);
  }, byteInX);
}

function variable(t: Translator): void {
  const found = destination(t);
  t.emit((basic) => {
    const { bus, ram } = basic;
    basic.push(found.place.value);
    const kind = kindOfName(found.name);
    bus.setWord(zero.LAST_NAME, found.name);
    ram[zero.VALUE_TYPE] = kind === 'string' ? 0xff : 0;
    ram[zero.VALUE_TYPE + 1] = found.name & KIND_BITS.function;
  });
}

function showVariable(basic: Applesoft): void {
  const address = basic.popWord();
  basic.bus.setWord(zero.LAST_VARIABLE, address);
  setAY(basic, address);
}

function showAddressAndByte(basic: Applesoft): void {
  byteInX(basic);
  popAddress(basic);
}

function showLoresPair(basic: Applesoft): void {
  basic.cpu.x = basic.popWord();
  basic.ram[zero.FIRST_COORDINATE] = basic.popWord();
}

function showHiresPoint(basic: Applesoft): void {
  basic.cpu.a = basic.popWord();
  setXY(basic, basic.popWord());
}

function nextCharacter(basic: Applesoft): void {
  basic.textPointer++;
  basic.machine.charge(COST.character);
  showCharacter(basic);
}

function expect(basic: Applesoft, byte: number): void {
  if (basic.ram[basic.textPointer] !== byte) fail('SYNTAX');
  basic.cpu.y = 0;
  nextCharacter(basic);
}

function readLineNumber(basic: Applesoft): void {
  const text = new TextReader(basic.ram, basic.textPointer);
  basic.bus.setWord(zero.LAST_ADDRESS, text.lineNumber());
  basic.textPointer = text.at;
  showCharacter(basic);
}

function measure(basic: Applesoft, findEnd: typeof endOfLine): void {
  const end = findEnd(basic.ram, basic.textPointer);
  basic.cpu.y = end - basic.textPointer;
  basic.cpu.a = basic.ram[end] ?? 0;
  basic.cpu.zero = true;
}

function addY(basic: Applesoft): void {
  basic.textPointer += basic.cpu.y;
}

function skipStatement(basic: Applesoft): void {
  measure(basic, endOfStatement);
  addY(basic);
}

function testLetter({ cpu }: Applesoft): void {
  cpu.carry = isLetter(cpu.a);
}

const findArray = withArray(({ bus }, header) => void bus.setWord(zero.FOUND_ENTRY, header));

// biome-ignore format: a table
export const PARSING_ENTRIES: readonly Entry[] = entryTable<Applesoft>([
  [zero.NEXT_CHARACTER, 'CHRGET', 'Moves the text pointer on, then does CHRGOT.', nextCharacter],
  [zero.SAME_CHARACTER, 'CHRGOT', 'The character in A; carry clear for a digit, Z set at a statement end.', showCharacter],
  [0xd6a5, 'LIST', 'Does a LIST, with the range at the text pointer.', reading(list)],
  [0xd995, 'DATA', 'Moves the text pointer to the end of the statement.', skipStatement],
  [0xd998, 'ADDON', 'Adds Y to the text pointer.', addY],
  [0xd9a3, 'DATAN', 'The distance to the end of the statement, in Y.', (basic) => measure(basic, endOfStatement)],
  [0xd9a6, 'REMN', 'The distance to the end of the line, in Y.', (basic) => measure(basic, endOfLine)],
  [0xda0c, 'LINGET', 'Reads a line number into $50.', readLineNumber],
  [0xda46, 'LET', 'Does the assignment at the text pointer.', reading((t) => assignment(t))],
  [0xdad5, 'PRINT', 'Prints the list at the text pointer.', reading(print)],
  [0xdd67, 'FRMNUM', 'Evaluates a numeric expression into FAC.', value(numericValue)],
  [0xdd7b, 'FRMEVL', "Evaluates any expression. $11 is $FF for a string, and $A0 points to its descriptor.", value(expression)],
  [0xde81, 'STRTXT', 'Reads a string in quotes.', value(quotedValue)],
  [0xdeb2, 'PARCHK', 'Evaluates an expression in parentheses.', value(parenthesized)],
  [0xdeb8, 'CHKCLS', 'Requires a closing parenthesis, and steps past it.', (basic) => expect(basic, CLOSE)],
  [0xdebb, 'CHKOPN', 'Requires an opening parenthesis, and steps past it.', (basic) => expect(basic, OPEN)],
  [0xdebe, 'CHKCOM', 'Requires a comma, and steps past it.', (basic) => expect(basic, COMMA)],
  [0xdec0, 'SYNCHR', 'Requires the character or token in A, and steps past it.', (basic) => expect(basic, basic.cpu.a)],
  [0xdfe3, 'PTRGET', "Finds or creates a variable; its value's address is in A, Y and $83.", reading(variable, showVariable)],
  [0xe07d, 'ISLETC', 'Sets carry if A is a capital letter.', testLetter],
  [0xe6f5, 'GTBYTC', 'CHRGET, then GETBYT.', byteAfter((t) => t.advance())],
  [0xe6f8, 'GETBYT', 'Evaluates an expression from 0 to 255 into X.', reading(byteArgument, byteInX)],
  [0xe746, 'GETNUM', 'Reads an address into $50, a comma, and a byte into X.', reading(addressAndByte, showAddressAndByte)],
  [0xe74c, 'COMBYTE', 'CHKCOM, then GETBYT.', byteAfter((t) => t.expect(COMMA))],
  [0xf1ec, 'PLOTFNS', 'Reads two low-res coordinates into $F0 and X.', reading(loresPair, showLoresPair)],
  [0xf6b9, 'HFNS', 'Reads hi-res coordinates: the column in X (low) and Y, the row in A.', reading(hiresPoint, showHiresPoint)],
  [0xf7d9, 'GETARYPT', 'Finds the array named at the text pointer; $9B points to its header.', reading(findArray)],
]);
