import { CLOSE, COMMA, DOLLAR, isDigit, isLetter, OPEN, PERCENT } from '../characters.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { Cell } from '../memory/cells.ts';
import { elementSize, KIND_BITS, kindOfName, type Name } from '../memory/names.ts';
import {
  ARRAY_DIMENSIONS,
  ARRAY_EXTENTS,
  arrayHeaders,
  elementsStart,
  lookUp,
  NAME_SIZE,
  variableEntries,
} from '../memory/tables.ts';
import { passingCost } from '../memory/variables.ts';
import { copyNumber, pushSubscript } from '../operations/operands.ts';
import * as storage from '../operations/storage.ts';
import { numericExpression } from './expressions.ts';
import type { Instruction, Operation } from './instruction.ts';
import type { Operands, Translator, ValueType } from './translator.ts';

/** A variable to assign to. */
export interface Destination {
  readonly name: Name;
  /** Holds its address, by the time that is needed. */
  readonly place: Cell;
  /** Its address, if that is known already; else 0. */
  readonly address: number;
}

/** What the ROM has stacked while it works out the first subscript; each further one adds two bytes. */
const SUBSCRIPT_DEPTH = 7;

export function typeOfName(name: Name): ValueType {
  return kindOfName(name) === 'string' ? 'string' : 'number';
}

/** Only the first two characters count. A loop's variable, a function and its parameter cannot be integers. */
export function variableName(t: Translator, integerAllowed = true): Name {
  let name = t.current;
  if (!isLetter(name)) fail('SYNTAX');
  t.charge(COST.name);
  for (let byte = t.advance(); isLetter(byte) || isDigit(byte); byte = t.advance()) {
    if (name < 0x100) name |= byte << 8;
    if (isLetter(byte)) t.charge(COST.nameLetter);
  }
  if (t.accept(DOLLAR)) return name | KIND_BITS.string;
  if (t.current !== PERCENT) return name;
  if (!integerAllowed) fail('SYNTAX');
  t.advance();
  return name | KIND_BITS.integer;
}

/** The variable's address if it exists now, else 0. Whatever creates it later drops the translation. */
function knownVariable(t: Translator, name: Name): number {
  const { basic } = t;
  t.lastVariable = 0;
  if (!basic) return 0;
  const { entry, visited } = lookUp(basic.bus, variableEntries(basic.bus), name);
  if (!entry) return 0;
  for (const passed of visited) {
    basic.code.watch(passed, passed + NAME_SIZE);
    t.charge(passingCost(basic.ram[passed], name));
  }
  t.lastVariable = entry + NAME_SIZE;
  return t.lastVariable;
}

function knownArray(t: Translator, name: Name): number {
  const { basic } = t;
  if (!basic || t.arraysMayMove) return 0;
  const { entry, visited } = lookUp(basic.bus, arrayHeaders(basic.bus), name);
  if (!entry) return 0;
  for (const passed of visited) basic.code.watch(passed, passed + ARRAY_DIMENSIONS);
  t.charge(COST.arrayPassed * visited.length);
  return entry;
}

/** Where a known array of one dimension starts, and how many elements it has. */
function listBounds({ basic }: Translator, header: number): Operands | undefined {
  if (!basic || !header || basic.ram[header + ARRAY_DIMENSIONS] !== 1) return undefined;
  const first = elementsStart(header, 1);
  basic.code.watch(header, first);
  return {
    first,
    size: elementSize(basic.bus.word(header)),
    limit: Math.min(0x8000, basic.view.getUint16(header + ARRAY_EXTENTS)),
  };
}

/** Reads the subscripts, and has `run` act on the element. */
export function element(t: Translator, name: Name, run: Operation): Instruction {
  let count = 0;
  do {
    if (count > 0) t.emit(pushSubscript, { right: t.takeNumber() });
    t.advance();
    t.nested(CALL_DEPTH + SUBSCRIPT_DEPTH + 2 * count++, numericExpression);
  } while (t.current === COMMA);
  t.expect(CLOSE);
  t.charge(COST.array + COST.furtherSubscript * (count - 1) - (run === storage.dimension ? COST.findElement : 0));
  t.lastVariable = 0;
  const address = run === storage.dimension ? 0 : knownArray(t, name);
  const operands = { right: t.takeNumber(), address, detail: name, count, ...(count === 1 && listBounds(t, address)) };
  return t.nested(CALL_DEPTH, () => t.emit(run, operands));
}

/** Finds or creates a simple variable. */
export function simpleDestination(t: Translator, name: Name): Destination {
  const address = knownVariable(t, name);
  const place = new Cell(address);
  if (!address) {
    t.emit(storage.locateVariableByName, { detail: name, result: place });
    t.arraysMayMove = true;
  }
  return { name, place, address };
}

/** PTRGET */
export function destination(t: Translator): Destination {
  const name = variableName(t);
  if (t.current !== OPEN) return simpleDestination(t, name);
  const place = new Cell();
  element(t, name, storage.locateElement).result = place;
  return { name, place, address: 0 };
}

export function variableValue(t: Translator): ValueType {
  const name = variableName(t);
  const kind = kindOfName(name);
  t.charge(kind === 'real' ? COST.loadReal : kind === 'integer' ? COST.fromInteger : 0);
  if (t.current === OPEN) {
    const numeric = kind === 'real' ? storage.loadRealElement : storage.loadIntegerElement;
    if (kind === 'string') element(t, name, storage.loadStringElement);
    else element(t, name, numeric).result = t.latest;
  } else {
    const address = knownVariable(t, name);
    if (!address || !t.basic) t.emit(storage.loadVariableByName, { detail: name });
    else if (kind === 'real') t.compute(copyNumber, { right: t.basic.variables.at(address) });
    else if (kind === 'string') t.emit(storage.locateVariable, { address });
    else t.compute(storage.loadInteger, { address });
  }
  return typeOfName(name);
}
