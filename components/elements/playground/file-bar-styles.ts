import { css } from 'lit';

export const fileBarStyles = css`
  .top {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 16px;
    padding: 10px 0;
  }
  .setup { display: flex; gap: 4px; margin-right: auto; font-size: 14px; }
  .setup select { padding: 0 2px; border: 1px solid var(--border); color: var(--text); }
  option { background: var(--background); }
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
  #download { width: 260px; }
  #gallery { width: min(600px, 100vw - 32px); }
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
  @container (max-width: 1000px) {
    .files > button { padding: 0 7px; }
  }
  @container (max-width: 560px) {
    .top { gap: 2px 8px; padding: 6px 0 4px; }
    .setup { margin: 0 0 0 auto; font-size: 13px; }
    .setup button { display: none; }
    .files { flex: 100%; justify-content: space-between; gap: 0; margin: 0 -3px; }
    .files > button { padding: 0 3px; font-size: 13.5px; }
    .files > button svg { display: none; }
  }
`;
