import { scrollAround } from './scroll-around.ts';

/** Is given each scroll to carry out, so that it can keep something else in view too. */
export type Guard = (scroll: () => void) => void;

/** Shows a listing's screen, and follows it as it grows for as long as the reader keeps its end in view. */
export class ResultFollower {
  private readonly result: HTMLElement;
  private readonly guard: Guard;
  private readonly growth = new ResizeObserver(() => this.noteSize());
  private height: number;

  constructor(result: HTMLElement, guard: Guard) {
    this.result = result;
    this.guard = guard;
    this.height = result.getBoundingClientRect().height;
    this.reveal();
    this.growth.observe(result);
    visualViewport?.addEventListener('resize', this.clearKeyboard);
  }

  stop(): void {
    this.growth.disconnect();
    visualViewport?.removeEventListener('resize', this.clearKeyboard);
  }

  private noteSize(): void {
    const { top, bottom, height } = this.result.getBoundingClientRect();
    const grown = height - this.height;
    this.height = height;
    if (grown > 0 && top >= 0 && bottom - grown <= innerHeight + 1) this.reveal();
  }

  private reveal(): void {
    this.guard(() => this.result.scrollIntoView({ block: 'nearest', behavior: 'instant' }));
    this.clearKeyboard();
  }

  /** A phone's keyboard covers the foot of the window without making it smaller, so the screen is lifted above it. */
  private readonly clearKeyboard = (): void => {
    const { result } = this;
    const isTyping = result.matches(':focus-within') && visualViewport?.scale === 1;
    const floor = isTyping && visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
    const covered = Math.max(0, innerHeight - floor);
    result.style.setProperty('--covered', `${covered}px`);
    const hidden = result.getBoundingClientRect().bottom - floor;
    if (covered > 0 && hidden > 0) scrollAround(result, hidden);
  };
}
