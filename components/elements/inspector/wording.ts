import type { Variable } from '../../../emulator/applesoft/inspect.ts';
import { CYCLES_PER_SECOND } from '../../../emulator/hardware/clock.ts';
import { toPictures } from '../../../emulator/source/characters.ts';
import { spellTokens } from '../../../emulator/source/write.ts';
import type { Statement } from './stored-program.ts';

/** A string is quoted, with its control characters made visible, and without the high bit that PRINT ignores. */
export function showValue(kind: Variable['kind'], value: string): string {
  if (kind !== 'string') return kind === 'function' ? 'defined' : value;
  return toPictures(`"${value.replace(/[\x80-\xff]/g, (high) => String.fromCharCode(high.charCodeAt(0) & 0x7f))}"`);
}

export const showTokens = (tokens: Uint8Array): string => toPictures(spellTokens(tokens));

export const showStatement = ({ line, start, end }: Statement): string => showTokens(line.tokens.subarray(start, end));

/** The real machine's time. */
export function showDuration(cycles: number): string {
  const seconds = cycles / CYCLES_PER_SECOND;
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)} ms`;
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

export function showShare(share: number): string {
  return share > 0 && share < 0.005 ? '<1%' : `${Math.round(share * 100)}%`;
}

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

export const showCount = (count: number): string => `${count < 100_000 ? count : COMPACT.format(count)}×`;
