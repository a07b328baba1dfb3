import { css } from 'lit';

/** The task is the page's own text, and inherits its type. The rest takes the listing's custom properties. */
export const exerciseStyles = css`
  :host { display: block; }
  :host([hidden]) { display: none; }
  * { box-sizing: border-box; }
  .exercise {
    --text: var(--applesoft-color, light-dark(#211e1a, #e9e4d9));
    --tint: var(--applesoft-background, light-dark(#f3efe5, #22211e));
    --border: var(--applesoft-border, light-dark(#d9d2c3, #3d3a34));
    --accent: var(--applesoft-accent, light-dark(#9b2d16, #f29d7e));
    --right: light-dark(#1d6b35, #7fd69a);
    --mono: var(--applesoft-font, ui-monospace, Menlo, Consolas, monospace);
    padding-block: 0.9rem;
    border-top: 2px solid var(--accent);
    border-bottom: 1px solid var(--border);
  }
  .exercise.solved { border-top-color: var(--right); }
  .work, .badge { font: 16px / 1.4 var(--applesoft-ui-font, system-ui, sans-serif); }
  .badge { float: right; margin: 0 0 0 12px; color: var(--right); font-size: 14px; font-weight: 600; }
  .buttons { display: flex; flex-wrap: wrap; gap: 8px; margin-top: 12px; }
  button {
    min-height: 40px;
    padding: 0 14px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
    font-size: 15px;
    cursor: pointer;
    touch-action: manipulation;
  }
  button[aria-expanded="true"] { background: var(--tint); color: var(--text); }
  button[aria-disabled="true"] { opacity: 0.55; cursor: default; }
  button.check {
    padding: 0 22px;
    border-color: var(--accent);
    background: var(--accent);
    color: var(--applesoft-accent-text, light-dark(#fff, #181715));
    font-weight: 600;
  }
  applesoft-listing[data-showing~="wide"] { width: var(--applesoft-wide, auto); }
  /* Check is the one loud button. */
  applesoft-listing::part(run) { background: none; color: var(--accent); box-shadow: inset 0 0 0 1px var(--border); }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  .verdict, .hint, .sending, .problem {
    margin: 12px 0 0;
    padding: 10px 14px;
    border-left: 3px solid var(--border);
    background: var(--tint);
    color: var(--text);
    overflow-wrap: anywhere;
  }
  .verdict, .problem { border-color: var(--accent); }
  .verdict.passed { border-color: var(--right); }
  .verdict.passed b { color: var(--right); }
  code { font: 0.9em var(--mono); }
  pre, textarea, input {
    width: 100%;
    margin: 0;
    padding: 12px 14px;
    border: 1px solid var(--border);
    border-radius: var(--applesoft-radius, 6px);
    background: var(--tint);
    color: var(--text);
    font: var(--applesoft-font-size, 14px) / 1.5 var(--mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  /* Any smaller, and a phone zooms in on focus. */
  textarea, input { display: block; font-size: 16px; }
  textarea { resize: vertical; text-transform: uppercase; }
  label, .caption { display: block; margin: 12px 0 4px; font-weight: 600; }
  .sending p { margin: 0; }
  .sending input { margin-block: 8px; padding: 6px 8px; white-space: nowrap; }
  .sending button { margin-right: 12px; }
  a { color: var(--accent); }
  .pictures { display: grid; grid-template-columns: 1fr 1fr; gap: 10px; margin-block: 12px; }
  figure { margin: 0; font-size: 14px; }
  canvas { display: block; width: 100%; aspect-ratio: 560 / 384; border: 4px solid #000; border-radius: 4px; background: #000; }
  @media print {
    .buttons, .verdict, .sending { display: none; }
  }
`;
