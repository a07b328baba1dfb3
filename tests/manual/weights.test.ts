import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { pageFiles, readPage } from '../../components/site/book/read-pages.ts';
import { CoreIIe } from '../../emulator/core.ts';
import { ALL_PARTS } from '../../emulator/parts/index.ts';
import { Session } from '../../emulator/session/index.ts';
import { readTidyText } from '../../emulator/source/read-tidy.ts';

const CHUNKS = readdirSync('dist/embed/chunks');
const gzipped = (path) => gzipSync(readFileSync(`dist/embed/${path}`), { level: 9 }).length;

/** The files that a chunk brings, by its name. */
function filesOf(name) {
  const file = CHUNKS.find((chunk) => chunk.slice(0, -'-01234567.js'.length) === name);
  const code = readFileSync(`dist/embed/chunks/${file}`, 'utf8');
  const imports = [...code.matchAll(/(?:from|import)"\.\/(.+?)-.{8}\.js"/g)];
  return [`chunks/${file}`, ...imports.flatMap(([, imported]) => filesOf(imported))];
}

/** What the embed script would load for a listing, at the real pace and with the sound on. */
function chunksFor({ source, options: { setup = [], replies = [], nodos, endless } }) {
  const names = new Set(['elements', 'worker-connection']);
  const parts = {};
  const apple = new CoreIIe({ dos: !nodos }, parts);
  apple.onSpeaker = () => names.add('speaker');
  apple.onPrinter = () => names.add('accessories');
  const session = new Session(apple, { source, setup, replies });
  const run = () => session.run(endless ? 20e6 : 600e6);
  for (run(); apple.awaitedPart; run()) {
    names.add(`worker-${apple.awaitedPart.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`);
    parts[apple.awaitedPart] = ALL_PARTS[apple.awaitedPart];
  }
  if (apple.paddleReads > 0) names.add('accessories');
  if (replies.length > 0) names.add('notation');
  if (![source, setup.join('\n')].every(readTidyText)) names.add('worker-reader');
  return [...names].sort();
}

/** The whole reader alone fits the budget, but not beside one of the larger parts. */
const budgetFor = (set) => (/worker-(cards|files|hires|monitor|processor).* worker-reader/.test(set) ? 76_000 : 70_000);

test("the manual's listings, embedded, run within the budget for script", () => {
  const sets = pageFiles().flatMap((file) => readPage(file).listings.map((listing) => chunksFor(listing).join(' ')));
  const weights = [...new Set(sets)].map((set) => {
    const files = new Set(['applesoft.js', ...set.split(' ').flatMap(filesOf)]);
    return {
      set,
      bytes: [...files].reduce((total, file) => total + gzipped(file), 0),
      listings: sets.filter((other) => other === set).length,
    };
  });
  expect(weights.length).toBeGreaterThan(5);
  expect(weights.filter(({ set, bytes }) => bytes > budgetFor(set))).toEqual([]);
});
