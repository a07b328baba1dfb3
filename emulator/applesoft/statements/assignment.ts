import type { Applesoft } from '../applesoft.ts';
import { CLOSE, COMMA, OPEN } from '../characters.ts';
import { expression, requireType } from '../code/expressions.ts';
import { functionName } from '../code/functions.ts';
import * as references from '../code/references.ts';
import type { Translator } from '../code/translator.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH, fail } from '../errors.ts';
import { TOKEN } from '../keywords.ts';
import { clearVariables } from '../memory/clear.ts';
import { kindOfName } from '../memory/names.ts';
import { dropPending } from '../operations/operands.ts';
import { dimension, storeInteger, storeReal, storeString } from '../operations/storage.ts';
import { defineFunction } from '../operations/user-functions.ts';
import { endOfStatement } from '../text-reader.ts';
import { alone, plain, type StatementRules } from './rules.ts';

/** Stores the latest value. */
export function storeIn(t: Translator, { name, address }: references.Destination): void {
  const kind = kindOfName(name);
  t.charge(kind === 'real' ? COST.storeReal : kind === 'integer' ? COST.storeInteger : 0);
  if (kind === 'string') t.emit(storeString, { address });
  else t.emit(kind === 'real' ? storeReal : storeInteger, { ...t.takeOperand(), address });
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
    else if (!references.simpleDestination(t, name).address) t.emit(dropPending);
    if (t.atEnd) return;
    t.expect(COMMA);
  }
}

export function refuseImmediate(basic: Applesoft): void {
  if (basic.immediate) fail('ILLEGAL DIRECT', CALL_DEPTH);
}

/** The formula is not looked at until the function is called. */
function def(t: Translator): void {
  functionName(t);
  t.emit(refuseImmediate);
  t.expect(OPEN);
  const parameter = references.variableName(t, false);
  references.makePending(t, references.simpleDestination(t, parameter));
  requireType(references.typeOfName(parameter), 'number');
  t.expect(CLOSE);
  t.expect(TOKEN['=']);
  t.emit(defineFunction);
  t.skipTo(endOfStatement(t.bytes, t.at));
}

export function assignmentRules(): StatementRules {
  return { LET: (t) => assignment(t), DIM: dim, DEF: def, CLEAR: alone(plain(clearVariables)) };
}
