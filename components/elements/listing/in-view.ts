import type { LitElement } from 'lit';
import { scrollAround } from './scroll-around.ts';

/** Scrolls the page only as far as pinning cannot do without, and never takes the caret out of sight. */
export class InView {
  private readonly host: LitElement;
  private readonly caretBox: () => DOMRect | undefined;

  constructor(host: LitElement, caretBox: () => DOMRect | undefined) {
    this.host = host;
    this.caretBox = caretBox;
  }

  /** Makes a change of layout, and scrolls so that the bar stays under the pointer. */
  steady(change: () => void): void {
    // A copy of an element has its attributes before it has a bar.
    const before = this.host.hasUpdated ? this.find('.bar').getBoundingClientRect().top : -1;
    change();
    const moved = this.find('.bar').getBoundingClientRect().top - before;
    if (before >= 0 && before < innerHeight && Math.abs(moved) >= 1) scrollAround(this.host, moved);
  }

  /** Shows all of the listing with its inspector, and room for the screen to come. */
  revealAll(): void {
    for (const part of ['.result', '.source'])
      this.find(part).scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.uncover(this.find('.code').getBoundingClientRect());
  }

  /** Scrolls, and then takes back as much as would lose a caret that was in the window. */
  keepingCaret(scroll: () => void): void {
    const caret = this.caretBox();
    scroll();
    if (caret && caret.bottom > 0 && caret.top < innerHeight) this.uncoverCaret();
  }

  uncoverCaret(): void {
    const box = this.caretBox();
    if (box) this.uncover(box);
  }

  /** Brings a place in the code out from under the pinned bar or screen. */
  private uncover({ top, bottom, left }: DOMRect): void {
    const [bar, result] = ['.bar', '.result'].map((part) => this.find(part).getBoundingClientRect());
    const pinnedAt = Number.parseFloat(getComputedStyle(this.find('.bar')).top) || 0;
    const ceiling = pinnedAt + bar.height;
    const floor = result.height > 0 && result.left <= left ? Math.min(result.top, innerHeight) : innerHeight;
    if (top < ceiling - 1) scrollAround(this.host, top - ceiling);
    else if (bottom > floor) scrollAround(this.host, Math.min(bottom - floor + (bottom - top), top - ceiling));
  }

  private find(selector: string): HTMLElement {
    return this.host.renderRoot.querySelector(selector) as HTMLElement;
  }
}
