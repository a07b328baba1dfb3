import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AppleIIe } from '../../emulator/apple-iie.ts';
import { CoreIIe } from '../../emulator/core.ts';
import { ENTRY_POINTS } from '../../emulator/entry-points.ts';
import { hex } from '../../emulator/firmware/characters.ts';
import { ALL_PARTS } from '../../emulator/parts/index.ts';
import { Player, playOn, readCases } from '../conformance/player.ts';

/** A machine with no parts, and a `run` that gives it each when it stops for one. It never gets the short cuts. */
function withLateParts(dos) {
  const parts = {};
  const apple = new CoreIIe({ dos }, parts);
  const run = (cycles) => {
    const end = apple.cycles + cycles;
    for (apple.run(cycles); apple.awaitedPart; apple.run(end - apple.cycles)) {
      parts[apple.awaitedPart] = ALL_PARTS[apple.awaitedPart];
    }
  };
  return { apple, parts, run };
}

test.each(readdirSync('tests/conformance', { recursive: true }).filter((file) => file.endsWith('.cases')))(
  'parts that come late change neither memory nor time in %s',
  (file) => {
    for (const { name, lines } of readCases(`tests/conformance/${file}`)) {
      const dos = lines.includes('@dos');
      const [late, whole] = [withLateParts(dos), { apple: new AppleIIe({ dos }) }].map(({ apple, run }) => ({
        ...playOn(apple, lines, { run }),
        name,
        allCycles: apple.cycles,
        ram: Buffer.from(apple.ram).toString('base64'),
      }));
      expect(late).toEqual(whole);
    }
  },
);

test('every entry point is found in the part that its address leads to', () => {
  const lost = ENTRY_POINTS.filter(({ address }) => {
    const { apple, run } = withLateParts(true);
    new Player(apple, { run }).give(`CALL ${address}`);
    run(20_000);
    return apple.halt?.includes(`$${hex(address, 4)}`);
  });
  expect(lost).toEqual([]);
});

test('a program of plain BASIC needs no part, even under DOS', () => {
  const { apple, parts, run } = withLateParts(true);
  const { result } = playOn(apple, ['10 GR: PLOT 1,1: INPUT A$: PRINT SIN(0); A$; 1/0', 'RUN', 'X', 'LIST'], { run });
  expect(result.printed).toContain('0X\n?DIVISION BY ZERO ERROR');
  expect(parts).toEqual({});
});

test.each(['CATALOG', 'HGR', 'CALL -151', 'PR#3'])('time stands still while %s waits, and stop recovers', (line) => {
  const apple = new CoreIIe({}, {});
  const player = new Player(apple);
  player.give(line);
  apple.run(1e6);
  const { cycles, awaitedPart } = apple;
  apple.run(1e6);
  expect([awaitedPart === undefined, apple.cycles]).toEqual([false, cycles]);
  apple.stop();
  player.give('PRINT 6 * 7');
  player.settle();
  expect(player.printed).toContain('\n42\n');
});

test('a stop that itself needs a part waits for it, and then breaks', () => {
  const { apple, run } = withLateParts(false);
  const player = new Player(apple, { run });
  for (const line of ['10 PR#3: FOR I = 0 TO 1 STEP 0: NEXT', 'RUN']) player.give(line);
  run(1e6);
  apple.stop();
  expect(apple.awaitedPart).toBe('cards');
  player.settle();
  expect(player.printed).toMatch(/BREAK. IN 10/);
});
