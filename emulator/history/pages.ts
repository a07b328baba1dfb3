/** A copy of some memory that never changes, in pieces that it may share with other copies. */
export type Pages = readonly DataView[];

export const PAGE_SIZE = 2048;

function matches(page: DataView | undefined, source: DataView, start: number, length: number): boolean {
  if (page?.byteLength !== length) return false;
  for (let at = 0; at < length; at += 4) if (page.getInt32(at) !== source.getInt32(start + at)) return false;
  return true;
}

/** Copies only the pages that differ from `earlier`. The length is a multiple of four. */
export function toPages(bytes: Uint8Array, earlier: Pages = []): Pages {
  const source = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pages: DataView[] = [];
  for (let start = 0; start < bytes.length; start += PAGE_SIZE) {
    const length = Math.min(PAGE_SIZE, bytes.length - start);
    // Most of a large disk is one empty page over and over.
    const same = [earlier[pages.length], pages.at(-1)].find((page) => matches(page, source, start, length));
    pages.push(same ?? new DataView(new Uint8Array(bytes.subarray(start, start + length)).buffer));
  }
  return pages;
}

export function fromPages(pages: Pages): Uint8Array {
  const bytes = new Uint8Array(pages.reduce((length, page) => length + page.byteLength, 0));
  for (const [index, page] of pages.entries()) bytes.set(new Uint8Array(page.buffer), index * PAGE_SIZE);
  return bytes;
}

/** About how many more bytes it takes to keep `pages` as well as `earlier`. */
export function weightOf(pages: Pages, earlier: Pages): number {
  if (pages === earlier) return 0;
  const own = pages.filter((page, index) => page !== earlier[index] && page !== pages[index - 1]);
  return own.length * PAGE_SIZE + pages.length * 8;
}
