import { type CSSResult, css, html, svg, type TemplateResult, unsafeCSS } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { hex } from '../../../../emulator/firmware/characters.ts';
import { PALETTE, type TokenKind } from '../../../grammar/palette.ts';
import { type GraphicsPage, HIRES_PAGES } from '../../inspector/graphics-pages.ts';
import { ADDRESSES, type Area } from './layout.ts';

/** In hundredths of the drawing's width. The rest is for the bands that lead to the table. */
const COLUMN_WIDTH = 50;
/** Thick enough that a few bytes can be seen. */
const LEAST_BYTES_DRAWN = 200;

const colorOf = (kind: TokenKind): CSSResult => unsafeCSS(`light-dark(${PALETTE[kind].light}, ${PALETTE[kind].dark})`);

export const mapStyles = css`
  .map { display: grid; grid-template-columns: 56px 170px minmax(0, 1fr); }
  .scale, .drawing { position: relative; margin-top: 24px; }
  .drawing svg { position: absolute; width: 100%; height: 100%; overflow: visible; stroke: none; forced-color-adjust: none; }
  .drawing * { vector-effect: non-scaling-stroke; }
  .system { --fill: color-mix(in srgb, var(--muted) 50%, var(--background)); }
  .dos { --fill: var(--muted); }
  .program { --fill: ${colorOf('keyword')}; }
  .variables { --fill: ${colorOf('function')}; }
  .arrays { --fill: ${colorOf('number')}; }
  .strings { --fill: ${colorOf('string')}; }
  .free { --fill: var(--paper); }
  rect, .band { fill: var(--fill, none); }
  rect.system { stroke: var(--background); stroke-width: 0.5; }
  .band { opacity: 0.22; stroke: var(--background); stroke-width: 1; }
  .outline { stroke: var(--muted); stroke-width: 1; }
  .page {
    position: absolute;
    right: 4px;
    display: flex;
    align-items: center;
    gap: 4px;
    color: var(--muted);
    font-size: 12px;
    white-space: nowrap;
  }
  .page::after { content: ""; flex: none; width: 4px; height: calc(100% - 3px); border: solid; border-width: 1px 0 1px 1px; }
  .page.overlapped { color: var(--accent); font-weight: 600; }
  table { width: 100%; border-spacing: 0; white-space: nowrap; }
  th, td { height: 30px; padding: 0 6px 0 0; text-align: right; }
  thead th { height: 24px; }
  tr > :first-child { padding-left: 6px; text-align: left; }
  tbody th { color: inherit; font: inherit; letter-spacing: 0; text-transform: none; }
  tbody th::first-letter { text-transform: uppercase; }
  tbody tr { background: color-mix(in srgb, var(--fill) 22%, transparent); box-shadow: inset 0 -1px var(--background); }
  td { width: 7.5ch; font: 13px var(--mono); }
  @container (width < 560px) {
    .map { grid-template-columns: 52px 38px minmax(0, 1fr); }
    tbody th { font-size: 13px; }
    td { width: 6.6ch; padding-right: 4px; font-size: 12px; }
    .hex { display: none; }
  }
`;

const percent = (bytes: number): string => `${(100 * bytes) / ADDRESSES}%`;

/** The drawing's unit of height is one byte, measured down from the top of memory. */
function drawBand({ kind, start, end }: Area, row: number, { length }: readonly Area[]): TemplateResult {
  const [top, bottom] = [(ADDRESSES * row) / length, (ADDRESSES * (row + 1)) / length];
  return svg`<path class="band ${kind}" d="M${COLUMN_WIDTH} ${ADDRESSES - end}L100 ${top}V${bottom}L${COLUMN_WIDTH} ${ADDRESSES - start}z"></path>`;
}

function drawBlock({ kind, start, end }: Area): TemplateResult {
  const height = end > start ? Math.max(end - start, LEAST_BYTES_DRAWN) : 0;
  return svg`<rect class=${kind} y=${ADDRESSES - start - height} width=${COLUMN_WIDTH} height=${height}></rect>`;
}

function renderRow({ name, kind, start, end }: Area): TemplateResult {
  return html`<tr class=${kind}><th scope="row">${name}</th><td>${start}</td><td class="hex">$${hex(start, 4)}</td><td>${end - start}</td></tr>`;
}

/** Memory to scale, with a band from each area to its row in a table. */
export function renderMap(areas: readonly Area[], isOverlapped: (page: GraphicsPage) => boolean): TemplateResult {
  const pages = HIRES_PAGES.map(
    (page) =>
      html`<span class="page ${isOverlapped(page) ? 'overlapped' : ''}"
style=${styleMap({ bottom: percent(page.start), height: percent(page.end - page.start) })}>${page.name.replace('page ', '')}</span>`,
  );
  const largestFirst = areas.toSorted((a, b) => b.end - b.start - (a.end - a.start));
  return html`<div class="map"><div class="scale" aria-hidden="true">${pages}</div>
<div class="drawing"><svg viewBox="0 0 100 ${ADDRESSES}" preserveAspectRatio="none" aria-hidden="true">
${areas.map(drawBand)}${largestFirst.map(drawBlock)}<rect class="outline" width=${COLUMN_WIDTH} height=${ADDRESSES}></rect></svg></div>
<table><thead><tr><th scope="col">Area</th><th scope="col">From</th><th scope="col" class="hex">Hex</th><th scope="col">Bytes</th></tr></thead>
<tbody>${areas.map(renderRow)}</tbody></table></div>`;
}
