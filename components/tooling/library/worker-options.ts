import type { Plugin, UserConfig } from 'vite';
import { type Keyword, TOKEN } from '../../../emulator/applesoft/keywords.ts';
import { codeOf } from '../../../emulator/firmware/characters.ts';
import { compress } from './compress.ts';
import { nameShortener } from './shorten-names.ts';

/** The emulator's inner loops are fast only if named addresses are literals and its tables stay `const`. */
export const optimization = { inlineConst: { mode: 'all', pass: 3 } } as const;
export const keepConst = { topLevelVar: false };

/** An entry point is its address, Apple's label, a summary and the routine: as a list, an object or parameters. */
const DOCS = [
  /(?<=\w,\s+)'[A-Z][^']*',\s+(['"])[A-Z$].*\.\1,/g,
  /name: '[A-Z]+',\s+summary: (['"]).*\.\1,/g,
  /name(: string)?, summary(: string)?, /g,
];
const SUMMARY = /(['"])[A-Z$].*\.\1,/;

/** Labels and summaries are for the docs, and would be a tenth of the worker's weight. */
const entryPointsWithoutDocs: Plugin = {
  name: 'entry-points-without-docs',
  enforce: 'pre',
  transform: {
    filter: { id: /[/\\]emulator[/\\].*entries/ },
    handler(source) {
      const code = DOCS.reduce((rest, pattern) => rest.replace(pattern, ''), source);
      const left = SUMMARY.exec(code);
      return left ? this.error(`The entry point summed up as ${left[0]} is not written like the others.`) : code;
    },
  },
};

const codesAsLiterals: Plugin = {
  name: 'codes-as-literals',
  enforce: 'pre',
  transform: {
    filter: { id: /[/\\]emulator[/\\]/ },
    handler: (code) =>
      code
        .replace(
          /\bTOKEN(?:\.([A-Z][\w$]*)|\['(.+?)'\])/g,
          (_, word, symbol) => `${TOKEN[(word ?? symbol) as Keyword]}`,
        )
        .replace(/\bcodeOf\('([^\\])'\)/g, (_, character) => `${codeOf(character)}`),
  },
};

const WRAPPED = /^\(function\(\) \{(.*)\}\)\(\);\s*$/s;

/** Takes the place of Vite's own minifying, which would choose the names afresh. */
const smallWorker: Plugin = {
  name: 'small-worker',
  async renderChunk(code) {
    // Inside a function, a minifier would turn `const` into `let`.
    const body = WRAPPED.exec(code)?.[1] ?? this.error('The worker is no longer wrapped in a function.');
    const compressed = await compress(body, false);
    return `(()=>{${nameShortener(compressed)(compressed)}})()`;
  },
};

export const sourcePlugins = [entryPointsWithoutDocs, codesAsLiterals];

/** How the worker is built in one piece, for the site and for the package alike. */
export const workerOptions = {
  plugins: () => [...sourcePlugins, smallWorker],
  rolldownOptions: { optimization, checks: { pluginTimings: false }, output: { ...keepConst, minify: false } },
} satisfies UserConfig['worker'];
