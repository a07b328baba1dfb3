import { css, unsafeCSS } from 'lit';
import { paletteCss } from '../../../grammar/palette.ts';
import { controlStyles, frameStyles } from '../../frame-styles.ts';

/** A figure wears a listing's frame, and fills the room that the page has kept for it. */
export const figureStyles = [
  controlStyles,
  frameStyles,
  css`
    ${unsafeCSS(paletteCss())}
    .frame { box-sizing: border-box; min-height: inherit; font-size: 14px; line-height: 20px; }
    .panel { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; padding: 12px 14px; }
    .panel + .panel { border-top: 1px solid var(--border); }
    p, ol, dl, dd { margin: 0; padding: 0; list-style: none; }
    code, .mono { font-family: var(--mono); font-variant-ligatures: none; }
    b { font-weight: 600; }
    .label, dt, th {
      color: var(--muted);
      font-size: 11px;
      font-weight: 600;
      letter-spacing: 0.07em;
      text-transform: uppercase;
    }
    dd { overflow-wrap: anywhere; }
    .note { color: var(--muted); overflow-wrap: anywhere; }
    .problem { color: var(--accent); overflow-wrap: anywhere; }
    .remark { min-height: 2lh; }
    .tools { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; }
    .tools button { border: 1px solid var(--border); background-color: var(--paper); color: var(--text); }
    .tools button[aria-disabled="true"] { opacity: 0.45; cursor: default; }
    .tools .apart { margin-left: auto; }
    input { margin: 0; accent-color: var(--accent); }
    input:is([type="text"], [type="number"]) {
      height: 36px;
      padding: 0 10px;
      border: 1px solid color-mix(in srgb, var(--muted) 75%, transparent);
      border-radius: 4px;
      background: var(--paper);
      color: var(--text);
      /* Any smaller, and a phone zooms in on the field. */
      font: 16px var(--mono);
    }
    input::placeholder { color: var(--muted); }
    input[type="range"] { width: 100%; min-width: 0; height: 28px; }
    input[type="checkbox"] { width: 16px; height: 16px; }
    .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
    applesoft-listing::part(frame) { border-width: 1px 0 0; border-radius: 0; }
    @media print {
      .frame { print-color-adjust: exact; }
    }
  `,
];
