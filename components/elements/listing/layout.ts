import { needsWholeScreen } from '../program-habits.ts';
import type { InView } from './in-view.ts';

/** With more rows than this, a listing and its screen would not fit one above the other. */
const LONG_LISTING = 24;

/** What a listing has open. */
export interface Open {
  readonly screen: boolean;
  readonly inspector: boolean;
  readonly editor: boolean;
}

export const isLong = (text: string): boolean => text.split('\n').length > LONG_LISTING;

const wordsFor = (flags: Record<string, boolean>): string =>
  Object.keys(flags)
    .filter((name) => flags[name])
    .join(' ');

/** Chooses how a listing is laid out. A run settles that, so that typing never changes it. */
export class Layout {
  needsWhole = false;
  private ranLong = false;

  /** A screen whose place has been kept under the code stays there. */
  noteRun(text: string, hasPlaceKept: boolean): void {
    this.ranLong = isLong(text) && !hasPlaceKept;
    this.needsWhole = needsWholeScreen(text);
  }

  /** The classes that open-styles.ts answers to. */
  classesFor(open: Open, text: string): string {
    const { screen, inspector, editor } = open;
    return wordsFor({
      screen,
      inspector,
      wide: this.isWide(open),
      pinned: screen || inspector || editor || isLong(text),
    });
  }

  /** Renders, and sets `data-showing`, by which the page puts away its printed output and makes room beside the code. */
  show(host: HTMLElement, open: Open, edit: boolean, view: InView, render: () => void): void {
    const wide = this.isWide(open);
    const showing = wordsFor({ screen: open.screen, wide, edit });
    const change = (): void => {
      if (showing) host.dataset.showing = showing;
      else delete host.dataset.showing;
      render();
    };
    if (wide === host.matches('[data-showing~="wide"]')) change();
    else view.steady(change);
  }

  private isWide({ screen, inspector }: Open): boolean {
    return inspector || (screen && this.ranLong);
  }
}
