/** Cycles that the ROM would have spent on the arithmetic done so far. The interpreter drains it. */
// With a buffer of its own it lies at a fixed address, which makes it quicker to reach.
export const meter = new Int32Array(new ArrayBuffer(4));
