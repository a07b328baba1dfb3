import { exponentOf, mantissaOf } from './format.ts';

/** -1, 0 or 1 as `left` is less than, equal to or greater than the accumulator, `right`. Charges no cycles. */
export function compare(left: number, right: number): number {
  if (left === right) return 0;
  if (Math.abs(left - right) < Math.abs(left) * 2 ** -23) return compareClosely(left, right);
  return left < right ? -1 : 1;
}

/** The rounding byte rounds the accumulator's last byte alone: nothing carries out of it, and $FF wraps to 0. */
function compareClosely(left: number, right: number): number {
  const leftMantissa = mantissaOf(left);
  const rightMantissa = mantissaOf(right);
  const sameUpperBytes =
    exponentOf(left) === exponentOf(right) && Math.floor(leftMantissa / 65536) === Math.floor(rightMantissa / 65536);
  if (sameUpperBytes && (leftMantissa & 0xff00) === ((rightMantissa + 128) & 0xff00)) return 0;
  return left < right ? -1 : 1;
}
