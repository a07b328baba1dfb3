import type { EntryPoint, Machine } from '../machine.ts';

type EntryRow<Context> = readonly [address: number, name: string, summary: string, run: EntryPoint<Context>['run']];

export function entryTable<Context = Machine>(rows: readonly EntryRow<Context>[]): EntryPoint<Context>[] {
  return rows.map(([address, name, summary, run]) => ({ address, name, summary, run }));
}
