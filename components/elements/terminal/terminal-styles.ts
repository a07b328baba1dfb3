import { css } from 'lit';

export const terminalStyles = css`
  :host { display: block; }
  .terminal { display: flex; flex-direction: column; container-type: inline-size; }
  .controls { display: flex; flex-wrap: wrap; align-items: center; min-height: 40px; padding: 0 6px; font-size: 12px; }
  .controls :is(button, select) { min-width: 28px; padding: 0 6px; }
  .controls select { padding: 0; }
  .speeds { display: flex; margin-right: auto; }
  option { background: var(--background); color: var(--text); }
  .leave { display: none; margin-right: 8px; color: var(--muted); font-style: italic; }
  @container (min-width: 560px) {
    applesoft-screen:focus-within + .settings .leave { display: block; }
  }

  /* Above a screen that grows, the settings stay where the pointer found them. */
  .compact .settings { order: -1; border-top: 1px solid var(--border); }

  .keys { display: none; flex-wrap: nowrap; gap: 3px; }
  .controls.keys button { flex: auto; min-width: 24px; padding: 0 1px; border: 1px solid var(--border); color: var(--text); }
  .keys .spare { display: none; }
  @media (pointer: coarse) {
    .engaged .keys { display: flex; }
  }
  @media (max-width: 480px) {
    .engaged .keys, .keys .spare { display: flex; }
    .settings .spare { display: none; }
    .settings { padding: 0 4px; }
  }

  .explanation { box-shadow: inset 3px 0 var(--error); background: var(--error-wash); font-size: 14px; }
  .explanation b { color: var(--error); font-weight: 600; }
  .explanation a { color: inherit; white-space: nowrap; text-underline-offset: 2px; }

  .terminal:is(:fullscreen, :popover-open) {
    width: 100%;
    height: 100%;
    margin: 0;
    padding: 0;
    border: 0;
    overflow: auto;
    background: var(--background);
    color: inherit;
  }
  .terminal:is(:fullscreen, :popover-open) applesoft-screen {
    flex: 1 0 160px;
    align-content: center;
    container-type: size;
    outline: 0;
    --applesoft-screen-width: 100cqw;
    --picture-room: 100cqh;
  }
  @media print {
    .controls, .engaged .keys, .message button { display: none; }
  }
`;
