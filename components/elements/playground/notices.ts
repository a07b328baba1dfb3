import { html, type TemplateResult } from 'lit';
import type { Attributes } from './machine-choice.ts';
import type { Notice, Workspace } from './workspace.ts';

/** `problems` are those of storage, which stay for as long as they last. */
export function renderNotices(workspace: Workspace, problems: readonly (string | undefined)[]): TemplateResult {
  const { notices } = workspace;
  const render = (notice: Notice): TemplateResult => {
    const button = ([label, choose]: [string, (() => unknown) | undefined]): TemplateResult => {
      const click = (): void => {
        workspace.show(notices.filter((other) => other !== notice));
        choose?.();
      };
      return html`<button class=${choose ? 'answer' : ''} @click=${click}>${label}</button>`;
    };
    return html`<p class="notice"><span>${notice.text}</span>${Object.entries(notice.choices ?? {}).map(button)}${button(['Dismiss', undefined])}</p>`;
  };
  return html`<div role="alert">${notices.filter(({ isError }) => isError).map(render)}
${problems.map((problem) => problem && html`<p class="notice"><span>${problem}</span></p>`)}</div>
<div role="status">${notices.filter(({ isError }) => !isError).map(render)}</div>`;
}

/** What a link brought that shapes a run but is not in the text, so that nothing runs unseen. */
export function renderRunOptions(attributes: Attributes, change: (attributes: Attributes) => void): unknown {
  const { setup, replies, ...others } = attributes;
  if (!setup && !replies) return '';
  const lines = (label: string, text?: string): unknown =>
    text && html`<p>${label} <code>${text.trim().replaceAll('\n', ' ↵ ')}</code></p>`;
  return html`<div class="options"><div role="group" aria-label="Run options" tabindex="0">${lines('Typed first, unseen:', setup)}${lines('Replies:', replies)}</div>
<button @click=${() => change(others)}>Remove</button></div>`;
}
