import { type CSSResult, css, unsafeCSS } from 'lit';
import { PALETTE, type TokenKind } from '../../grammar/palette.ts';

const colorOf = (kind: TokenKind): CSSResult => unsafeCSS(`light-dark(${PALETTE[kind].light},${PALETTE[kind].dark})`);

/** The panes have fixed heights, so that nothing below them moves as a program runs. */
export const inspectorStyles = css`
  :host { display: block; container-type: inline-size; border-top: 1px solid var(--border); }
  p, ul, ol { margin: 0; padding: 0; list-style: none; }
  code { font: 13px / 22px var(--mono); font-variant-ligatures: none; }
  .controls {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 6px 14px 6px 8px;
    border-bottom: 1px solid var(--border);
  }
  .controls button { flex: none; border: 1px solid var(--border); color: var(--text); }
  .controls .hold { width: 88px; }
  .controls [aria-disabled="true"] { opacity: 0.45; cursor: default; }
  .state {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    overflow: hidden;
    margin-left: 8px;
    color: var(--muted);
    line-height: 16px;
    overflow-wrap: anywhere;
  }
  .state code { color: var(--text); line-height: inherit; }
  .panes:has(.elements) { --pane-height: 300px; }
  .panes { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); }
  section { padding: 8px 14px; outline-offset: -2px !important; }
  .pane { height: var(--pane-height, 148px); overflow: auto; scrollbar-width: thin; }
  .pane + .pane { border-left: 1px solid var(--border); }
  .memory { border-top: 1px solid var(--border); }
  .title {
    margin-bottom: 2px;
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  .none { color: var(--muted); line-height: 22px; }
  .array {
    display: flex;
    align-items: center;
    gap: 1ch;
    font: 13px / 24px var(--mono);
    font-variant-ligatures: none;
  }
  .array button { height: 24px; margin-left: -4px; padding: 0 4px; background: none; color: var(--text); }
  .array button::before {
    content: "";
    border: 4px solid transparent;
    border-right: 0;
    border-left: 6px solid var(--muted);
  }
  .array [aria-expanded="true"]::before { rotate: 90deg; }
  .array span { overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: pre; }
  .elements { margin: 0 0 4px 2px; padding-left: 10px; border-left: 1px solid var(--border); }
  .frames span { color: var(--muted); white-space: nowrap; }
  .program { --fill: ${colorOf('keyword')}; }
  .variables { --fill: ${colorOf('function')}; }
  .arrays { --fill: ${colorOf('number')}; }
  .strings { --fill: ${colorOf('string')}; }
  .free { --fill: light-dark(#fffdf8, #141311); }
  .system { --fill: var(--border); }
  .map { display: block; width: 100%; height: 20px; stroke: none; forced-color-adjust: none; }
  rect { fill: var(--fill); }
  rect.page { fill: var(--wash); stroke: var(--text); stroke-dasharray: 3 3; }
  .legend {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 0 14px;
    min-height: 2lh;
    margin-top: 4px;
    color: var(--muted);
    font-variant-numeric: tabular-nums;
  }
  .legend b { color: var(--text); font-weight: 600; }
  .legend li::before {
    content: "";
    display: inline-block;
    box-sizing: border-box;
    width: 9px;
    height: 9px;
    margin-right: 5px;
    background: var(--fill);
    forced-color-adjust: none;
  }
  .legend .free::before { border: 1px solid var(--muted); }
  .legend .page::before { border: 1px dashed var(--text); }
  .warning { margin: 4px 0; padding-left: 10px; border-left: 3px solid var(--accent); }
  @container (max-width: 440px) {
    .controls { flex-wrap: wrap; }
    .state { flex: 100%; height: 32px; margin: 2px 0 0 6px; }
    .panes { display: block; }
    .pane + .pane { height: 88px; border-top: 1px solid var(--border); border-left: 0; }
    .legend { min-height: 3lh; }
  }
  @media print {
    :host { display: none; }
  }
`;
