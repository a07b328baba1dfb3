import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Profile, totalCycles } from '../../emulator/history/profile.ts';
import { AppleIIe } from '../../emulator/index.ts';
import { Player } from '../conformance/player.ts';
import { Reference } from './settings.ts';

const PROGRAMS = join(import.meta.dirname, '../bench/programs');
const CYCLES = Number(process.env.PROFILE_CYCLES ?? 30e6);
const SAMPLE = 37;
const CURRENT_LINE = 117;
/** In points of a hundred. The ROM notes a new line's number a little after the profile does. */
const TOLERANCE = 1.5;

function start(apple, source: string) {
  const player = new Player(apple);
  for (const line of [...source.trim().split('\n'), 'RUN']) player.give(line);
  return apple;
}

/** Looks at which line the ROM is in every few cycles. */
function sampledShares(source: string) {
  const apple = start(new Reference({ dos: false }), source);
  const shares = new Map<number, number>();
  let total = 0;
  while (total < CYCLES && !apple.waiting) {
    const before = apple.cycles;
    const line = apple.ram[CURRENT_LINE] + 256 * apple.ram[CURRENT_LINE + 1];
    apple.run(SAMPLE);
    shares.set(line, (shares.get(line) ?? 0) + apple.cycles - before);
    total += apple.cycles - before;
  }
  return (line: number) => (100 * (shares.get(line) ?? 0)) / total;
}

describe.skipIf(!Reference)("each line's share of a benchmark program's time is as on the reference", () => {
  test.for(readdirSync(PROGRAMS))('%s', { timeout: 0 }, (name) => {
    const source = readFileSync(join(PROGRAMS, name), 'utf8');
    const apple = start(new AppleIIe({ dos: false }), source);
    const profile = new Profile(apple);
    apple.debugger.watchers.add(profile);
    apple.run(CYCLES);
    const { times } = profile;
    const expected = sampledShares(source);
    const errors = source
      .match(/^\d+/gm)
      .map(Number)
      .map((line) => Math.abs((100 * (times.lines.get(line)?.cycles ?? 0)) / totalCycles(times) - expected(line)));
    console.log(`${name}: shares differ by at most ${Math.max(...errors).toFixed(2)} points`);
    expect(Math.max(...errors)).toBeLessThanOrEqual(TOLERANCE);
  });
});
