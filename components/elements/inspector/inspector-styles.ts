import { css } from 'lit';

/** Every row has a fixed height, so that nothing moves as a program runs. */
export const inspectorStyles = css`
  :host { display: block; container-type: inline-size; border-top: 1px solid var(--border); }
  p, ul, ol { margin: 0; padding: 0; list-style: none; }
  code { font: 13px var(--mono); font-variant-ligatures: none; }
  .controls { display: flex; align-items: center; gap: 4px; padding: 6px 14px 2px 8px; }
  .controls button { flex: none; border: 1px solid var(--border); color: var(--text); }
  .controls .hold { width: 100px; }
  .controls svg { flex: none; }
  .controls [aria-disabled="true"] { opacity: 0.45; cursor: default; }
  .timeline { flex: 1; min-width: 0; margin-left: 8px; }
  input { display: block; width: 100%; height: 24px; margin: -3px 0; accent-color: var(--accent); }
  .reach {
    display: block;
    overflow: hidden;
    color: var(--muted);
    font-size: 11px;
    line-height: 14px;
    font-variant-numeric: tabular-nums;
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
    pointer-events: none;
  }
  .state {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--lines, 1);
    height: calc(var(--lines, 1) * 17px);
    margin: 4px 14px 0;
    overflow: hidden;
    color: var(--muted);
    line-height: 17px;
    overflow-wrap: anywhere;
  }
  .state code { color: var(--text); line-height: 1; }
  .tabs { display: flex; align-items: center; padding: 0 8px 0 5px; border-bottom: 1px solid var(--border); }
  [role="tablist"] { display: flex; flex: 1; }
  [role="tab"] { gap: 4px; height: 30px; border-radius: 4px 4px 0 0; outline-offset: -2px; }
  [role="tab"][aria-selected="true"] { box-shadow: inset 0 -2px var(--accent); color: var(--text); }
  .flag { color: var(--accent); font-weight: 700; }
  .take-over { height: 24px; padding: 0 7px; border: 1px solid var(--border); color: var(--text); }
  .take-over[hidden] { display: none; }
  #panel { height: var(--pane-height, 132px); padding: 4px 14px; overflow: auto; scrollbar-width: thin; }
  #panel, section { outline-offset: -2px; }
  @media (min-height: 800px) {
    @container (min-width: 441px) {
      #panel.trace { height: calc(1.7 * var(--pane-height, 132px)); }
    }
  }
  @container (max-width: 540px) {
    .state { --lines: 2; }
  }
  @container (max-width: 440px) {
    .controls { padding-right: 8px; }
    .controls button { gap: 0; padding: 0 8px; }
    .controls svg { display: none; }
    .controls .hold { width: 72px; }
    .timeline { margin-left: 4px; }
    [role="tab"] { padding: 0 7px; }
    #panel { height: var(--pane-height, 104px); }
  }
  @media (forced-colors: active) {
    [role="tab"][aria-selected="true"] { border-bottom: 2px solid; }
  }
  @media print {
    :host { display: none; }
  }
`;
