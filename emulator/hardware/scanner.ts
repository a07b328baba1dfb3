// The video circuit reads a byte of memory in every cycle, blanking included, and so tells programs where the beam is.
import type { Switches } from './switches.ts';

const LINE_CYCLES = 65;
const DRAWN_LINES = 192;
const LINES = 262;
/** Each line begins with this much blanking, before its 40 bytes. */
const BLANK_CYCLES = 25;
const FIRST_MIXED_LINE = 160;

function lineAt(cycle: number): number {
  return Math.floor(cycle / LINE_CYCLES) % LINES;
}

export function isDrawing(cycle: number): boolean {
  return lineAt(cycle) < DRAWN_LINES;
}

/** The address in main memory that is being read. */
export function scannedAddress(cycle: number, { text, mixed, hires, page2, store80 }: Switches): number {
  // The counters have too few values to go round: a line's first comes twice, and so do a frame's last six.
  const column = Math.max(1, Math.floor(cycle % LINE_CYCLES)) - BLANK_CYCLES;
  const line = lineAt(cycle) > 0xff ? lineAt(cycle) - (LINES - 0x100) : lineAt(cycle);
  const inPage = ((line >> 3) & 7) * 0x80 + (((line >> 6) * 40 + column) & 0x7f);
  const page = page2 && !store80 ? 2 : 1;
  const showsText = text || (mixed && (line & FIRST_MIXED_LINE) === FIRST_MIXED_LINE);
  return hires && !showsText ? page * 0x2000 + (line & 7) * 0x400 + inPage : page * 0x400 + inPage;
}
