const HOVER_MS = 450;
const LONG_PRESS_MS = 450;

function keywordUnder(event: Event): Element | undefined {
  const [target] = event.composedPath();
  return target instanceof Element
    ? (target.closest('.token-keyword, .token-function, pre a') ?? undefined)
    : undefined;
}

/** Tells when the pointer rests on a keyword, or a finger is held on one. */
export class KeywordHover {
  private readonly show: (keyword: Element, isStillWanted: () => boolean) => void;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private wanted: Element | undefined;
  private touching = false;
  private heldLong = false;

  constructor(show: (keyword: Element, isStillWanted: () => boolean) => void) {
    this.show = show;
  }

  /** Whether the click under way only ends a long press. */
  get endsLongPress(): boolean {
    return this.heldLong;
  }

  listenTo(code: Element): void {
    for (const type of ['over', 'out', 'down', 'up', 'cancel']) code.addEventListener(`pointer${type}`, this);
    // A long press would also bring up the browser's menu, and select the word.
    for (const type of ['contextmenu', 'selectstart']) {
      code.addEventListener(type, (event) => this.touching && event.preventDefault());
    }
  }

  handleEvent(event: PointerEvent): void {
    const isTouch = event.pointerType !== 'mouse';
    if (event.type === 'pointerdown') this.heldLong = false;
    clearTimeout(this.timer);
    if (!this.heldLong || !isTouch) this.wanted = undefined;
    const keyword = event.type === (isTouch ? 'pointerdown' : 'pointerover') ? keywordUnder(event) : undefined;
    this.touching = isTouch && keyword !== undefined;
    // The editor answers the mouse itself.
    if (!keyword || (!isTouch && (event.buttons > 0 || keyword.closest('.cm-editor')))) return;
    this.wanted = keyword;
    this.timer = setTimeout(
      () => {
        this.heldLong = isTouch;
        this.show(keyword, () => this.wanted === keyword);
      },
      isTouch ? LONG_PRESS_MS : HOVER_MS,
    );
  }
}
