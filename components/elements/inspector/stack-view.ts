import { html, type TemplateResult } from 'lit';
import type { Frame } from '../../../emulator/applesoft/inspect.ts';

function renderFrame(frame: Frame): TemplateResult {
  const place = frame.line === undefined ? 'at the prompt' : `in line ${frame.line}`;
  if (frame.kind === 'GOSUB') return html`<li><code>GOSUB</code> <span>${place}</span></li>`;
  const { variable, value, limit, step } = frame;
  return html`<li><code>FOR ${variable} = ${value} TO ${limit}${step === '1' ? '' : ` STEP ${step}`}</code> <span>${place}</span></li>`;
}

/** Innermost first. A loop is written with its variable's present value. */
export function renderStack(frames: readonly Frame[] = []): TemplateResult {
  return frames.length > 0
    ? html`<ol class="frames">${frames.map(renderFrame)}</ol>`
    : html`<p class="none">No open FOR or GOSUB.</p>`;
}
