// The operations that the inner loop has a short cut for. Imported constants are bundled as literals, which is what
// makes its switch a jump table.

export const UNCLASSIFIED = 0;
export const BEGIN = 1;
export const ASSIGN = 2;
export const NEXT = 3;
export const IF = 4;
export const GOTO = 5;
export const ELEMENT = 6;
export const REAL_ELEMENT = 7;
export const INTEGER_ELEMENT = 8;
export const STORE_INTEGER = 9;
export const PLUS = 10;
export const MINUS = 11;
export const TIMES = 12;
export const RELATE = 13;
export const OTHER = 14;
