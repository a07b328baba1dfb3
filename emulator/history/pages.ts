/** A copy of some memory that never changes, in pieces that it may share with other copies. */
export type Pages = readonly Int32Array[];

const PAGE_SIZE = 2048;

function matches(page: Int32Array | undefined, words: Int32Array): page is Int32Array {
  if (page?.length !== words.length) return false;
  for (let at = 0; at < words.length; at++) if (page[at] !== words[at]) return false;
  return true;
}

/** Copies only the pages that differ from `earlier`. The length is a multiple of four. */
export function toPages(bytes: Uint8Array, earlier: Pages = []): Pages {
  const { buffer, byteOffset, length } = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const pages: Int32Array[] = [];
  for (let start = 0; start < length; start += PAGE_SIZE) {
    const words = new Int32Array(buffer, byteOffset + start, Math.min(PAGE_SIZE, length - start) / 4);
    // Most of a large disk is one empty page over and over.
    const [same, above] = [earlier[pages.length], pages.at(-1)];
    pages.push(matches(same, words) ? same : matches(above, words) ? above : words.slice());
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
