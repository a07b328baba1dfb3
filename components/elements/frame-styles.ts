import { css } from 'lit';

/** Buttons and their like, in the colours that `frameStyles` sets. */
export const controlStyles = css`
  * { box-sizing: border-box; }
  button, select, .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 32px;
    height: 32px;
    margin: 0;
    padding: 0 9px;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--muted);
    font: inherit;
    white-space: nowrap;
    text-decoration: none;
    cursor: pointer;
    touch-action: manipulation;
  }
  @media (hover: hover) {
    button:enabled:hover, select:hover, .button:hover { background: var(--wash); color: var(--text); }
  }
  button[aria-pressed="true"], button[aria-expanded="true"] { background: var(--wash); color: var(--text); }
  button:disabled { opacity: 0.45; cursor: default; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
  svg {
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .message {
    margin: 0;
    padding: 8px 14px;
    border-top: 1px solid var(--border);
    color: var(--text);
    overflow-wrap: anywhere;
  }
  .message button { height: 26px; margin-left: 8px; border: 1px solid var(--border); color: var(--text); }
  @media (forced-colors: active) {
    button[aria-pressed="true"] { border: 2px solid; }
  }
`;

/**
 * The box around a listing or console. It inherits nothing from the host page but custom properties and the scheme.
 * A container has no width of its own, so `:host::before` gives one where the layout asks: a flex row, a float.
 */
export const frameStyles = css`
  :host { display: block; }
  :host([hidden]) { display: none; }
  :host::before { content: ""; display: grid; grid-template-columns: minmax(240px, 586px); }
  .stand-in { position: fixed; top: 30%; left: 0; width: 1px; height: 1px; padding: 0; opacity: 0; font-size: 16px; }
  .frame {
    all: initial;
    display: block;
    container-type: inline-size;
    color-scheme: inherit;
    visibility: inherit;
    direction: ltr;
    --background: var(--applesoft-background, light-dark(#f3efe5, #22211e));
    --text: var(--applesoft-color, light-dark(#211e1a, #e9e4d9));
    --muted: var(--applesoft-muted, light-dark(#5c564c, #b3ac9f));
    --border: var(--applesoft-border, light-dark(#d9d2c3, #3d3a34));
    --accent: var(--applesoft-accent, light-dark(#9b2d16, #f29d7e));
    --wash: color-mix(in srgb, var(--text) 9%, transparent);
    --error: light-dark(#b3261e, #ff8f85);
    --error-wash: light-dark(#ffe9e3, #3a1c19);
    --mono: var(--applesoft-font, ui-monospace, Menlo, Consolas, monospace);
    --controls: 40px;
    border: 1px solid var(--border);
    border-radius: var(--applesoft-radius, 6px);
    background: var(--background);
    color: var(--text);
    font: 13px / 1.45 var(--applesoft-ui-font, system-ui, sans-serif);
    overflow: clip;
  }
  .standby {
    height: calc(min(min(100cqw - 24px, var(--applesoft-screen-width, 560px)) * 384 / 560, var(--picture-room, 9999px)) + 24px);
    margin-bottom: var(--controls);
    background: #000;
  }
  [role="alert"] .message { box-shadow: inset 3px 0 var(--accent); }
  @media (pointer: coarse), (max-width: 480px) {
    .frame { --controls: 80px; }
  }
  @media print {
    .standby, .message { display: none; }
    .frame { break-inside: avoid; }
  }
`;
