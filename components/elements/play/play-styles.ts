import { css } from 'lit';

/** The page keeps room for the screen and the row of buttons: see site/gallery/play.css. */
export const playStyles = css`
  .frame { border: 0; background: none; overflow: visible; font-size: 15px; --applesoft-screen-width: 100cqw; }
  .stage { position: relative; border-radius: 8px; background: var(--background); overflow: clip; }
  .standby { margin: 0; }
  /* The paddles' sliders are how a keyboard turns them. */
  .stage:not(.paddles) applesoft-terminal::part(controls) { display: none; }
  .poster { position: absolute; inset: 0; padding: 12px; background: #000; cursor: pointer; print-color-adjust: exact; }
  .poster p { display: grid; place-items: center; height: 100%; margin: 0; color: #aaa; font: 1.1rem var(--mono); }
  .bar { display: flex; align-items: center; gap: 8px; height: 64px; }
  .bar :is(button, .button) { height: 44px; padding: 0 14px; font-size: 16px; }
  .bar .run, .bar .run:enabled:hover {
    padding: 0 26px 0 20px;
    background: var(--accent);
    color: var(--applesoft-accent-text, light-dark(#fff, #1b1a17));
    font-weight: 600;
  }
  .run:hover { filter: brightness(1.1); }
  .run svg { fill: currentColor; }
  .remix { margin-right: auto; border: 1px solid var(--border); color: var(--text); }
  .pad { display: none; }
  @media (pointer: coarse) {
    .pad { display: flex; align-items: center; gap: 16px; padding: 4px 0 12px; }
  }
  .pad button {
    min-width: 52px;
    height: 56px;
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--background);
    color: var(--text);
    font-size: 18px;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  .pad button:active { background: var(--wash); }
  .pad .keyboard { height: 44px; flex-basis: 100%; background: none; color: var(--muted); font-size: 15px; }
  .arrows { display: grid; flex: 1.5; grid-auto-flow: column; gap: 6px; align-self: start; }
  .arrows button { font-size: 24px; }
  .cross { grid-template: 'a up b' 'left down right' / 1fr 1fr 1fr; }
  .cross [data-key='↑'] { grid-area: up; }
  .cross [data-key='←'] { grid-area: left; }
  .cross [data-key='↓'] { grid-area: down; }
  .cross [data-key='→'] { grid-area: right; }
  .others { display: flex; flex: 1; flex-wrap: wrap; gap: 6px; }
  .others button { flex: auto; }
  .pad .others button:not(.keyboard) { min-width: 44px; }
  .pad:not(.crowded) .arrows + .others [data-key='Space'] { flex-basis: 100%; }
  .pad.crowded { flex-wrap: wrap; gap: 6px; }
  .crowded > div { flex-basis: 100%; }
  .crowded button { height: 46px; }
  /* A phone on its side has the thumbs' keys to left and right of the screen. */
  @media (pointer: coarse) and (orientation: landscape) and (max-height: 500px) {
    .arrows, .others { position: absolute; bottom: 80px; width: calc((100vw - 100cqw) / 2 - 28px); }
    .arrows { right: calc(100% + 12px); }
    .others { left: calc(100% + 12px); }
    .pad { padding: 0; }
    .pad button { min-width: 40px; }
    .frame { position: relative; }
  }
  @media print {
    .bar, .pad { display: none; }
  }
`;
