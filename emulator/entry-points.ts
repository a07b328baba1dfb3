import { APPLESOFT_ENTRIES } from './applesoft/entries/index.ts';
import { DOS_ENTRIES } from './dos/index.ts';
import { FIRMWARE_ENTRIES } from './firmware/index.ts';

export interface EntryPointInfo {
  readonly address: number;
  readonly name: string;
  readonly summary: string;
}

/** Every address that 6502 code may call, lowest first. */
export const ENTRY_POINTS: readonly EntryPointInfo[] = [...APPLESOFT_ENTRIES, ...DOS_ENTRIES, ...FIRMWARE_ENTRIES]
  .map(({ address, name, summary }) => ({ address, name, summary }))
  .sort((one, other) => one.address - other.address);
