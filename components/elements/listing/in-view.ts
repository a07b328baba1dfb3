import type { LitElement } from 'lit';

/** Scrolls whatever scrolls `element`: a box of the page's, or the window. */
function scrollAround(element: Element, top: number): void {
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  const options = { top, behavior: 'instant' } as const;
  if (!parent || parent === document.documentElement) {
    scrollBy(options);
    return;
  }
  const before = parent.scrollTop;
  if (/auto|scroll/.test(getComputedStyle(parent).overflowY)) parent.scrollBy(options);
  if (parent.scrollTop === before) scrollAround(parent, top);
}

/** Scrolls the page only as far as pinning cannot do without, and never takes the caret out of sight. */
export class InView {
  private readonly host: LitElement;
  private readonly caretBox: () => DOMRect | undefined;
  private growth: ResizeObserver | undefined;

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

  /** Shows the screen, and follows it as it grows for as long as the reader keeps its end in view. */
  revealResult(keepsCaret: boolean): void {
    const result = this.find('.result');
    let { height } = result.getBoundingClientRect();
    this.stop();
    this.reveal(keepsCaret);
    this.growth = new ResizeObserver(() => {
      const box = result.getBoundingClientRect();
      const grown = box.height - height;
      height = box.height;
      if (grown > 0 && box.top >= 0 && box.bottom - grown <= innerHeight + 1) this.reveal(keepsCaret);
    });
    this.growth.observe(result);
    visualViewport?.addEventListener('resize', this.clearKeyboard);
  }

  /** Shows all of the listing with its inspector, and room for the screen to come. */
  revealAll(): void {
    for (const part of ['.result', '.source'])
      this.find(part).scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.uncover(this.find('.code').getBoundingClientRect());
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

  stop(): void {
    this.growth?.disconnect();
    visualViewport?.removeEventListener('resize', this.clearKeyboard);
  }

  private reveal(keepsCaret: boolean): void {
    const caret = keepsCaret ? this.caretBox() : undefined;
    this.find('.result').scrollIntoView({ block: 'nearest', behavior: 'instant' });
    if (caret && caret.bottom > 0 && caret.top < innerHeight) this.uncoverCaret();
    this.clearKeyboard();
  }

  /** A phone's keyboard covers the foot of the window without making it smaller, so the screen is lifted above it. */
  private readonly clearKeyboard = (): void => {
    const result = this.find('.result');
    const isTyping = result.matches(':focus-within') && visualViewport?.scale === 1;
    const floor = isTyping && visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
    const covered = Math.max(0, innerHeight - floor);
    result.style.setProperty('--covered', `${covered}px`);
    const hidden = result.getBoundingClientRect().bottom - floor;
    if (covered > 0 && hidden > 0) scrollAround(this.host, hidden);
  };

  private find(selector: string): HTMLElement {
    return this.host.renderRoot.querySelector(selector) as HTMLElement;
  }
}
