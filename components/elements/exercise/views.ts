import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ref } from 'lit/directives/ref.js';
import type { Exercise, Pictures, Verdict } from '../../../emulator/exercise/format.ts';
import { renderFrame, SCREEN_HEIGHT, SCREEN_WIDTH, type VideoState } from '../../../emulator/video/index.ts';
import type { Answer } from './answer.ts';

/** Text in which backticks mark code. */
function withCode(text: string): (string | TemplateResult)[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));
}

function paint(canvas: Element | undefined, video: VideoState | undefined): void {
  if (!video || !(canvas instanceof HTMLCanvasElement)) return;
  const image = new ImageData(SCREEN_WIDTH, SCREEN_HEIGHT);
  renderFrame(video, { monitor: 'color', flashOn: false }, new Uint32Array(image.data.buffer));
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

/** With no `video` yet, it keeps the picture's place. */
export function renderPicture(video: VideoState | undefined, caption: string): unknown {
  return guard(
    [video],
    () => html`<figure part="picture"><canvas role="img" aria-label=${caption} width=${SCREEN_WIDTH} height=${SCREEN_HEIGHT}
      ${ref((canvas) => paint(canvas, video))}></canvas><figcaption aria-hidden="true">${caption}</figcaption></figure>`,
  );
}

export function renderPictures({ wanted, actual }: Pictures): TemplateResult {
  return html`<div class="pictures">${wanted && renderPicture(wanted, 'The picture wanted')}${renderPicture(actual, 'Your picture')}</div>`;
}

export function renderHints(hints: readonly string[], shown: number): TemplateResult {
  const items = hints
    .slice(0, shown)
    .map(
      (hint, index) =>
        html`<p class="hint" part="hint"><b>Hint ${index + 1} of ${hints.length}.</b> ${withCode(hint)}</p>`,
    );
  return html`<div aria-live="polite">${items}</div>`;
}

export function renderSolution({ program, solution }: Exercise): TemplateResult {
  if (program !== undefined) return html`<p class="caption">It prints this:</p><pre>${solution}</pre>`;
  return html`<p class="caption">Here is one way. Yours is still above, as you left it.</p>
<applesoft-listing readonly keep-seed .source=${solution}></applesoft-listing>`;
}

export function renderVerdict(
  verdict: Verdict | undefined,
  checking: boolean,
  { solved, problem }: Answer,
): TemplateResult {
  const comfort =
    solved && !verdict?.passed
      ? ' You have solved this one already, and it stays solved. Check knows only the task as it was set.'
      : '';
  const found = verdict
    ? html`<p class="verdict ${verdict.passed ? 'passed' : ''}" part="verdict"><b>${verdict.passed ? 'Right!' : 'Not yet.'}</b> ${withCode(verdict.message)}${comfort}</p>`
    : nothing;
  return html`<div role="status">${checking ? html`<p class="hint">Checking…</p>` : found}${problem ? html`<p class="problem">${problem}</p>` : nothing}</div>`;
}
