import { html, type TemplateResult } from 'lit';
import type { Frame } from '../../../emulator/applesoft/inspect.ts';

export function describeFrame(frame: Frame): string {
  if (frame.kind === 'GOSUB') return 'GOSUB';
  const { variable, value, limit, step } = frame;
  const size = step.replace(/^-/, '');
  return `${variable} is ${value}, ${step === size ? 'up' : 'down'} to ${limit}${size === '1' ? '' : ` by ${size}`}`;
}

function renderFrame(frame: Frame): TemplateResult {
  const place = frame.line === undefined ? 'at the prompt' : `in line ${frame.line}`;
  return html`<li><b>${describeFrame(frame)}</b> <span>${place}</span></li>`;
}

/** Innermost first. */
export function renderStack(frames: readonly Frame[] = []): TemplateResult {
  return frames.length > 0
    ? html`<ol class="frames">${frames.map(renderFrame)}</ol>`
    : html`<p class="none">No open FOR or GOSUB.</p>`;
}
