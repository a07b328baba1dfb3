/** The emulator's inner loops are fast only if named addresses are literals and its tables stay `const`. */
export const optimization = { inlineConst: { mode: 'all', pass: 3 } } as const;
export const keepConst = { topLevelVar: false };
