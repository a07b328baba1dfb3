import { BasicError } from '../../../../emulator/applesoft/errors.ts';
import { formatNumber, load, readNumber, store } from '../../../../emulator/applesoft/numbers/index.ts';
import { InputProblem, typedText } from './typed-text.ts';

export const EXPONENT_BIAS = 128;
const NUMBER_SIZE = 5;
const MANTISSA_BITS = 32;
const NUMBER = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:E([+-]?\d+))?$/;
/** Enough decimal places to hold the smallest stored number, and the longest typed one, as whole numbers. */
const PLACES = 400;

export interface StoredNumber {
  readonly bytes: Uint8Array;
  readonly value: number;
  readonly printed: string;
  /** Every decimal digit of the value. */
  readonly exact: string;
  /** From .5 to just under 1, with the sign, as it prints. */
  readonly fraction: string;
}

/** How what is stored compares with what was typed. */
export type Fit = 'exact' | 'above' | 'below' | 'lost';

/** `value` times ten to the power of PLACES. */
function scaled(value: number): bigint {
  const shift = EXPONENT_BIAS + MANTISSA_BITS;
  return (BigInt(value * 2 ** shift) * 10n ** BigInt(PLACES)) >> BigInt(shift);
}

function allDigits(value: number): string {
  const digits = String(scaled(Math.abs(value))).padStart(PLACES, '0');
  const text = `${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`.replace(/\.?0*$/, '');
  return `${value < 0 ? '-' : ''}${text || '0'}`;
}

export function numberIn(bytes: Uint8Array): StoredNumber {
  const value = load(new DataView(bytes.buffer), 0);
  const fraction = formatNumber(value * 2 ** (EXPONENT_BIAS - bytes[0]));
  return { bytes, value, printed: formatNumber(value), exact: allDigits(value), fraction };
}

function fitOf(value: number, [, sign, whole, decimals, exponent = '0']: readonly string[]): Fit {
  const digits = BigInt(sign + whole + decimals);
  if (value === 0) return digits === 0n ? 'exact' : 'lost';
  const tens = PLACES + Number(exponent) - decimals.length;
  const excess = scaled(value) - (tens < 0 ? 0n : digits * 10n ** BigInt(tens));
  return excess === 0n ? 'exact' : excess > 0n ? 'above' : 'below';
}

/** What `A = text` would store. */
export function storeTyped(text: string): StoredNumber & { readonly fit: Fit } {
  const typed = typedText(text).replaceAll(' ', '');
  const parts = NUMBER.exec(typed);
  if (!parts) throw new InputProblem(`${typed && 'That is not a number. '}Type one such as 42, -.75 or 6.02E23.`);
  const bytes = new Uint8Array(NUMBER_SIZE);
  try {
    store(new DataView(bytes.buffer), 0, readNumber(new TextEncoder().encode(typed), 0).value);
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    throw new InputProblem(`?${error.name} ERROR. That is beyond about 1.7E+38, or has too many digits.`);
  }
  const number = numberIn(bytes);
  return { ...number, fit: fitOf(number.value, parts) };
}
