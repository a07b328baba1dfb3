import { EditorView } from '@codemirror/view';
import { PALETTE } from '../grammar/palette.ts';

const themed = ({ light, dark }: { light: string; dark: string }): string => `light-dark(${light},${dark})`;
const tint = (color: string, percent: number): string => `color-mix(in srgb,${color} ${percent}%,transparent)`;

const RED = themed({ light: '#b3261e', dark: '#ff8f85' });
const AMBER = themed({ light: '#946200', dark: '#e8b84a' });
const TEXT = 'var(--text,CanvasText)';
const MUTED = 'var(--muted,GrayText)';
const ACCENT = 'var(--accent,LinkText)';
const BORDER = '1px solid var(--border,GrayText)';
const SURFACE = 'var(--background,Canvas)';
const UI_FONT = '13px/1.45 var(--applesoft-ui-font,system-ui,sans-serif)';
const CODE_FONT = '13px/1.5 var(--mono,monospace)';

/** CodeMirror's own underlines are data: images, which a strict host would refuse. */
const underline = (style: string, color: string): Record<string, string> => ({
  backgroundImage: 'none',
  textDecoration: `underline ${style} ${color}`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '2px',
});

/** Takes its font and its box from the parent, so that it lies exactly over the static listing. */
export const theme = EditorView.theme({
  '&': { maxHeight: 'inherit', height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'inherit', overflowX: 'hidden' },
  '.cm-content': { padding: '0', caretColor: 'currentColor' },
  '.cm-content:focus-visible': { outline: 'none' },
  // Typing over a selection can leave its first token's colour on a line.
  '.cm-line': { padding: '0', color: 'inherit !important' },
  '.cm-specialChar': { color: RED },
  ...Object.fromEntries(Object.entries(PALETTE).map(([kind, color]) => [`.token-${kind}`, { color: themed(color) }])),

  '.cm-lintRange': { paddingBottom: '0' },
  '.cm-lintRange-error': underline('wavy', RED),
  '.cm-lintRange-warning': underline('wavy', AMBER),
  '.cm-lintRange-info': underline('dotted', MUTED),
  '.cm-lintRange-active': { backgroundColor: tint(AMBER, 20) },
  '.cm-diagnostic': { padding: '7px 10px', margin: '0' },
  '.cm-diagnostic-error': { borderLeft: `3px solid ${RED}` },
  '.cm-diagnostic-warning': { borderLeft: `3px solid ${AMBER}` },
  '.cm-diagnostic-info': { borderLeft: `3px solid ${MUTED}` },
  '.cm-panels': { marginTop: '8px', border: BORDER, background: SURFACE, color: TEXT, font: UI_FONT },
  '.cm-panel.cm-panel-lint ul [aria-selected], .cm-panel.cm-panel-lint ul:focus [aria-selected]': {
    background: tint(TEXT, 12),
    color: TEXT,
  },

  '.cm-run-error': { backgroundColor: themed({ light: '#ffe9e3', dark: '#3a1c19' }) },
  '.cm-failed-statement': { outline: `1px solid ${RED}`, borderRadius: '2px' },
  '.cm-placeholder': { display: 'inline', color: MUTED, textIndent: '0' },
  '.cm-run-error-label': { marginLeft: '1.5ch', color: RED, font: UI_FONT, lineHeight: '1', whiteSpace: 'nowrap' },
  '.cm-current-statement': {
    backgroundColor: themed({ light: '#fff3b0', dark: '#3b3211' }),
    outline: `1px solid ${AMBER}`,
  },

  '.cm-gutters': { border: 'none', background: 'none' },
  '.cm-gutters.cm-gutters-before': { border: 'none' },
  '.cm-breakpoint-gutter': { width: '24px', cursor: 'pointer' },
  '.cm-breakpoint, .cm-breakpoint-gutter .cm-gutterElement:empty::before': {
    content: '""',
    display: 'inline-block',
    boxSizing: 'border-box',
    width: '11px',
    height: '11px',
    marginLeft: '2px',
    borderRadius: '50%',
    border: `1px solid ${tint(TEXT, 25)}`,
  },
  '.cm-breakpoint-gutter .cm-gutterElement:empty:hover::before': { background: tint(RED, 35) },
  '.cm-breakpoint': { border: `5.5px solid ${RED}` },

  '.cm-tooltip': {
    maxWidth: 'min(360px,94vw)',
    border: BORDER,
    borderRadius: '4px',
    background: SURFACE,
    color: TEXT,
    font: UI_FONT,
    boxShadow: '0 3px 12px #0003',
  },
  '.cm-tooltip-section:not(:first-child)': { borderTop: BORDER },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    minWidth: '130px',
    maxWidth: '100%',
    padding: '3px 0',
    font: CODE_FONT,
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 10px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: ACCENT, color: SURFACE },
  '.cm-completionDetail': { marginLeft: '1em', font: UI_FONT },
  '.cm-tooltip.cm-completionInfo': { padding: '0', whiteSpace: 'normal' },
  '.cm-help': { display: 'grid', justifyItems: 'start', gap: '4px', maxWidth: '340px', padding: '8px 10px' },
  '.cm-help-heading': { font: CODE_FONT, fontWeight: '600', whiteSpace: 'pre-wrap' },
  '.cm-help a': { color: ACCENT },
});
