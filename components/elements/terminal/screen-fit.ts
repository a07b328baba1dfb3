import { BYTES_IN_ROW, TEXT_ROWS, textRowAddress, type VideoState } from '../../../emulator/video/state.ts';

const SPACE = 0xa0;
/** `]RUN`, a line of output and the next prompt, with their blank rows: most runs then never change size. */
const FEWEST_ROWS = 5;

/** Rows from the top to the last that shows anything. Graphics use them all. */
export function rowsInUse({ ram, auxRam, display, cursor }: VideoState): number {
  if (!display.text) return TEXT_ROWS;
  const isBlank = (memory: Uint8Array, start: number): boolean =>
    memory.subarray(start, start + BYTES_IN_ROW).every((code) => code === SPACE);
  const isUsed = (row: number): boolean =>
    cursor?.row === row ||
    !isBlank(ram, textRowAddress(row, display.page2)) ||
    (display.columns80 && !isBlank(auxRam, textRowAddress(row, false)));
  let rows = TEXT_ROWS;
  while (rows > 0 && !isUsed(rows - 1)) rows--;
  return rows;
}

/** How many rows a growing screen shows. It never shrinks during a run, so that HOME does not shake the page. */
export class ScreenFit {
  private used = FEWEST_ROWS;
  /** The last run's size, kept until this one comes to rest, since it will probably need the same. */
  private held = 0;

  get rows(): number {
    return Math.max(this.used, this.held);
  }

  restart(): void {
    this.held = this.rows;
    this.used = FEWEST_ROWS;
  }

  show(video: VideoState): void {
    if (this.used < TEXT_ROWS) this.used = Math.max(this.used, rowsInUse(video));
  }

  rest(): void {
    this.held = 0;
  }
}
