import { css } from 'lit';

export const diskStyles = css`
  .drive {
    display: flex;
    align-items: center;
    gap: 12px;
    height: 42px;
    padding: 0 6px 0 14px;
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
  .drive button { flex: none; }
  .room { flex: 1 0 40%; min-width: 0; padding-right: 8px; color: var(--muted); line-height: 1.2; text-align: right; }
  .catalog {
    max-height: max(130px, 22svh);
    border-top: 1px solid var(--border);
    padding: 4px 6px 4px 14px;
    overflow: auto;
    outline-offset: -2px;
    scrollbar-width: thin;
  }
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
  @container (max-width: 420px) {
    .catalog li { grid-template-columns: minmax(0, 1fr) auto; padding: 3px 0; }
    .catalog li div { grid-area: 1 / 2 / 3; }
  }
`;
