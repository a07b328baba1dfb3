import type { Operation } from '../code/instruction.ts';
import { begin, translateThenBegin } from '../code/statements.ts';
import * as functions from '../operations/functions.ts';
import { goSub, goTo, returnFromCall, skipLineIfFalse } from '../operations/jumps.ts';
import { repeatLoop } from '../operations/loops.ts';
import { copyNumber, pushByte } from '../operations/operands.ts';
import * as operators from '../operations/operators.ts';
import * as storage from '../operations/storage.ts';
import * as strings from '../operations/strings.ts';
import * as kind from './kinds.ts';

const KINDS = new Map<Operation, number>([
  // This one turns into `begin`.
  [translateThenBegin, kind.UNCLASSIFIED],
  [begin, kind.BEGIN],
  [storage.assignReal, kind.ASSIGN],
  [repeatLoop, kind.NEXT],
  [skipLineIfFalse, kind.IF],
  [goTo, kind.GOTO],
  [goSub, kind.GOSUB],
  [returnFromCall, kind.RETURN],
  [storage.locateElement, kind.ELEMENT],
  [storage.loadRealElement, kind.REAL_ELEMENT],
  [storage.loadIntegerElement, kind.INTEGER_ELEMENT],
  [storage.storeInteger, kind.STORE_INTEGER],
  [storage.storeReal, kind.STORE_REAL],
  [operators.plus, kind.WHOLE_PLUS],
  [operators.minus, kind.WHOLE_MINUS],
  [operators.times, kind.WHOLE_TIMES],
  [operators.relate, kind.RELATE],
  [operators.and, kind.AND],
  [operators.or, kind.OR],
  [operators.not, kind.NOT],
  [copyNumber, kind.COPY],
  [operators.negate, kind.OF_ANY],
  [operators.over, kind.DIVIDE],
  [functions.absolute, kind.OF_ANY],
  [functions.arctangent, kind.OF_ANY],
  [functions.cosine, kind.OF_ANY],
  [functions.sign, kind.OF_ANY],
  [functions.sine, kind.OF_ANY],
  [functions.wholeNumber, kind.OF_ANY],
  [functions.logarithm, kind.OF_POSITIVE],
  [functions.squareRoot, kind.OF_POSITIVE],
  [functions.exponential, kind.OF_SMALL],
  [storage.locateVariable, kind.STRING_VARIABLE],
  [pushByte, kind.BYTE],
  [strings.loadLiteral, kind.LITERAL],
  [strings.middlePart, kind.MIDDLE],
  [strings.character, kind.CHARACTER],
  [strings.join, kind.JOIN],
  [strings.relateStrings, kind.RELATE_STRINGS],
  [strings.stringLength, kind.LENGTH],
  [strings.firstCode, kind.FIRST_CODE],
  [storage.storeString, kind.STORE_STRING],
]);

export function classify(run: Operation): number {
  return KINDS.get(run) ?? kind.OTHER;
}
