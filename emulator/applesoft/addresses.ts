// The ROM addresses through which Applesoft's parts, the Monitor and DOS hand control to one another.

export const WARM_START = 0xd43c;
/** As `WARM_START`, without starting a new line first. */
export const PROMPT_HERE = 0xd43f;
/** With the error's code in X. */
export const RAISE_ERROR = 0xd412;
export const RELINK_AND_PROMPT = 0xd4f2;
export const NEXT_STATEMENT = 0xd7d2;
/** Where the RTS that ends a statement lands. */
export const AFTER_STATEMENT = 0xd823;
export const BREAK = 0xd88a;
export const ILLEGAL_QUANTITY = 0xe199;
export const PRINT_TEXT = 0xdb3a;
