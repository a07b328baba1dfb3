import { html, svg, type TemplateResult } from 'lit';
import { hex } from '../../../../emulator/firmware/characters.ts';
import type { Point } from '../shared/controls.ts';
import type { ShapeByte } from './encode.ts';
import { directionOf, nameOf, plots, trace, type Vector } from './vectors.ts';

export const GRID_SIZE = 13;
export const ORIGIN: Point = { x: 6, y: 6 };
/** As a byte is written, highest bits first. */
const SECTIONS = [
  { section: 2, bits: 2 },
  { section: 1, bits: 3 },
  { section: 0, bits: 3 },
];
const RULINGS = Array.from(
  { length: GRID_SIZE - 1 },
  (_, at) => `M${at + 0.5} -.5v${GRID_SIZE}M-.5 ${at + 0.5}h${GRID_SIZE}`,
).join('');

const degrees = (vector: Vector): number => directionOf(vector) * 90;

/** An arrow, with a dot at its tail if it plots. */
export function vectorIcon(vector: Vector): TemplateResult {
  return html`<svg class=${plots(vector) ? 'plots' : 'moves'} viewBox="-8 -8 16 16" role="img" aria-label=${nameOf(vector)}>
<g transform="rotate(${degrees(vector)})"><path d="M0 6V-7M-3.5-3.5L0-7l3.5 3.5"></path>${plots(vector) ? svg`<circle cy="5.5" r="1.3"></circle>` : ''}</g></svg>`;
}

/** The path on squared paper, one unit to a square. */
export function renderPath(vectors: readonly Vector[]): TemplateResult {
  const points = trace(vectors, ORIGIN);
  const pen = points[vectors.length];
  const steps = vectors.map(
    (vector, index) =>
      svg`<g class=${plots(vector) ? 'plots' : 'moves'} transform="translate(${points[index].x} ${points[index].y}) rotate(${degrees(vector)})">
<path class="shaft" d="M0 0V-1"></path><path d="M-.14-.48L0-.64l.14 .16"></path>${plots(vector) ? svg`<circle r=".17"></circle>` : ''}</g>`,
  );
  return html`<svg viewBox="-.5 -.5 ${GRID_SIZE} ${GRID_SIZE}" aria-hidden="true">
<rect class="origin" x=${ORIGIN.x - 0.5} y=${ORIGIN.y - 0.5} width="1" height="1"></rect>
<path class="rulings" d=${RULINGS}></path>${steps}<circle class="pen" cx=${pen.x} cy=${pen.y} r=".36"></circle></svg>`;
}

export function renderVectors(vectors: readonly Vector[]): TemplateResult {
  return html`<div><p class="label" id="vectors">Vectors</p>
<ol class="vectors" aria-labelledby="vectors">${vectors.map((vector) => html`<li>${vectorIcon(vector)}${vector}</li>`)}</ol></div>`;
}

function renderByte({ value, vectors, quirk }: ShapeByte): TemplateResult {
  const sections = SECTIONS.map(({ section, bits }) => {
    const vector = vectors.at(section);
    const digits = (vector ?? 0).toString(2).padStart(bits, '0');
    return html`<span class=${vector === undefined ? 'note' : ''}>${vector === undefined ? '' : vectorIcon(vector)}${digits}</span> `;
  });
  return html`<li class=${quirk ?? ''}>${value === 0 ? html`<span class="end note">end</span>` : ''}<span class="sections">${sections}</span>
<span class="values"><span class="note">$${hex(value, 2)}</span> <b>${value}</b></span></li>`;
}

export function renderBytes(bytes: readonly ShapeByte[]): TemplateResult {
  return html`<div><p class="label" id="bytes">Bytes, each filled from the right</p>
<ol class="bytes" aria-labelledby="bytes">${bytes.map(renderByte)}</ol></div>`;
}

/** Explains the last byte that the trouble with moving up has touched, if any has. */
export function explainQuirk(bytes: readonly ShapeByte[]): string | undefined {
  const index = bytes.findLastIndex(({ quirk }) => quirk);
  if (index < 0) return undefined;
  return bytes[index].quirk === 'padded'
    ? `Byte ${index + 1} would be 0 and end the shape, so it moves up, right and left again.`
    : `A move up would be skipped at the end of byte ${index + 1}, so it starts the next.`;
}
