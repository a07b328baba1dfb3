import { css } from 'lit';

/**
 * Keeps the code, the screen and the inspector in view together: pinned in one column, or side by side where they fit.
 * A pinned screen rides up over the code as far as the top of `.body`, which starts `--clear` down, so that the first
 * lines always show.
 */
const openStyles = css`
  @media screen {
    .screen:not(.inspector, .unasked) { --clear: min(120px, 16svh); }
    .screen:not(.inspector, .unasked) .body { display: flow-root; margin-top: var(--clear); }
    .screen:not(.inspector, .unasked) .source { margin-top: calc(-1 * var(--clear)); }
    .screen:not(.inspector, .unasked) .result { position: sticky; bottom: var(--covered, 0px); z-index: 1; }

    .inspector { --inspector: 270px; --picture-room: max(200px, var(--room) - var(--inspector) - 200px); }
    .inspector #editor { max-height: max(4lh, var(--room) - var(--inspector) - 480px); }
    .inspector:not(.screen) .result { scroll-margin-bottom: 260px; }
    @container (width < 480px) {
      .inspector { --pane-height: 104px; }
      .inspector #editor { max-height: max(4lh, var(--room) - var(--inspector) - 380px); }
    }

    @container (width >= 800px) {
      .layout.wide { --clear: 0px; --picture-room: max(200px, var(--room) - 116px); }
      .layout.wide .body { display: grid; grid-template-columns: minmax(0, 1fr) min(50%, 584px); }
      .wide .source { border-right: 1px solid var(--border); }
      .layout.wide .body .result { position: sticky; top: calc(var(--top) + 43px); bottom: auto; align-self: start; margin-top: -1px; }
      .wide.inspector #editor { max-height: max(4lh, var(--room) - var(--inspector) - 60px); }
      .layout.wide:not(.screen) .body .result { align-self: stretch; background: #000; scroll-margin: 0; }
    }
  }
`;

/** These rules come with the pieces, since a listing has no use for them until one has loaded. */
export function adoptOpenStyles(root: ShadowRoot): void {
  const { styleSheet } = openStyles;
  if (styleSheet && !root.adoptedStyleSheets.includes(styleSheet)) root.adoptedStyleSheets.push(styleSheet);
}
