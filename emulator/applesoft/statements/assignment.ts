import type { Applesoft } from '../applesoft.ts';
import { CLOSE, COMMA, OPEN } from '../characters.ts';
import { expression, requireType } from '../code/expressions.ts';
import { functionName } from '../code/functions.ts';
import type { Instruction } from '../code/instruction.ts';
import * as references from '../code/references.ts';
import type { Translator } from '../code/translator.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { TOKEN } from '../keywords.ts';
import { clearVariables } from '../memory/clear.ts';
import { kindOfName } from '../memory/names.ts';
import { assignReal, dimension, storeInteger, storeReal, storeString } from '../operations/storage.ts';
import { defineFunction } from '../operations/user-functions.ts';
import { UNCLASSIFIED } from '../short-cuts/kinds.ts';
import { endOfStatement } from '../text-reader.ts';
import { alone, plain, type StatementRules } from './rules.ts';

function emitStore(t: Translator, { name, place: left, address }: references.Destination): Instruction {
  const kind = kindOfName(name);
  if (kind === 'string') return t.emit(storeString, { left });
  const right = t.takeNumber();
  if (kind !== 'real') return t.emit(storeInteger, { left, right });
  t.charge(COST.storeReal);
  if (!address || !t.basic) return t.emit(storeReal, { left, right });
  return t.emit(assignReal, { right, result: t.basic.variables.at(address) });
}

/** Stores the latest value. The cache hears of the name the first time only, which costs a loop nothing. */
export function storeIn(t: Translator, destination: references.Destination): void {
  const store = emitStore(t, destination);
  const { run } = store;
  store.run = (basic) => {
    basic.code.noteDestination(destination.name);
    store.run = run;
    store.kind = UNCLASSIFIED;
    return run(basic, store);
  };
}

/** The variable exists before the right side is looked at. */
export function assignment(t: Translator, destination = references.destination(t)): void {
  t.expect(TOKEN['=']);
  t.charge(COST.assignment);
  requireType(t.nested(2, expression), references.typeOfName(destination.name));
  storeIn(t, destination);
}

/** Without subscripts, DIM just creates the variable. */
function dim(t: Translator): void {
  for (;;) {
    const name = references.variableName(t);
    if (t.current === OPEN) references.element(t, name, dimension);
    else references.simpleDestination(t, name);
    if (t.atEnd) return;
    t.expect(COMMA);
  }
}

export function refuseImmediate(basic: Applesoft): void {
  if (basic.immediate) fail('ILLEGAL DIRECT', CALL_DEPTH);
}

/** The formula is not looked at until the function is called. */
function def(t: Translator): void {
  const left = functionName(t);
  t.emit(refuseImmediate);
  t.expect(OPEN);
  const parameter = references.variableName(t, false);
  const right = references.simpleDestination(t, parameter).place;
  requireType(references.typeOfName(parameter), 'number');
  t.expect(CLOSE);
  t.expect(TOKEN['=']);
  t.emit(defineFunction, { left, right });
  t.skipTo(endOfStatement(t.bytes, t.at));
}

export function assignmentRules(): StatementRules {
  return { LET: (t) => assignment(t), DIM: dim, DEF: def, CLEAR: alone(plain(clearVariables)) };
}
