import { html, type TemplateResult } from 'lit';
import { type Tally, type Times, totalCycles } from '../../../emulator/history/profile.ts';
import type { LineTime } from '../../editor/line-times.ts';
import type { Reading } from './reading.ts';
import { showCount, showDuration, showShare, showTokens } from './wording.ts';

const MOST_LINES = 10;
const NEVER: Tally = { count: 0, cycles: 0 };

/** What the editor's margin shows. Nothing, until something has run. */
export function lineTimesOf(times: Times, { program }: Reading): LineTime[] {
  const total = totalCycles(times);
  if (times.lines.size === 0) return [];
  return program.map((line) => {
    const { count, cycles } = times.lines.get(line.number) ?? NEVER;
    const share = total && cycles / total;
    const reached = times.lines.has(line.number);
    return { line, reached, share, count: showCount(count), percentage: reached ? showShare(share) : '' };
  });
}

function renderRow(name: TemplateResult, { count, cycles }: Tally, total: number): TemplateResult {
  const share = total && cycles / total;
  return html`<tr><th scope="row">${name}</th><td>${showCount(count)}</td><td>${showDuration(cycles)}</td><td>${showShare(share)}</td>
<td class="bar" aria-hidden="true"><svg><rect width="${100 * share}%" height="100%"></rect></svg></td></tr>`;
}

function summary(times: Times, { program }: Reading): string {
  const unreached = program.filter(({ number }) => !times.lines.has(number)).map(({ number }) => number);
  const partial = !times.whole;
  const more = unreached.length > MOST_LINES ? ` and ${unreached.length - MOST_LINES} more` : '';
  return [
    `${partial ? 'The last ' : ''}${showDuration(totalCycles(times))} on a real IIe.`,
    times.collection.count === 0 ? 'No garbage collection.' : '',
    unreached.length > 0 ? `Not reached: ${unreached.slice(0, MOST_LINES).join(', ')}${more}.` : '',
  ].join(' ');
}

/** The slowest lines first, and garbage collection among them as a row of its own. */
export function renderTimes(reading: Reading | undefined): TemplateResult {
  const times = reading?.hindsight?.times;
  if (!reading || !times?.lines.size) return html`<p class="none">Run the program to see where its time goes.</p>`;
  const nameOf = (number: number): TemplateResult => {
    const tokens = reading.program.find((line) => line.number === number)?.tokens;
    return html`<span>${number}</span> ${tokens && showTokens(tokens)}`;
  };
  const slowestFirst = (one: [unknown, Tally], other: [unknown, Tally]): number => other[1].cycles - one[1].cycles;
  const lines = [...times.lines].sort(slowestFirst).slice(0, MOST_LINES);
  const rows = lines.map(([number, tally]): [TemplateResult, Tally] => [nameOf(number), tally]);
  if (times.collection.count > 0) rows.push([html`<i>Garbage collection</i>`, times.collection]);
  const total = totalCycles(times);
  return html`<p class="none">${summary(times, reading)}</p><table class="times" aria-label="Time by line">
<thead><tr><th scope="col">Line</th><th scope="col">Ran</th><th scope="col">Time</th><th scope="col">Share</th><td class="bar" aria-hidden="true"></td></tr></thead>
<tbody>${rows.sort(slowestFirst).map(([name, tally]) => renderRow(name, tally, total))}</tbody></table>`;
}
