/**
 * A variable's name as it is stored: two bytes, read as one word, whose top bits give its kind.
 * An integer has both set, a string the second's, a function the first's.
 */
export type Name = number;
export type VariableKind = 'real' | 'integer' | 'string' | 'function';

export const KIND_BITS: Readonly<Record<VariableKind, number>> = {
  real: 0,
  function: 0x0080,
  string: 0x8000,
  integer: 0x8080,
};

export const REAL_SIZE = 5;
export const DESCRIPTOR_SIZE = 3;

export function kindOfName(name: Name): VariableKind {
  if (name & KIND_BITS.string) return name & KIND_BITS.function ? 'integer' : 'string';
  return name & KIND_BITS.function ? 'function' : 'real';
}

export function elementSize(name: Name): number {
  return REAL_SIZE - (name & KIND_BITS.function ? 1 : 0) - (name & KIND_BITS.string ? 2 : 0);
}
