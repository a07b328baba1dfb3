import { describe, expect, test } from 'vitest';
import { AppleIIe } from '../../emulator/index.ts';
import { compareWith, expectedOn } from './compare.ts';
import { FAMILIES, generate } from './generators/index.ts';
import { PROGRAMS, Reference, SEED } from './settings.ts';
import { shrink } from './shrink.ts';

/** What the known differences (docs/fidelity.md) may account for. Arrays are put under a graphics page on purpose. */
const allowedShare = (family) => (family === 'arrays' ? 0.05 : 0.01);
const SHRUNK_PER_FAMILY = 2;

function differencesIn(lines) {
  const expected = expectedOn(Reference, lines);
  return expected ? compareWith(expected, AppleIIe, lines).differences : [];
}

const fieldOf = (differences) => differences[0]?.split(':')[0];

/** A small case that differs in the same way, ready to paste into a .cases file. */
function smallCase({ name, lines, differences }) {
  const small = shrink(lines, (candidate) => fieldOf(differencesIn(candidate)) === fieldOf(differences));
  return [`## ${name}`, `# ${differencesIn(small)[0]}`, ...small].join('\n');
}

describe.skipIf(!Reference)('programs leave the same screen and memory as on the reference, in the same time', () => {
  const count = Math.ceil(PROGRAMS / Object.keys(FAMILIES).length);

  test.for(Object.keys(FAMILIES))('%s', { timeout: 0 }, (family) => {
    const compared = [];
    for (let index = 0; index < count; index++) {
      const seed = SEED * 1_000_000 + index;
      const lines = generate(family, seed);
      const expected = expectedOn(Reference, lines);
      if (expected) compared.push({ name: `${family}-${seed}`, lines, ...compareWith(expected, AppleIIe, lines) });
    }
    const failures = compared.filter(({ differences }) => differences.length > 0);
    const paces = compared
      .filter(({ differences }) => (fieldOf(differences) ?? 'cycles') === 'cycles')
      .map(({ pace }) => pace);
    const range = [Math.min(...paces), Math.max(...paces)].map((pace) => pace.toFixed(3)).join(' to ');
    const summary = `${family}: ${compared.length} of ${count} compared, ${failures.length} differ, cycles ${range}`;
    console.log([summary, ...failures.slice(0, SHRUNK_PER_FAMILY).map(smallCase)].join('\n'));

    expect(compared.length).toBeGreaterThanOrEqual(count / 2);
    expect(failures.length).toBeLessThanOrEqual(compared.length * allowedShare(family));
  });
});
