import { html, type TemplateResult } from 'lit';
import type { SharedProgram } from '../../runtime/share-link.ts';
import type { Notice, Workspace } from './workspace.ts';

export function renderNotices(workspace: Workspace): TemplateResult {
  const { notices, shelf } = workspace;
  const render = (notice: Notice): TemplateResult => {
    const dismiss = (): void => workspace.show(notices.filter((other) => other !== notice));
    return html`<p class="notice"><span>${notice.text}</span><button @click=${dismiss}>Dismiss</button></p>`;
  };
  return html`<div role="alert">${notices.filter(({ isError }) => isError).map(render)}
${shelf.problem && html`<p class="notice"><span>${shelf.problem}</span></p>`}</div>
<div role="status">${notices.filter(({ isError }) => !isError).map(render)}</div>`;
}

/** What a link brought that shapes a run but is not in the text, so that nothing runs unseen. */
export function renderRunOptions(attributes: SharedProgram['attributes'], remove: () => void): unknown {
  const { setup, replies, 'no-dos': noDos } = attributes ?? {};
  if (!setup && !replies && noDos === undefined) return '';
  const lines = (label: string, text?: string): unknown =>
    text && html`<p>${label} <code>${text.trim().replaceAll('\n', ' ↵ ')}</code></p>`;
  return html`<div class="options"><div role="group" aria-label="Run options" tabindex="0">${lines('Typed first, unseen:', setup)}${lines('Replies:', replies)}
${noDos === undefined ? '' : html`<p>Runs without DOS.</p>`}</div><button @click=${remove}>Remove</button></div>`;
}
