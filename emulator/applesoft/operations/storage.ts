// An instruction's `address` is the variable's or the array's. If it is 0, the name in `detail` is looked up.
import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { dimensionArray, elementIndex, findOrCreateArray } from '../memory/arrays.ts';
import { elementSize, kindOfName } from '../memory/names.ts';
import { ABSENT_VALUE, assignString, NO_DESCRIPTOR } from '../memory/strings.ts';
import { elementsStart } from '../memory/tables.ts';
import { findOrCreateVariable, findVariable } from '../memory/variables.ts';
import { load, store, toStoredInteger, zeroWith } from '../numbers/index.ts';
import { ASSIGNED_VARIABLE, LAST_NAME, LAST_VARIABLE } from '../zero-page.ts';
import { rightOperand, toSubscript } from './operands.ts';

export function locateVariable(basic: Applesoft, { address }: Instruction): void {
  basic.address = address;
}

export function locateVariableByName(basic: Applesoft, { detail }: Instruction): void {
  basic.address = basic.lastVariable = findOrCreateVariable(basic, detail);
}

export function loadInteger(basic: Applesoft, { address }: Instruction): void {
  basic.number = basic.view.getInt16(address);
}

/** Reading a variable does not create it. */
export function loadVariableByName(basic: Applesoft, { detail: name }: Instruction): void {
  const address = findVariable(basic, name);
  const kind = kindOfName(name);
  if (address) basic.lastVariable = address;
  if (kind === 'string') basic.address = address || NO_DESCRIPTOR;
  else if (!address) basic.number = kind === 'real' ? zeroWith(ABSENT_VALUE) : 0;
  else basic.number = kind === 'integer' ? basic.view.getInt16(address) : load(basic.view, address);
}

function elementAddress(basic: Applesoft, instruction: Instruction): number {
  const { detail: name, count: dimensions } = instruction;
  const last = toSubscript(rightOperand(basic, instruction));
  const header = instruction.address || findOrCreateArray(basic, name, dimensions);
  const offset = elementIndex(basic, header, dimensions, last) * elementSize(name);
  const address = (elementsStart(header, dimensions) + offset) & 0xffff;
  basic.view.setUint32(LAST_NAME, name | (address << (8 * (LAST_VARIABLE - LAST_NAME))), true);
  basic.lastVariable = 0;
  return address;
}

export function locateElement(basic: Applesoft, instruction: Instruction): void {
  basic.address = elementAddress(basic, instruction);
}

export function pushElement(basic: Applesoft, instruction: Instruction): void {
  basic.push(elementAddress(basic, instruction));
}

export function loadRealElement(basic: Applesoft, instruction: Instruction): void {
  basic.number = load(basic.view, elementAddress(basic, instruction));
}

export function loadIntegerElement(basic: Applesoft, instruction: Instruction): void {
  basic.number = basic.view.getInt16(elementAddress(basic, instruction));
}

export function dimension(basic: Applesoft, instruction: Instruction): void {
  basic.push(toSubscript(rightOperand(basic, instruction)));
  dimensionArray(basic, instruction.detail, instruction.count);
}

/** The variable to assign to is the instruction's own, or else pending. */
function destination(basic: Applesoft, instruction: Instruction): number {
  const address = instruction.address || basic.popWord();
  basic.view.setUint16(ASSIGNED_VARIABLE, address, true);
  if (instruction.lastVariable) basic.lastVariable = instruction.lastVariable;
  return address;
}

export function storeReal(basic: Applesoft, instruction: Instruction): void {
  const number = rightOperand(basic, instruction);
  basic.number = number;
  store(basic.view, destination(basic, instruction), number);
}

export function storeInteger(basic: Applesoft, instruction: Instruction): void {
  const number = rightOperand(basic, instruction);
  basic.number = number;
  basic.view.setInt16(destination(basic, instruction), toStoredInteger(number));
}

export function storeString(basic: Applesoft, instruction: Instruction): void {
  assignString(basic, destination(basic, instruction));
}
