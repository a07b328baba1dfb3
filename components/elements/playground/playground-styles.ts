import { css } from 'lit';

const fileBarStyles = css`
  .top {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 2px 16px;
    padding: 10px 0;
  }
  .files { display: flex; flex-wrap: wrap; gap: 2px; margin-right: -9px; font-size: 14px; anchor-name: --files; }
  .files > button { gap: 2px; color: var(--text); }
  .files > button svg { width: 12px; color: var(--muted); }
  .files > button:has(+ :popover-open) { background: var(--wash); }
  [popover] {
    width: min(380px, 100vw - 32px);
    max-height: 70vh;
    padding: 6px;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--background);
    color: var(--text);
    box-shadow: 0 6px 24px #0003;
  }
  @supports (top: anchor(bottom)) {
    [popover] {
      position-anchor: --files;
      inset: anchor(bottom) max(16px, anchor(right)) auto auto;
      margin: 6px 0 0;
    }
  }
  #download { width: 240px; }
  #embed { width: min(560px, 100vw - 32px); padding: 0; }
  applesoft-embed-panel { border: 0; }
  [popover] li { display: flex; align-items: center; }
  [popover] p { padding: 6px 9px; color: var(--muted); overflow-wrap: anywhere; }
  [popover] p button { height: 26px; margin-left: 4px; border: 1px solid var(--border); color: var(--text); }
  .choice {
    display: flex;
    justify-content: space-between;
    gap: 12px;
    width: 100%;
    height: 36px;
    color: var(--text);
    outline-offset: -2px;
  }
  .choice span { overflow: hidden; text-overflow: ellipsis; }
  .choice small { color: var(--muted); font-size: 13px; }
  .choice[aria-current="true"] { color: var(--accent); font-weight: 600; }
  @container (max-width: 560px) {
    .files { flex: 100%; justify-content: space-between; gap: 0; margin: 0 -6px; }
    .files > button { padding: 0 6px; }
    .files > button svg { display: none; }
  }
`;

const diskStyles = css`
  .disk { min-height: 200px; }
  .drive {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    height: 45px;
    padding: 0 14px;
    border-bottom: 1px solid var(--border);
  }
  .drive b { font-weight: 600; }
  .drive select {
    min-width: 0;
    margin-left: -6px;
    padding: 0 4px;
    border: 1px solid var(--border);
    color: var(--text);
    font-weight: 600;
  }
  .drive option { background: var(--background); }
  .drive span { color: var(--muted); white-space: nowrap; }
  .catalog {
    flex: auto;
    max-height: 320px;
    padding: 4px 6px 4px 14px;
    overflow: auto;
    outline-offset: -2px;
    scrollbar-width: thin;
  }
  .catalog p { max-width: 60ch; padding: 6px 8px 0 0; color: var(--muted); }
  .catalog li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 96px;
    align-items: center;
    gap: 0 12px;
    min-height: 30px;
  }
  .catalog li span { color: var(--muted); }
  .catalog li div { display: flex; justify-content: end; }
  .catalog button { height: 28px; color: var(--accent); }
  .disk .message { color: var(--muted); }
  @container (max-width: 500px) {
    .catalog li { grid-template-columns: minmax(0, 1fr) auto; padding: 3px 0; }
    .catalog li div { grid-area: 1 / 2 / 3; }
  }
`;

/** One column on a phone; on a wide screen the program and its inspector stand beside the screen and its disk. */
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
  applesoft-inspector { border: 0; --pane-height: 132px; }
  .program { height: clamp(280px, 46vh, 440px); }
  .program .bar { flex-wrap: nowrap; border-top: 0; border-bottom: 1px solid var(--border); }
  .program .bar button { flex: none; }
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
    align-items: center;
    gap: 8px;
    margin-bottom: 12px;
    padding: 2px 4px 2px 12px;
    border-left: 3px solid var(--muted);
    background: var(--background);
    font-size: 14px;
  }
  .notice span { flex: 1; padding: 6px 0; overflow-wrap: anywhere; }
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
  @media (min-width: 60rem) {
    .cards { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); }
    .program { height: auto; }
    .machine { --applesoft-screen-width: max(560px, (100vh - 470px) * 560 / 384); }
    .catalog { flex: 1 1 0; max-height: none; }
  }
  @media print {
    .files, .disk, .notice { display: none; }
  }
`;

export const playgroundStyles = [layoutStyles, fileBarStyles, diskStyles];
