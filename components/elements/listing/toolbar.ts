import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../icon.ts';

export const RUN = 'M5 3v10l8-5z';
const ICONS = {
  Edit: 'M3 13l1-3 7-7 2 2-7 7zM10 4l2 2',
  Inspect: 'M1 8q7-9 14 0-7 9-14 0M8 7v2',
  Copy: 'M6 6h7v8H6zM3 11V3h7',
  Embed: 'M5 4L1 8l4 4M11 4l4 4-4 4',
  Playground: 'M7 3H3v10h10V9M10 2h4v4M14 2L8 8',
};
const DONE = 'M3 9l3 3 7-8';

/** A button whose action is undefined is left out; Stop is only disabled. */
export interface Toolbar {
  readonly run: () => void;
  /** The pointer or the focus has reached Run. */
  readonly prepare: () => void;
  readonly stop: (() => void) | undefined;
  readonly edit: (() => void) | undefined;
  readonly inspect: (() => void) | undefined;
  readonly inspectOpen: boolean;
  readonly copy: (() => void) | undefined;
  readonly copied: boolean;
  readonly embed: (() => void) | undefined;
  readonly embedOpen: boolean;
  readonly playgroundUrl: string | undefined;
  readonly changes: 'modified' | 'reverted' | undefined;
  readonly toggleRevert: () => void;
  readonly renumber: (() => void) | undefined;
}

/** A word where there is room, and a drawing where there is not. */
function face(name: keyof typeof ICONS, doneText?: string): TemplateResult {
  return html`${icon(doneText ? DONE : ICONS[name])}<span>${doneText ?? name}</span>`;
}

function tool(name: keyof typeof ICONS, action?: () => void, expanded?: boolean, doneText?: string): unknown {
  return (
    action &&
    html`<button class="tool" part="button" aria-label=${name} title=${name} aria-expanded=${expanded ?? nothing} @click=${action}>${face(name, doneText)}</button>`
  );
}

/** On a phone this needs a row of its own, so there it waits for the first change. */
function editingTools({ changes, toggleRevert, renumber }: Toolbar): unknown {
  const [state, action] = changes === 'modified' ? ['Modified', 'Revert'] : ['Original', 'Undo'];
  return (
    (changes || renumber) &&
    html`<div class="editing ${changes ?? 'unchanged'}">${
      changes && html`<span>${state}</span><button part="button" @click=${toggleRevert}>${action}</button>`
    }${renumber && html`<button part="button" @click=${renumber}>Renumber</button>`}</div>`
  );
}

export function renderToolbar(bar: Toolbar): TemplateResult {
  return html`<div class="bar" part="toolbar">
<button class="run" part="button run" @click=${bar.run} @pointerenter=${bar.prepare} @focus=${bar.prepare}>${icon(RUN)}Run</button>
<button class="stop" part="button" ?disabled=${!bar.stop} @click=${bar.stop}>Stop</button>
${editingTools(bar)}
${tool('Edit', bar.edit)}
${tool('Inspect', bar.inspect, bar.inspectOpen)}
${tool('Copy', bar.copy, undefined, bar.copied ? 'Copied' : undefined)}
${tool('Embed', bar.embed, bar.embedOpen)}
${
  bar.playgroundUrl &&
  html`<a class="button tool" part="button" href=${bar.playgroundUrl} aria-label="Open in the playground" title="Open in the playground">${face('Playground')}</a>`
}
</div>`;
}
