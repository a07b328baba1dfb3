import { html } from 'lit';
import { asTyped } from '../../../emulator/source/as-typed.ts';
import { highlightLine } from '../../grammar/highlight.ts';
import { paletteCss } from '../../grammar/palette.ts';

export function colouredLine(line: string): unknown[] {
  const pieces: unknown[] = [];
  let at = 0;
  for (const { start, end, kind } of highlightLine(asTyped(line))) {
    pieces.push(line.slice(at, start), html`<span class="token-${kind}">${line.slice(start, end)}</span>`);
    at = end;
  }
  return [...pieces, line.slice(at)];
}

/** Gives `root` the manual's colours, and returns the function that colours a listing in them. */
export function createHighlighter(root: ShadowRoot): (text: string) => unknown {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(paletteCss());
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  let last = { text: '', coloured: [] as unknown[] };
  return (text) => {
    if (text !== last.text) last = { text, coloured: text.split(/(?<=\n)/).flatMap(colouredLine) };
    return last.coloured;
  };
}
