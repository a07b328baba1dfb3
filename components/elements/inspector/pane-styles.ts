import { type CSSResult, css, unsafeCSS } from 'lit';
import { PALETTE, type TokenKind } from '../../grammar/palette.ts';

const colorOf = (kind: TokenKind): CSSResult => unsafeCSS(`light-dark(${PALETTE[kind].light},${PALETTE[kind].dark})`);

/** What the tabs show. */
export const paneStyles = css`
  .none { color: var(--muted); line-height: 18px; padding: 3px 0; }
  mark { background: light-dark(#fff3b0, #3b3211); color: var(--text); font-weight: 600; }

  #panel.variables { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); padding: 0; }
  section { padding: 4px 14px; overflow: auto; scrollbar-width: thin; }
  section + section { border-left: 1px solid var(--border); }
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
  .frames li { padding: 3px 0; line-height: 18px; }
  .frames b { font-weight: 500; }
  .frames span { color: var(--muted); white-space: nowrap; }

  table { border-spacing: 0; font: 12px / 24px var(--mono); font-variant-ligatures: none; white-space: pre; }
  th, td { padding: 0 8px; font-weight: normal; text-align: right; }
  th:first-child { text-align: left; }
  thead th { color: var(--muted); font-weight: 600; }
  th span { color: var(--muted); }

  #panel.trace { padding: 0; scroll-padding-top: 25px; }
  .trace .none { padding: 4px 14px; }
  .trace th, .trace td { border: solid var(--border); border-width: 0 1px 1px 0; }
  .trace td { max-width: 30ch; overflow: hidden; color: var(--muted); text-overflow: ellipsis; }
  .trace th { position: sticky; background: var(--background); }
  .trace thead th { top: 0; z-index: 1; }
  .trace thead th:first-child { left: 0; z-index: 2; padding-left: 14px; }
  .trace tbody th { left: 0; padding: 0; }
  .trace button {
    display: block;
    width: 100%;
    max-width: min(38ch, 50cqw);
    height: 24px;
    padding: 0 8px 0 14px;
    border-radius: 0;
    overflow: hidden;
    outline-offset: -2px;
    color: var(--text);
    text-align: left;
    text-overflow: ellipsis;
  }

  .times { width: 100%; line-height: 20px; }
  .times th:first-child { width: 100%; max-width: 0; padding-left: 0; overflow: hidden; text-overflow: ellipsis; }
  .times td, .times th { padding-right: 0; padding-left: 12px; }
  .bar svg { display: block; width: 14cqw; height: 8px; fill: var(--accent); stroke: none; }

  #panel.memory { padding-top: 10px; }
  .memory .program { --fill: ${colorOf('keyword')}; }
  .memory .variables { --fill: ${colorOf('function')}; }
  .memory .arrays { --fill: ${colorOf('number')}; }
  .memory .strings { --fill: ${colorOf('string')}; }
  .free { --fill: light-dark(#fffdf8, #141311); }
  .system { --fill: var(--border); }
  .map { display: block; width: 100%; height: 20px; stroke: none; forced-color-adjust: none; }
  .map rect { fill: var(--fill); }
  .map .page { fill: var(--wash); stroke: var(--text); stroke-dasharray: 3 3; }
  .legend {
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    gap: 0 14px;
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
    section { padding-right: 6px; }
    section + section { padding-left: 8px; }
    .bar { display: none; }
  }
`;
