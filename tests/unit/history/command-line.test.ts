import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

function profile(input: string, ...options: string[]) {
  const args = ['emulator/cli/main.ts', 'run', '--profile', ...options, '-'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
  const rows = stderr.split('\n').map((row) => row.trim().split(/ +/));
  return { status, stdout, rows: Object.fromEntries(rows.map(([name, ...cells]) => [name, cells])) };
}

test('--profile gives every line a row on standard error, even when the run is cut short', () => {
  const { status, stdout, rows } = profile('10 PRINT "HI": X = FRE(0)\n20 GOTO 20\n30 END\n', '--limit', '2');
  expect([status, stdout]).toEqual([4, 'HI\n']);
  expect(rows).toMatchObject({
    line: ['count', 'ms', 'share'],
    10: ['1', expect.stringMatching(/^\d\.\d$/), expect.stringMatching(/^0\.\d%$/)],
    20: [expect.stringMatching(/^\d{4}$/), expect.stringMatching(/^19\d\d\.\d$/), expect.stringMatching(/^99\.\d%$/)],
    30: ['0', '0.0', '0.0%'],
    garbage: ['1', expect.any(String), '0.0%'],
  });
}, 60_000);

test("appendix G's table is its program's profile", () => {
  const page = readFileSync('content/appendices/g-efficiency.mdx', 'utf8');
  const { rows } = profile(/```applesoft\n(10 FOR N = 2[^`]*)```/.exec(page)[1]);
  const table = [...page.matchAll(/^\| (\d+) \| (\d+) \| ([\d.]+) \| (\d+)% \|$/gm)].map((row) => row.slice(1));
  const measured = table.map(([line]) => {
    const [count, ms, share] = rows[line];
    return [line, count, (ms / 1000).toFixed(1), Number.parseFloat(share).toFixed(0)];
  });
  expect(table).toHaveLength(4);
  expect(table).toEqual(measured);
}, 60_000);
