import { unsigned } from './anchors.ts';

export const hex = (value: number, digits: number): string =>
  `$${value.toString(16).toUpperCase().padStart(digits, '0')}`;

/** An address's other spellings: from the other end of memory, if it is a high one, and in hexadecimal. */
export function otherSpellings(value: number): string[] {
  const address = unsigned(value);
  const otherEnd = value < 0 ? [address] : address > 0x7fff ? [address - 0x10000] : [];
  return [...otherEnd.map(String), hex(address, address > 0xff ? 4 : 2)];
}
