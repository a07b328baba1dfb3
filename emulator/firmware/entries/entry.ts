import type { EntryPoint } from '../machine.ts';

type EntryRow = readonly [address: number, name: string, summary: string, run: EntryPoint['run']];

export function entryTable(rows: readonly EntryRow[]): EntryPoint[] {
  return rows.map(([address, name, summary, run]) => ({ address, name, summary, run }));
}
