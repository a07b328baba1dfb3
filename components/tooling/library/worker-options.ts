import type { Plugin, UserConfig } from 'vite';

/** The emulator's inner loops are fast only if named addresses are literals and its tables stay `const`. */
export const optimization = { inlineConst: { mode: 'all', pass: 3 } } as const;
export const keepConst = { topLevelVar: false };

/** An entry point is written as its address, Apple's label, a summary and the routine. */
const LABEL_AND_SUMMARY = /(?<=\w,\s+)'[A-Z][^']*',\s+(['"])[A-Z$].*\.\1,/g;

/** Labels and summaries are for the docs, and would be a tenth of the worker's weight. */
const entryPointsWithoutDocs: Plugin = {
  name: 'entry-points-without-docs',
  enforce: 'pre',
  transform: {
    filter: { id: /[/\\]emulator[/\\].*entries/ },
    handler: (code) => code.replace(LABEL_AND_SUMMARY, "'', '',"),
  },
};

/** How the page's worker is built, for the site and for the embed script alike. */
export const workerOptions: UserConfig['worker'] = {
  plugins: () => [entryPointsWithoutDocs],
  rolldownOptions: { optimization, output: keepConst },
};
