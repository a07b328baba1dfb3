// An instruction's `address` is the variable's or the array's. If it is 0, the name in `detail` is looked up.
import type { Applesoft } from '../applesoft.ts';
import type { Instruction } from '../code/instruction.ts';
import { dimensionArray, elementIndex, findOrCreateArray } from '../memory/arrays.ts';
import { elementSize, kindOfName } from '../memory/names.ts';
import { ABSENT_VALUE, assignString, NO_DESCRIPTOR } from '../memory/strings.ts';
import { elementsStart } from '../memory/tables.ts';
import { findOrCreateVariable, findVariable } from '../memory/variables.ts';
import { load, store, toStoredInteger, zeroWith } from '../numbers/index.ts';
import { fromInteger } from '../numbers/integers.ts';
import { LAST_NAME, LAST_VARIABLE } from '../zero-page.ts';
import { toSubscript } from './operands.ts';

export function locateVariable(basic: Applesoft, { address }: Instruction): void {
  basic.address = address;
}

export function locateVariableByName(basic: Applesoft, { detail, result }: Instruction): void {
  result.value = basic.lastVariable = findOrCreateVariable(basic, detail);
}

export function loadInteger(basic: Applesoft, { address, result }: Instruction): void {
  result.value = fromInteger(basic.view.getInt16(address));
}

/** Reading a variable does not create it. */
export function loadVariableByName(basic: Applesoft, { detail: name }: Instruction): void {
  const address = findVariable(basic, name);
  const kind = kindOfName(name);
  if (address) basic.lastVariable = address;
  if (kind === 'string') basic.address = address || NO_DESCRIPTOR;
  else if (!address) basic.number = kind === 'real' ? zeroWith(ABSENT_VALUE) : fromInteger(0);
  else basic.number = kind === 'integer' ? fromInteger(basic.view.getInt16(address)) : load(basic.view, address);
}

/** `right` is the last subscript, and the others are pending. */
function elementAddress(
  basic: Applesoft,
  { right, address: known, detail: name, count: dimensions }: Instruction,
): number {
  const last = toSubscript(right.value);
  const header = known || findOrCreateArray(basic, name, dimensions);
  const offset = elementIndex(basic, header, dimensions, last) * elementSize(name);
  const address = (elementsStart(header, dimensions) + offset) & 0xffff;
  basic.view.setInt32(LAST_NAME, name | (address << (8 * (LAST_VARIABLE - LAST_NAME))), true);
  basic.lastVariable = 0;
  return address;
}

export function locateElement(basic: Applesoft, instruction: Instruction): void {
  instruction.result.value = elementAddress(basic, instruction);
}

export function loadStringElement(basic: Applesoft, instruction: Instruction): void {
  basic.address = elementAddress(basic, instruction);
}

export function loadRealElement(basic: Applesoft, instruction: Instruction): void {
  instruction.result.value = load(basic.view, elementAddress(basic, instruction));
}

export function loadIntegerElement(basic: Applesoft, instruction: Instruction): void {
  instruction.result.value = fromInteger(basic.view.getInt16(elementAddress(basic, instruction)));
}

export function dimension(basic: Applesoft, { right, detail: name, count }: Instruction): void {
  basic.push(toSubscript(right.value));
  dimensionArray(basic, name, count);
}

/** `left` holds the address of the variable to assign to. */
function destination(basic: Applesoft, { left, lastVariable }: Instruction): number {
  const address = left.value | 0;
  basic.assigned = address;
  if (lastVariable) basic.lastVariable = lastVariable;
  return address;
}

/** For a simple variable that is known already: `result` is its cell. */
export function assignReal(basic: Applesoft, instruction: Instruction): void {
  const { value } = instruction.right;
  const { result } = instruction;
  basic.assigned = result.address;
  if (instruction.lastVariable !== 0) basic.lastVariable = instruction.lastVariable;
  basic.latest.value = value;
  basic.variables.assign(result, value);
}

export function storeReal(basic: Applesoft, instruction: Instruction): void {
  const { value } = instruction.right;
  basic.latest.value = value;
  store(basic.view, destination(basic, instruction), value);
}

export function storeInteger(basic: Applesoft, instruction: Instruction): void {
  const { value } = instruction.right;
  basic.latest.value = value;
  basic.view.setInt16(destination(basic, instruction), toStoredInteger(value));
}

export function storeString(basic: Applesoft, instruction: Instruction): void {
  assignString(basic, destination(basic, instruction));
}
