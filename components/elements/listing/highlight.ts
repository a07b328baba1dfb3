import { html } from 'lit';
import { asTyped } from '../../../emulator/source/as-typed.ts';
import { highlightLine } from '../../grammar/highlight.ts';
import { paletteCss } from '../../grammar/palette.ts';
import type { TextRange } from './failed-range.ts';

/** Colours the part of a line between two columns. */
function colouredPart(line: string, from: number, to = line.length): unknown[] {
  const pieces: unknown[] = [];
  let at = from;
  for (const span of highlightLine(asTyped(line))) {
    const [start, end] = [Math.max(span.start, from), Math.min(span.end, to)];
    if (start >= end) continue;
    pieces.push(line.slice(at, start), html`<span class="token-${span.kind}">${line.slice(start, end)}</span>`);
    at = end;
  }
  return [...pieces, line.slice(at, to)];
}

export const colouredLine = (line: string): unknown[] => colouredPart(line, 0);

function colouredRows(text: string, failed: TextRange | undefined): unknown[] {
  let start = 0;
  // The editor shows a last, empty line, which a <pre> does only if a line break follows.
  return (text.endsWith('\n') ? `${text}\n` : text).split(/(?<=\n)/).map((row) => {
    const [from, to] = failed ? [failed.from - start, failed.to - start] : [-1, -1];
    start += row.length;
    if (from < 0 || from >= row.length) return html`<span class="row">${colouredLine(row)}</span>`;
    return html`<span class="row failed">${colouredPart(row, 0, from)}<mark>${colouredPart(row, from, to)}</mark>${colouredPart(row, to)}</span>`;
  });
}

export type Highlighter = (text: string, failed?: TextRange) => unknown;

/** Gives `root` the manual's colours, and returns the function that colours a listing in them. */
export function createHighlighter(root: ShadowRoot): Highlighter {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(paletteCss());
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  let last = { text: '', failed: undefined as TextRange | undefined, rows: [] as unknown[] };
  return (text, failed) => {
    if (text !== last.text || failed !== last.failed) last = { text, failed, rows: colouredRows(text, failed) };
    return last.rows;
  };
}
