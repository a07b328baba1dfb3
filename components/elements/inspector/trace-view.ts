import { html, type TemplateResult } from 'lit';
import { moveFocus } from './roving-focus.ts';
import type { TraceRow, TraceTable } from './trace.ts';

function renderRow(row: TraceRow, isLast: boolean, goTo: (cycle: number) => void): TemplateResult {
  const { cycle, line, statement, cells } = row;
  return html`<tr><th scope="row"><button tabindex=${isLast ? 0 : -1} title="Go to ${line} ${statement}" @click=${() => goTo(cycle)}><span>${line}</span> ${statement}</button></th>
${cells.map(({ value, changed }) => html`<td>${changed && value !== undefined ? html`<mark>${value}</mark>` : value}</td>`)}</tr>`;
}

/** The latest statement is at the bottom, as on paper. A click on a statement goes to it. */
export function renderTrace(table: TraceTable | undefined, goTo: (cycle: number) => void): TemplateResult {
  if (!table?.rows.length) return html`<p class="none">Each statement that runs gets a row here.</p>`;
  const { columns, rows } = table;
  return html`<table aria-label="Trace table" @keydown=${moveFocus}>
<thead><tr><th scope="col">Statement</th>${columns.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${rows.map((row, index) => renderRow(row, index === rows.length - 1, goTo))}</tbody></table>`;
}
