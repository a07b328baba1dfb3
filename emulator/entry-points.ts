import { APPLESOFT_ENTRIES } from './applesoft/entries/index.ts';
import { ROUTINE_ENTRIES } from './applesoft/entries/routines.ts';
import { HIRES_ENTRIES } from './applesoft/hires/entries.ts';
import { FILE_ENTRIES } from './dos/file-entries.ts';
import { DOS_ENTRIES } from './dos/index.ts';
import { CARD_ENTRIES } from './firmware/entries/cards.ts';
import { LORES_ENTRIES } from './firmware/entries/lores.ts';
import { MONITOR_ENTRIES } from './firmware/entries/monitor.ts';
import { FIRMWARE_ENTRIES } from './firmware/index.ts';

export interface EntryPointInfo {
  readonly address: number;
  readonly name: string;
  readonly summary: string;
}

/** Every address that 6502 code may call, lowest first. */
export const ENTRY_POINTS: readonly EntryPointInfo[] = [
  ...[...APPLESOFT_ENTRIES, ...ROUTINE_ENTRIES, ...HIRES_ENTRIES],
  ...[...DOS_ENTRIES, ...FILE_ENTRIES],
  ...[...FIRMWARE_ENTRIES, ...CARD_ENTRIES, ...LORES_ENTRIES, ...MONITOR_ENTRIES],
]
  .map(({ address, name, summary }) => ({ address, name, summary }))
  .sort((one, other) => one.address - other.address);
