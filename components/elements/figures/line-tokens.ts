import { css, html, type TemplateResult } from 'lit';
import { hex } from '../../../emulator/firmware/characters.ts';
import { define } from '../define.ts';
import { type Cell, type LineBytes, lineBytes } from './typed/line-bytes.ts';
import { type Explanation, TypedFigure } from './typed/typed-figure.ts';

function renderCell({ role, meaning, bytes, kind }: Cell): TemplateResult {
  const isWord = role === 'character' && meaning.length > 1;
  return html`<li class="is-${role}"><span class="meaning ${kind ? `token-${kind}` : ''} ${isWord ? 'word' : ''}">${meaning}</span>
<span class="values">${bytes.map((byte) => html`<span>${byte} <small>$${hex(byte, 2)}</small></span>`)}</span></li>`;
}

function describe({ cells, stored }: LineBytes): string {
  if (!stored) return 'With no line number, these bytes are carried out at once, and not added to the program.';
  const { start, next } = stored;
  const [low, high] = cells[0].bytes;
  return `${next - start} bytes, from address ${start}. The link, ${low} + 256 × ${high}, is where the next line will start.`;
}

/** A typed line, and the bytes that Applesoft makes of it. */
export default class LineTokens extends TypedFigure {
  static override styles = [
    TypedFigure.styles,
    css`
      ol { display: flex; flex-wrap: wrap; gap: 8px 0; padding-left: 1px; }
      li {
        min-width: 35px;
        margin-left: -1px;
        border: 1px solid var(--border);
        background: var(--paper);
        font: 13px / 18px var(--mono);
        text-align: center;
      }
      .meaning { display: block; padding: 0 6px; border-bottom: 1px solid var(--border); font-size: 15px; line-height: 28px; }
      .values { display: flex; justify-content: space-around; padding: 4px 0; }
      .values span { width: 33px; }
      small { display: block; color: var(--muted); font-size: 11px; line-height: 14px; }
      .is-token .meaning { box-shadow: inset 0 -2px currentColor; font-weight: 600; }
      .is-token .values { font-weight: 600; }
      .is-token small { font-weight: 400; }
      .is-frame { background: none; }
      .is-frame .meaning, .meaning.word { padding: 0 4px; color: var(--muted); font: 13px / 28px var(--sans); }
      dd { white-space: break-spaces; }
    `,
  ];

  constructor() {
    super('Line', '10 PRINT "HI"; 6 + 7', ['20 SCORE=1', '300 ?A', '9 REM IF']);
  }

  protected override explain(): Explanation {
    const line = lineBytes(this.text);
    const summary = describe(line);
    const view = html`<ol aria-label="Bytes">${line.cells.map(renderCell)}</ol>
${line.stored && html`<dl><dt>LIST shows</dt><dd class="mono">${line.stored.listed}</dd></dl>`}
<p class="note" aria-hidden="true">${summary}</p>`;
    return { view, summary };
  }
}

define('applesoft-line-tokens', LineTokens);
