import { css } from 'lit';
import { diskStyles } from './disk-styles.ts';
import { fileBarStyles } from './file-bar-styles.ts';

/** One column on a phone, with the program and the screen in view together; side by side they fill the window. */
const layoutStyles = css`
  .frame { border: 0; background: none; overflow: visible; }
  p, ul { margin: 0; padding: 0; list-style: none; }
  code {
    font: 13px / 1.5 var(--mono);
    font-variant-ligatures: none;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .cards { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; }
  .card {
    display: flex;
    flex-direction: column;
    container-type: inline-size;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--background);
    overflow: clip;
  }
  .machine { display: block; }
  applesoft-inspector { border: 0; }
  .program { height: clamp(200px, 100svh - 232px - min(100cqw, 586px) * 384 / 560, 480px); }
  .program .bar { flex: none; }
  .idle { visibility: hidden; }
  .stop { transition: visibility 0s 0.25s; }
  @container (max-width: 420px) {
    .bar button:not(.run) { padding: 0 5px; }
    .bar .name { padding: 0 2px; }
  }
  .name {
    flex: 1;
    min-width: 0;
    height: 32px;
    padding: 0 8px;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--text);
    font: inherit;
    font-weight: 600;
    text-align: center;
    text-overflow: ellipsis;
  }
  .name:is(:hover, :focus) { background: var(--wash); }
  .program .code { flex: 1 1 0; min-height: 0; padding: 0; }
  .frame .program #editor { height: 100%; max-height: none; }
  #editor .cm-scroller { padding-left: 10px; scrollbar-width: thin; }
  #editor .cm-content { padding: 10px 12px 10px 0; }
  .options {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 2px 8px 2px 14px;
    border-top: 1px solid var(--border);
    color: var(--muted);
  }
  .options div { flex: 1; max-height: 64px; overflow: auto; }
  .options code { color: var(--text); }
  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    margin-bottom: 12px;
    padding: 2px 4px 2px 12px;
    border-left: 3px solid var(--muted);
    background: var(--background);
    font-size: 14px;
  }
  .answer { max-width: 100%; overflow: hidden; border: 1px solid var(--border); color: var(--text); }
  .notice span { flex: 1 200px; padding: 6px 0; overflow-wrap: anywhere; }
  [role="alert"] .notice { border-color: var(--accent); }
  .drop {
    position: fixed;
    z-index: 30;
    inset: 12px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 10px;
    background: color-mix(in srgb, var(--paper) 90%, transparent);
    font-size: 1.3rem;
    font-style: italic;
    pointer-events: none;
  }
  @media (pointer: coarse) {
    .name { font-size: 16px; }
  }
  @media (width < 56rem) {
    .stepping {
      /* What the masthead, the inspector, the borders and the gaps leave for the code and the picture. */
      --room: calc(100svh - 356px);
      --applesoft-screen-width: clamp(160px, (var(--room) - 150px) * 560 / 384, min(100vw - 58px, 560px));
    }
    .stepping .program { height: max(130px, var(--room) - var(--applesoft-screen-width) * 384 / 560); }
    .stepping applesoft-terminal::part(controls) { display: none; }
  }
  @media (min-width: 56rem) {
    .frame { display: flex; flex-direction: column; min-height: calc(100svh - 3.25rem - 12px); }
    .cards {
      /* The picture is as large as the window's height allows, less the bars and what stands under it. */
      --taken: 238px;
      --applesoft-screen-width: max(440px, (100svh - var(--taken)) * 560 / 384);
      flex: 1;
      grid-template: 'program machine' auto 'program disk' 1fr / minmax(0, 1fr) clamp(46%, var(--applesoft-screen-width) + 26px, 62%);
    }
    .inspecting {
      --taken: 440px;
      grid-template-areas: 'program machine' 'program inspector' 'disk inspector';
      grid-template-rows: auto 1fr auto;
    }
    .program { grid-area: program; height: auto; min-height: 200px; }
    .machine { grid-area: machine; align-self: start; }
    .inspector { grid-area: inspector; }
    .disk { grid-area: disk; align-self: start; }
  }
  @media print {
    .files, .setup, .inspector, .disk, .notice { display: none; }
  }
`;

export const playgroundStyles = [layoutStyles, fileBarStyles, diskStyles];
