// The operations that have a short cut. Imported constants are bundled as literals, which is what makes a switch on
// them a jump table.

export const UNCLASSIFIED = 0;
export const BEGIN = 1;
export const ASSIGN = 2;
export const NEXT = 3;
export const IF = 4;
export const GOTO = 5;
export const GOSUB = 6;
export const RETURN = 7;
export const ELEMENT = 8;
export const REAL_ELEMENT = 9;
export const INTEGER_ELEMENT = 10;
export const STORE_INTEGER = 11;
export const STORE_REAL = 12;
/** These three turn into the next three when they first meet an operand that is not a whole number. */
export const WHOLE_PLUS = 13;
export const WHOLE_MINUS = 14;
export const WHOLE_TIMES = 15;
export const PLUS = 16;
export const MINUS = 17;
export const TIMES = 18;
export const RELATE = 19;
export const AND = 20;
export const OR = 21;
export const NOT = 22;
export const COPY = 23;
/** Operations that only compute, by the operands with which they cannot fail. */
export const OF_ANY = 24;
export const OF_POSITIVE = 25;
export const OF_SMALL = 26;
export const DIVIDE = 27;
export const OTHER = 28;
/** From here on, the kinds that work on strings or their arguments. */
export const STRING_VARIABLE = 29;
export const BYTE = 30;
export const LITERAL = 31;
export const MIDDLE = 32;
export const CHARACTER = 33;
export const JOIN = 34;
export const RELATE_STRINGS = 35;
export const FIRST_CODE = 36;
export const STORE_STRING = 37;
export const LENGTH = 38;
