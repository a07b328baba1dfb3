import { css } from 'lit';

/** The static listing and the editor are laid out alike, so that one replaces the other with no jump. */
export const listingStyles = css`
  .code {
    padding: 12px 14px;
    font: var(--applesoft-font-size, 14px) / 1.5 var(--mono);
    font-variant-ligatures: none;
    min-height: calc(1lh + 24px);
  }
  .frame:has(applesoft-inspector) #editor { max-height: 40vh; }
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
  pre, ::slotted(pre), .cm-line { text-indent: 3ch hanging each-line; }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 2px;
    min-height: 44px;
    padding: 5px 8px 6px;
    border-top: 1px solid var(--border);
  }
  .bar .run, .bar .run:enabled:hover {
    padding: 0 14px 0 10px;
    background: var(--accent);
    color: var(--applesoft-accent-text, light-dark(#fff, #1b1a17));
    font-weight: 600;
  }
  .run:hover { filter: brightness(1.1); }
  .run svg { fill: currentColor; }
  .stop { margin-right: auto; }
  .tool svg { display: none; }
  .editing {
    display: flex;
    align-items: center;
    gap: 2px;
    margin-right: 6px;
    padding-right: 6px;
    border-right: 1px solid var(--border);
  }
  .editing span { padding: 0 6px; color: var(--accent); font-style: italic; }
  @container (610px < width < 720px) {
    .editing:not(.unchanged) ~ .tool svg { display: block; }
    .editing:not(.unchanged) ~ .tool span { display: none; }
  }
  @container (max-width: 610px) {
    .editing { order: 1; flex-basis: 100%; justify-content: end; margin: 0; padding: 0; border: 0; }
    .unchanged { display: none; }
  }
  @container (max-width: 480px) {
    .tool { padding: 0; width: 34px; }
    .tool svg { display: block; }
    .tool span { display: none; }
  }
  @supports (-webkit-touch-callout: none) {
    .code { font-size: max(16px, var(--applesoft-font-size, 14px)); }
  }
  @media print {
    .bar, applesoft-embed-panel { display: none; }
  }
`;
