import { css, html, type TemplateResult } from 'lit';
import type { Monitor } from '../../../emulator/video/index.ts';
import type { MachineController } from '../../runtime/controller.ts';
import type { Speed } from '../../runtime/protocol.ts';
import { icon } from '../icon.ts';

const SPEEDS: readonly (readonly [Speed, string])[] = [
  ['normal', '1 MHz'],
  ['fast', 'Fast'],
  ['unlimited', 'Unlimited'],
];
const MONITORS: readonly (readonly [Monitor, string])[] = [
  ['color', 'Colour'],
  ['green', 'Green'],
  ['amber', 'Amber'],
  ['white', 'White'],
];
const ARROWS = Object.entries({ Left: '←', Right: '→', Up: '↑', Down: '↓' });
const SPEAKER = 'M2 6v4h2l4 3V3L4 6z';
const WAVES = 'M11 6q1.5 2 0 4M13 4q3 4 0 8';
const CROSS = 'M11 6l4 4M15 6l-4 4';

export const controlsStyles = css`
  .controls { display: flex; flex-wrap: wrap; align-items: center; padding: 0 8px; font-size: 12px; }
  .row { display: flex; flex-wrap: wrap; align-items: center; min-height: 40px; }
  .row:first-child { flex: auto; }
  .row :is(button, select) { padding: 0 7px; }
  .speeds { display: flex; margin-right: auto; }
  select { padding: 0 2px !important; }
  option { background: var(--background); color: var(--text); }
  .key { display: none; }
  .leave { display: none; margin-right: 8px; color: var(--muted); font-style: italic; }
  @container (min-width: 520px) {
    applesoft-screen:focus-within + .controls .leave { display: block; }
  }
  @media (pointer: coarse), (max-width: 480px) {
    .keys { flex: 100%; gap: 3px; flex-wrap: nowrap; }
    .row.keys button {
      display: block;
      flex: auto;
      min-width: 28px;
      padding: 0 2px;
      border: 1px solid var(--border);
      color: var(--text);
    }
  }
  @media print {
    .controls { display: none; }
  }
`;

function settingsRow(controller: MachineController): TemplateResult {
  const { speed, monitor, muted, capsLock } = controller.settings;
  const chooseMonitor = (event: Event): void =>
    controller.configure({ monitor: MONITORS[(event.target as HTMLSelectElement).selectedIndex][0] });
  return html`<div class="row"><div class="speeds" role="group" aria-label="Speed">${SPEEDS.map(
    ([value, name]) =>
      html`<button aria-pressed=${value === speed} @click=${() => controller.configure({ speed: value })}>${name}</button>`,
  )}</div>
<span class="leave" aria-hidden="true">Tab leaves the screen</span>
<select aria-label="Monitor" title="Monitor" @change=${chooseMonitor}>${MONITORS.map(
    ([value, name]) => html`<option value=${value} .selected=${value === monitor}>${name}</option>`,
  )}</select>
<button aria-label="Mute" title="Mute" aria-pressed=${muted} @click=${() => controller.configure({ muted: !muted })}>${icon(SPEAKER + (muted ? CROSS : WAVES))}</button>
<button aria-label="Caps lock" title="Caps lock" aria-pressed=${capsLock} @click=${() => controller.configure({ capsLock: !capsLock })}>Caps</button></div>`;
}

/** Reset, and on a phone the other keys that its keyboard lacks. */
function keysRow(controller: MachineController, press: (key: string) => void): TemplateResult {
  const { control } = controller.settings;
  const key = (name: string, face: string, label = face): TemplateResult =>
    html`<button class="key" aria-label=${label} @click=${() => press(name)}>${face}</button>`;
  return html`<div class="row keys">${key('Escape', 'Esc')}
<button class="key" aria-pressed=${control} @click=${() => controller.configure({ control: !control })}>Control</button>
${ARROWS.map(([name, face]) => key(`Arrow${name}`, face, `${name} arrow`))}${key('Enter', 'Return')}
<button title="Control-Reset" @click=${() => controller.reset()}>Reset</button></div>`;
}

/** Pressing a button leaves the focus on the screen, and a phone's keyboard up. */
function keepFocus(event: MouseEvent): void {
  if ((event.target as Element).closest('button')) event.preventDefault();
}

export function renderControls(controller: MachineController, press: (key: string) => void): TemplateResult {
  return html`<div class="controls" part="controls" @mousedown=${keepFocus}>${settingsRow(controller)}${keysRow(controller, press)}</div>`;
}
