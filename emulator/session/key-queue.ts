export const RETURN = 13;

const COMPACT_AFTER = 4096;

/** First in, first out, in constant time however long the paste. */
export class KeyQueue {
  private codes: number[] = [];
  private head = 0;

  get length(): number {
    return this.codes.length - this.head;
  }

  add(codes: Iterable<number>): void {
    for (const code of codes) this.codes.push(code);
  }

  /** Only for a queue that is not empty. */
  take(): number {
    const code = this.codes[this.head++];
    if (this.head > COMPACT_AFTER && this.head > this.length) {
      this.codes = this.codes.slice(this.head);
      this.head = 0;
    }
    return code;
  }

  /** Drops all but the last `count` keys. */
  keepLast(count: number): void {
    this.head = Math.max(this.head, this.codes.length - count);
  }

  clear(): void {
    this.codes = [];
    this.head = 0;
  }
}
