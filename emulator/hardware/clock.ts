export const CYCLES_PER_SECOND = 1_020_484;
