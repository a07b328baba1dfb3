/** Cycles that the ROM would have spent on the arithmetic done so far. The interpreter drains it. */
export const meter = new Int32Array(1);
