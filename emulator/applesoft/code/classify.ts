import { goTo, skipLineIfFalse } from '../operations/jumps.ts';
import { repeatLoop } from '../operations/loops.ts';
import { minus, plus, relate, times } from '../operations/operators.ts';
import { assignReal, loadIntegerElement, loadRealElement, locateElement, storeInteger } from '../operations/storage.ts';
import type { Operation } from './instruction.ts';
import * as kind from './kinds.ts';
import { begin, translateThenBegin } from './statements.ts';

const KINDS = new Map<Operation, number>([
  // This one turns into `begin`.
  [translateThenBegin, kind.UNCLASSIFIED],
  [begin, kind.BEGIN],
  [assignReal, kind.ASSIGN],
  [repeatLoop, kind.NEXT],
  [skipLineIfFalse, kind.IF],
  [goTo, kind.GOTO],
  [locateElement, kind.ELEMENT],
  [loadRealElement, kind.REAL_ELEMENT],
  [loadIntegerElement, kind.INTEGER_ELEMENT],
  [storeInteger, kind.STORE_INTEGER],
  [plus, kind.PLUS],
  [minus, kind.MINUS],
  [times, kind.TIMES],
  [relate, kind.RELATE],
]);

export function classify(run: Operation): number {
  return KINDS.get(run) ?? kind.OTHER;
}
