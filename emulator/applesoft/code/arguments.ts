// Arguments that are checked as soon as they are read, and then left pending for a statement or function.

import { COMMA } from '../characters.ts';
import { COST } from '../costs.ts';
import { CALL_DEPTH } from '../errors.ts';
import { pushByte, pushWord } from '../operations/operands.ts';
import { numericExpression } from './expressions.ts';
import type { Translator } from './translator.ts';

export const LORES_COLUMNS = 40;
export const LORES_ROWS = 48;

/** GETBYT: a whole number from 0 up to, but not including, `limit`. */
export function byteArgument(t: Translator, limit = 0x100): void {
  t.nested(CALL_DEPTH, () => {
    numericExpression(t);
    t.charge(COST.toByte);
    t.emit(pushByte, { right: t.takeNumber(), limit });
  });
}

/** An address; a negative one counts back from 65536. */
export function wordArgument(t: Translator, limit = 0x10000): void {
  numericExpression(t);
  t.charge(COST.toAddress);
  t.emit(pushWord, { right: t.takeNumber(), limit });
}

/** Two low-res coordinates. Either may be as high as a row until the statement knows which it is. */
export function loresPair(t: Translator): void {
  t.nested(CALL_DEPTH, () => {
    byteArgument(t, LORES_ROWS);
    t.expect(COMMA);
    byteArgument(t, LORES_ROWS);
  });
}
