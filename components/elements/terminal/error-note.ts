import { html, type TemplateResult } from 'lit';
import type { MachineEvent } from '../../runtime/controller.ts';
import { siteUrl } from '../../runtime/site-url.ts';

type ErrorEvent = Extract<MachineEvent, { type: 'error' }>;

/** What went wrong, in this program's own terms. It stays until the reader has the machine print something else. */
export class ErrorNote {
  private shown: ErrorEvent | undefined;
  /** The reader has typed since the error, so any more output is their doing and not the rest of the listing. */
  private typedSince = false;

  noteTyping(): void {
    this.typedSince = true;
  }

  /** Returns whether the note has changed. */
  hear(event: MachineEvent): boolean {
    const before = this.shown;
    if (event.type === 'error') this.shown = event;
    else if (event.type === 'tookOver') this.shown = undefined;
    else if (event.type === 'start' || (event.type === 'output' && this.typedSince)) this.shown = undefined;
    if (event.type === 'error') this.typedSince = false;
    return this.shown !== before;
  }

  /** `showLine` takes the reader to the statement, where it may be out of view. */
  render(showLine: (() => void) | undefined): TemplateResult | undefined {
    if (!this.shown) return undefined;
    const { error, explanation } = this.shown;
    const line = explanation.place?.line ?? error.line;
    const site = siteUrl();
    const go = showLine && line !== undefined ? html`<button @click=${showLine}>Go to line ${line}</button>` : '';
    return html`<p class="message explanation" part="message explanation">${line === undefined ? '' : html`<b>Line ${line}.</b> `}${explanation.message}
${site && html`<a href=${site + explanation.url} target="_blank" rel="noopener">About ${error.name}</a>`}${go}</p>`;
  }
}
