import { highlightLine } from '../../grammar/highlight.ts';
import type { Program } from './page.ts';

/** Whether a listing is worth running to see what it draws. */
export function drawsPicture({ source, options }: Program): boolean {
  const keywords = source.split('\n').flatMap(highlightLine);
  return !options.autorun && keywords.some(({ keyword = '' }) => /^(H?PLOT|[HV]LIN|X?DRAW)$/.test(keyword));
}
