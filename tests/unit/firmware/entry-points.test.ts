import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { entryPointsPage } from '../../../components/tooling/entry-points-page.ts';
import { ENTRY_POINTS } from '../../../emulator/index.ts';

test('docs/entry-points.md is current (npm run docs:entry-points rewrites it)', () => {
  expect(readFileSync(new URL('../../../docs/entry-points.md', import.meta.url), 'utf8')).toBe(entryPointsPage());
});

test('no address has two routines', () => {
  const repeated = ENTRY_POINTS.filter(({ address }, index) => address === ENTRY_POINTS[index - 1]?.address);
  expect(repeated).toEqual([]);
});
