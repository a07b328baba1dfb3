import { expect, test } from 'vitest';
import { FAMILIES, generate } from './generators/index.ts';
import { shrink } from './shrink.ts';

test('shrinking keeps only what the failure needs', () => {
  const lines = ['@dos', '10 A = 1: PRINT A,SQR(2) + 5: B = 2', '20 HOME', 'RUN'];
  const fails = (candidate) => candidate.includes('RUN') && candidate.some((line) => /PRINT.*SQR\(2\)/.test(line));
  expect(shrink(lines, fails).map((line) => line.replaceAll(' ', ''))).toEqual(['10PRINTSQR(2)', 'RUN']);
});

test.each(Object.keys(FAMILIES))('a seed names one case of %s', (family) => {
  expect(generate(family, 5)).toEqual(generate(family, 5));
  expect(generate(family, 5)).not.toEqual(generate(family, 6));
});
