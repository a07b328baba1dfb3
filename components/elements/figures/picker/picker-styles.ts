import { css } from 'lit';

export const pickerStyles = css`
  .heading { display: flex; align-items: baseline; gap: 8px; height: 24px; }
  .palette { display: grid; grid-template-columns: repeat(var(--colors), 1fr); gap: 4px; }
  .palette label { position: relative; color: var(--muted); font: 12px / 20px var(--mono); text-align: center; }
  .palette input {
    display: block;
    width: 100%;
    height: 28px;
    border-radius: 2px;
    box-shadow: inset 0 0 0 1px rgb(128 128 128 / 45%);
    appearance: none;
    cursor: pointer;
    forced-color-adjust: none;
  }
  .palette input:checked { box-shadow: inset 0 0 0 2px var(--text), inset 0 0 0 4px var(--paper); }
  .palette label:has(:checked) { color: var(--text); font-weight: 600; }
  .surround { padding: 12px 14px; background: #000; }
  .surround + .panel { gap: 8px; padding-bottom: 8px; }
  .screen { position: relative; max-width: 560px; margin: auto; outline: 1px solid #444; cursor: crosshair; touch-action: manipulation; }
  .paints { touch-action: pinch-zoom; -webkit-user-select: none; user-select: none; }
  .screen:focus-visible { outline: 2px solid #fff; outline-offset: 4px; }
  .screen svg { position: absolute; inset: 0; width: 100%; height: 100%; overflow: visible; stroke-width: 1; stroke-linecap: butt; }
  .screen svg * { vector-effect: non-scaling-stroke; }
  .rulings { stroke: rgb(255 255 255 / 13%); }
  .hairs { stroke: rgb(255 255 255 / 40%); }
  .cursor { stroke: #fff; stroke-width: 1.5; }
  .band { stroke: #fff; stroke-dasharray: 2 4; }
  form { display: contents; }
  form label { display: flex; align-items: center; gap: 6px; margin-right: 6px; color: var(--muted); }
  form input[type="number"] { width: 66px; height: 32px; padding: 0 2px 0 8px; }
  .edits { flex: auto; justify-content: end; }
  @container (width < 560px) {
    .palette { grid-template-columns: repeat(8, 1fr); }
    .edits { flex-basis: 100%; justify-content: start; margin-top: 4px; }
    form button { margin-left: auto; }
  }
`;
