import { css } from 'lit';

export const shapeStyles = css`
  .bench { grid-template-columns: 260px minmax(0, 1fr); gap: 10px 16px; }
  .bench > :is(.tools, .remark) { grid-column: 1 / -1; }
  .preview { grid-area: 1 / 2; display: grid; grid-template-rows: 1fr auto auto; gap: 2px; }
  .surround { display: grid; align-items: center; margin-bottom: 4px; overflow: hidden; border-radius: 2px; background: #000; }
  .setting { display: grid; grid-template-columns: 10ch 1fr; align-items: center; font-family: var(--mono); }
  .paper { width: 260px; height: 260px; box-shadow: 0 0 0 1px var(--border); background: var(--paper); cursor: crosshair; touch-action: none; user-select: none; }
  .paper svg { display: block; width: 100%; height: 100%; stroke-width: 0.075; }
  .rulings { stroke: var(--border); stroke-width: 0.05; }
  .origin { fill: var(--border); stroke: none; }
  .pen { stroke: var(--text); }
  .plots { color: var(--accent); stroke: currentColor; }
  .plots circle { fill: currentColor; }
  .moves { color: var(--muted); stroke: currentColor; }
  .moves .shaft { stroke-dasharray: 0.05 0.15; }
  .tools button:has(svg) { width: 34px; padding: 0; }
  .tools label { display: flex; align-items: center; gap: 5px; height: 32px; padding: 0 4px; }
  .vectors { display: flex; flex-wrap: wrap; gap: 2px 0; min-height: 36px; }
  .vectors li { display: grid; justify-items: center; width: 24px; font: 13px / 20px var(--mono); }
  .bytes { display: grid; grid-template-columns: repeat(6, 1fr); gap: 6px; margin-top: 2px; }
  .bytes li { position: relative; border: 1px solid var(--border); background: var(--paper); font: 13px / 20px var(--mono); }
  .bytes li:is(.padded, .deferred) { border-color: var(--accent); }
  .sections, .values { display: flex; justify-content: space-between; padding: 0 6px; }
  .sections span { display: grid; align-content: end; justify-items: center; height: 41px; white-space: nowrap; }
  .values { padding-block: 1px; border-top: 1px solid var(--border); }
  .end { position: absolute; inset: 2px 0 auto; font-family: var(--sans); text-align: center; }
  @container (width >= 600px) {
    .remark { min-height: 1lh; }
  }
  @container (width < 560px) {
    .bench { grid-template-columns: minmax(0, 1fr); }
    .paper { margin: auto; }
    .preview { grid-area: auto; }
    .bench .tools { gap: 3px; }
    .bench .tools button { min-width: 28px; padding: 0 6px; }
    .bench .tools button:has(svg) { flex: 1 1 0; max-width: 44px; padding: 0; }
    .bytes { grid-template-columns: repeat(3, 1fr); }
  }
`;
