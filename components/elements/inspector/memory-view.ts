import { html, svg, type TemplateResult } from 'lit';
import type { Region } from '../../../emulator/applesoft/inspect.ts';
import { END_OF_RAM } from '../../../emulator/applesoft/zero-page.ts';
import type { GraphicsPage } from './graphics-pages.ts';
import type { Reading } from './reading.ts';

/** Wide enough that a few bytes can be seen. */
const LEAST_BYTES_DRAWN = 128;

const percent = (bytes: number): string => `${(100 * bytes) / END_OF_RAM}%`;
const sizeOf = ({ start, end }: Region): number => Math.max(0, end - start);

function drawRegion(region: Region): TemplateResult {
  const width = sizeOf(region) && Math.max(LEAST_BYTES_DRAWN, sizeOf(region));
  return svg`<rect class=${region.name} x=${percent(region.start)} y="3" width=${percent(width)} height="14"></rect>`;
}

function drawPage({ start, end }: GraphicsPage): TemplateResult {
  return svg`<rect class="page" x=${percent(start)} y=".75" width=${percent(end - start)} height="18.5"></rect>`;
}

function describeRegion(region: Region): TemplateResult {
  const { name, start } = region;
  return html`<li class=${name}>${name} <b>${sizeOf(region)}</b>${name === 'free' ? ' bytes' : ` at ${start}`}</li>`;
}

/** The 48K as a bar, drawn with attributes alone since a strict host allows no inline style. */
export function renderMemory(reading: Reading | undefined): TemplateResult {
  const { regions = [], pages = [], warnings = [] } = reading ?? {};
  const isFree = ({ name }: Region): boolean => name === 'free';
  const [free, used] = [regions.filter(isFree), regions.filter((region) => !isFree(region))];
  return html`<svg class="map" aria-hidden="true"><rect class="system" y="3" width="100%" height="14"></rect>
${[...free, ...used.toReversed()].map(drawRegion)}${pages.map(drawPage)}</svg>
<ul class="legend">${[...used, ...free].map(describeRegion)}${pages.map(({ name }) => html`<li class="page">${name}</li>`)}</ul>
<div role="alert">${warnings.map((warning) => html`<p class="warning">${warning}</p>`)}</div>`;
}
