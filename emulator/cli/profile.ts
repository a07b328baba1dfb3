import type { AppleIIe } from '../apple-iie.ts';
import { Inspector } from '../applesoft/inspect.ts';
import { CYCLES_PER_SECOND } from '../hardware/clock.ts';
import { Profile, type Tally, type Times, totalCycles } from '../history/profile.ts';

const NEVER: Tally = { count: 0, cycles: 0 };

function table(times: Times, programLines: readonly number[]): string {
  const total = totalCycles(times);
  const figures = (cycles: number): string[] => [
    ((1000 * cycles) / CYCLES_PER_SECOND).toFixed(1),
    `${(total && (100 * cycles) / total).toFixed(1)}%`,
  ];
  const row = (name: string, { count, cycles }: Tally): string[] => [name, String(count), ...figures(cycles)];
  const numbers = [...new Set([...programLines, ...times.lines.keys()])].sort((one, other) => one - other);
  const rows = [
    ['line', 'count', 'ms', 'share'],
    ...numbers.map((number) => row(String(number), times.lines.get(number) ?? NEVER)),
    row('garbage', times.collection),
    ['total', '', ...figures(total)],
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  return rows.map((cells) => `${cells.map((cell, column) => cell.padStart(widths[column])).join('  ')}\n`).join('');
}

/** Starts counting the machine's time by line. Returns what writes the table: a row for each line, reached or not. */
export function startProfile(apple: AppleIIe): () => void {
  const profile = new Profile(apple);
  apple.debugger.watchers.add(profile);
  return () => {
    const numbers = new Inspector(apple.ram).lines().map(({ number }) => number);
    process.stderr.write(table(profile.times, numbers));
  };
}
