// The two steps by which numbers are scaled on their way to and from decimal.
import { CALL_DEPTH, fail } from '../errors.ts';
import { round, TOO_LARGE } from './format.ts';
import { meter } from './meter.ts';
import { divide } from './multiply.ts';

const TIMES_TEN_CYCLES = 376;
const ZERO_TIMES_TEN_CYCLES = 120;
const TENTH_CYCLES = 230;

export function timesTen(x: number): number {
  const product = round(x) * 10;
  if (Math.abs(product) >= TOO_LARGE) fail('OVERFLOW', CALL_DEPTH);
  meter[0] += x === 0 ? ZERO_TIMES_TEN_CYCLES : TIMES_TEN_CYCLES;
  return product;
}

/** The ROM's routine drops the sign. */
export function tenth(x: number): number {
  meter[0] += TENTH_CYCLES;
  return divide(Math.abs(round(x)), 10);
}
