// The two unpacked registers in the zero page, which machine code reads and writes.
// Each is an exponent, four mantissa bytes and a sign.
import { ACCUMULATOR } from '../zero-page.ts';
import { exponentOf, mantissaOf, UNIT } from './format.ts';

/** FAC's fifth mantissa byte. The other register, ARG, has none. */
const ROUNDING_BYTE = 0xac;
const SIGN_OFFSET = 5;

export function readAccumulator(ram: Uint8Array, at: number): number {
  if (ram[at] === 0) return 0;
  let mantissa = ram[at + 1] | 0x80;
  for (let offset = 2; offset < SIGN_OFFSET; offset++) mantissa = mantissa * 256 + ram[at + offset];
  const size = (mantissa * 256 + (at === ACCUMULATOR ? ram[ROUNDING_BYTE] : 0)) * UNIT[ram[at]];
  return ram[at + SIGN_OFFSET] & 0x80 ? -size : size;
}

export function writeAccumulator(ram: Uint8Array, at: number, x: number): void {
  const mantissa = mantissaOf(x);
  const top = Math.floor(mantissa / 256);
  ram[at] = exponentOf(x);
  for (let offset = 1; offset < SIGN_OFFSET; offset++) ram[at + offset] = top >>> (32 - 8 * offset);
  ram[at + SIGN_OFFSET] = x < 0 ? 0xff : 0;
  if (at === ACCUMULATOR) ram[ROUNDING_BYTE] = mantissa % 256;
}
