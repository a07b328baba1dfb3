import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { AppleIIe } from '../../emulator/apple-iie.ts';
import { play, readCases } from './player.ts';

const TIMING_TOLERANCE = 0.03;
const files = readdirSync(import.meta.dirname, { recursive: true }).filter((file) => file.endsWith('.cases'));

describe.each(files)('%s', (file) => {
  const path = join(import.meta.dirname, file);
  const recording = JSON.parse(readFileSync(path.replace(/cases$/, 'json'), 'utf8'));

  test.each(readCases(path))('$name', (testCase) => {
    const expected = recording[testCase.name];
    const { result, cycles } = play(AppleIIe, testCase, { limit: 4 * expected.cycles + 100e6 });
    expect(result).toEqual(expected.result);
    if (basename(file).startsWith('timing')) {
      expect(Math.abs(cycles / expected.cycles - 1)).toBeLessThanOrEqual(TIMING_TOLERANCE);
    }
  });
});
