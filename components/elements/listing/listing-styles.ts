import { css } from 'lit';

/**
 * The static listing and the editor are laid out alike, so that one replaces the other with no jump. Rows that can
 * change are blocks, since WebKit forgets `each-line` when it lays out only some lines.
 */
export const listingStyles = css`
  .code {
    padding: 12px 14px;
    font: var(--applesoft-font-size, 14px) / 1.5 var(--mono);
    font-variant-ligatures: none;
    min-height: calc(1lh + 24px);
  }
  .editable { cursor: text; }
  .code:has(.cm-focused) { box-shadow: inset 3px 0 var(--accent); }
  pre, ::slotted(pre) {
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
    background: none !important;
    font: inherit !important;
    white-space: break-spaces !important;
    overflow-wrap: anywhere !important;
    overflow: visible !important;
  }
  ::slotted(pre) { text-indent: 3ch hanging each-line; }
  .row, .code .cm-editor .cm-line { display: block; padding-left: 3ch; text-indent: -3ch; }
  .row.failed { background: var(--error-wash); }
  .row mark { background: none; color: inherit; outline: 1px solid var(--error); border-radius: 2px; }
  .bar {
    display: flex;
    align-items: center;
    gap: 2px;
    height: 44px;
    padding: 0 6px;
    border-bottom: 1px solid var(--border);
  }
  .bar > button { flex: none; }
  .bar .run, .bar .run:enabled:hover {
    padding: 0 14px 0 10px;
    background: var(--accent);
    color: var(--applesoft-accent-text, light-dark(#fff, #1b1a17));
    font-weight: 600;
  }
  .run:hover { filter: brightness(1.1); }
  .run svg { fill: currentColor; }
  @supports (-webkit-touch-callout: none) {
    .code { font-size: max(16px, var(--applesoft-font-size, 14px)); }
  }
  @media print {
    .bar { display: none; }
  }
`;

/** Stop is unseen at first, so that a program that ends at once never shows it. */
export const toolbarStyles = css`
  .passing { animation: appear 0.25s steps(1); color: var(--text); }
  @keyframes appear {
    from { opacity: 0; }
  }
  .stop svg { fill: currentColor; }
  .note {
    flex: 1;
    min-width: 0;
    padding: 0 6px;
    overflow: hidden;
    color: var(--accent);
    font-style: italic;
    text-align: right;
    white-space: nowrap;
  }
  .more svg { stroke-width: 2.6; }
  [popover] {
    inset: auto;
    margin: 0;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--background);
    color: var(--text);
    box-shadow: 0 6px 24px #0003;
  }
  #menu > * { display: flex; justify-content: start; gap: 10px; width: 100%; height: 36px; color: var(--text); font-size: 14px; outline-offset: -2px; }
  #menu svg { color: var(--muted); }
  #embed { width: min(560px, 100vw - 16px); max-height: calc(100vh - 16px); padding: 0; }
  applesoft-embed-panel { border: 0; }
  @media (pointer: coarse) {
    #menu > * { height: 44px; }
    .more { min-width: 40px; }
    .editable pre [class] { -webkit-touch-callout: none; }
  }
`;
