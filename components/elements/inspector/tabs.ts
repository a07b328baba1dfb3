import { html, type TemplateResult } from 'lit';
import { moveFocus } from './roving-focus.ts';

const TABS = ['Variables', 'Trace', 'Time', 'Memory'] as const;
export type Tab = (typeof TABS)[number];

/** The tab that is `flagged` has a warning in it. Each controls the element with the id `panel`. */
export function renderTabs(chosen: Tab, flagged: Tab | undefined, choose: (tab: Tab) => void): TemplateResult {
  const renderTab = (tab: Tab): TemplateResult =>
    html`<button role="tab" id=${tab} aria-controls="panel" aria-selected=${tab === chosen} tabindex=${tab === chosen ? 0 : -1}
@click=${() => choose(tab)}>${tab}${tab === flagged ? html`<span class="flag" role="img" aria-label="has a warning">!</span>` : ''}</button>`;
  return html`<div role="tablist" aria-label="Views" @keydown=${(event: KeyboardEvent) => moveFocus(event)?.click()}>${TABS.map(renderTab)}</div>`;
}
