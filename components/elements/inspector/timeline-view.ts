import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Timeline } from '../../runtime/history-protocol.ts';
import { showDuration } from './wording.ts';

const PLACES = 1000;

export interface TimelineActions {
  /** Resolves once the machine has answered. */
  scrub(place: number): Promise<void>;
  back(): void;
  forward(): void;
}

function describe({ origin, earliest, shown, present }: Timeline): string {
  if (shown === earliest && earliest > origin) return `No further: ${showDuration(present - earliest)} ago`;
  if (shown < present) return `At ${showDuration(shown - origin)} of ${showDuration(present - origin)}`;
  return `Reaches ${earliest === origin ? 'the start, ' : ''}${showDuration(present - earliest)} ago`;
}

/** The slider through the run so far. Its arrow keys move by one statement. */
export class TimelineView {
  private readonly actions: TimelineActions;
  /** Where the reader holds the thumb, which must not jump to the nearest statement under their finger. */
  private held: number | undefined;
  private wanted: number | undefined;
  private asking = false;

  constructor(actions: TimelineActions) {
    this.actions = actions;
  }

  render(timeline: Timeline | undefined): TemplateResult {
    const text = timeline ? describe(timeline) : 'Nothing has run';
    const place = this.held ?? Math.min(Math.ceil((timeline?.place ?? 1) * PLACES), PLACES);
    return html`<div class="timeline"><input type="range" aria-label="Moment in the run" aria-valuetext=${text} max=${PLACES}
?disabled=${!timeline} .valueAsNumber=${live(place)} @input=${this.slide} @change=${this.release} @blur=${this.release} @keydown=${this.nudge}>
<span class="reach">${text}</span></div>`;
  }

  /** Only the latest place is asked for, however fast the thumb moves. */
  private readonly slide = async (event: Event): Promise<void> => {
    this.held = this.wanted = (event.target as HTMLInputElement).valueAsNumber;
    if (this.asking) return;
    this.asking = true;
    while (this.wanted !== undefined) {
      const place = this.wanted / PLACES;
      this.wanted = undefined;
      await this.actions.scrub(place);
    }
    this.asking = false;
  };

  private readonly release = (): void => {
    this.held = undefined;
  };

  private readonly nudge = (event: KeyboardEvent): void => {
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    if (event.key === 'ArrowLeft' || event.key === 'ArrowDown') this.actions.back();
    else this.actions.forward();
  };
}
