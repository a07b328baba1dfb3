// Applesoft's arithmetic, bit for bit. A value is a double that holds the accumulator exactly, rounding byte included.
// A left operand must have been rounded to 32 bits, as the ROM's is when it is stacked; a right one need not be.
export { readAccumulator, writeAccumulator } from './accumulator.ts';
export { add, subtract } from './add.ts';
export { compare } from './compare.ts';
export { tenth, timesTen } from './decimal.ts';
export { exponentOf, load, mantissaOf, round, store, zeroWith } from './format.ts';
export { floatCycles, floor, leavesRoundingBit, toAddress, toInteger, toStoredInteger, truncate } from './integers.ts';
export { meter } from './meter.ts';
export { divide, multiply } from './multiply.ts';
export { exp, log, power, sqr } from './powers.ts';
export { formatNumber } from './print.ts';
export { random } from './random.ts';
export { readNumber } from './read.ts';
export { atn, cos, sin, tan } from './trigonometry.ts';
