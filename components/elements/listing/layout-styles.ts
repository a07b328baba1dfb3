import { css } from 'lit';

/** The layout before a screen or the inspector opens: see open-styles.ts. `--room` is the window's height, less the bar. */
export const layoutStyles = css`
  .layout {
    --top: var(--applesoft-pinned-top, 0px);
    --room: calc(100svh - var(--top) - 44px);
    --picture-room: max(200px, var(--room) - 116px);
  }
  .source:has(.code) + .result .standby { margin-bottom: calc(var(--controls) - 40px); border-top: 40px solid var(--background); box-sizing: content-box; }
  .result, .bar { background: var(--background); }
  @media screen {
    .pinned .bar { position: sticky; top: var(--top); z-index: 2; }
  }
`;
