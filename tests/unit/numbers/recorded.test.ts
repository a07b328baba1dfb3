// recorded.json holds [operands, result or error, cycles], from calling the ROM's routines on the reference machine.
import { expect, test } from 'vitest';
import * as numbers from '../../../emulator/applesoft/numbers/index.ts';
import { outcome, read } from './helpers.ts';
import recorded from './recorded.json' with { type: 'json' };

const operations = { ...numbers, readNumber: read };

for (const [name, rows] of Object.entries(recorded)) {
  test(`${name} gives the ROM's results`, () => {
    const results = rows.map(([operands]) => outcome(() => operations[name](...operands)));
    expect(results).toEqual(rows.map(([, result]) => result));
  });

  test(`${name} charges the ROM's cycles, within a tenth`, () => {
    const finished = rows.filter(([, , cycles]) => cycles > 0);
    numbers.meter[0] = 0;
    for (const [operands] of finished) operations[name](...operands);
    const ratio = numbers.meter[0] / finished.reduce((total, [, , cycles]) => total + cycles, 0);
    expect(Math.abs(ratio - 1)).toBeLessThan(0.1);
  });
}
