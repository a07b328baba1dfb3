import { html, type TemplateResult } from 'lit';
import type { Monitor } from '../../../emulator/video/index.ts';
import type { MachineController } from '../../runtime/controller.ts';
import type { Speed } from '../../runtime/protocol.ts';
import { icon } from '../icon.ts';
import { stepFocus } from '../step-focus.ts';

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
const WHOLE = 'M3 2h10M3 14h10M8 5v6M6 6.5L8 4.5l2 2M6 9.5l2 2 2-2';
const FULL = 'M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4';
const CLOSE = 'M3.5 3.5l9 9M12.5 3.5l-9 9';

interface Switch {
  readonly on: boolean;
  readonly toggle: () => void;
}

/** What the controls do to the screen's size. A button whose entry is undefined is left out. */
export interface SizeControls {
  readonly whole: Switch | undefined;
  readonly full: Switch;
  readonly close: (() => void) | undefined;
}

function toggle(name: string, face: unknown, { on, toggle }: Switch, className = ''): TemplateResult {
  return html`<button class=${className} tabindex="-1" aria-label=${name} title=${name} aria-pressed=${on} @click=${toggle}>${face}</button>`;
}

function setting(controller: MachineController, name: 'muted' | 'capsLock' | 'control'): Switch {
  const on = controller.settings[name];
  return { on, toggle: () => controller.configure({ [name]: !on }) };
}

/** These stand with the settings, or where those have no room for them, with the keys. */
function capsAndReset(controller: MachineController): TemplateResult {
  return html`${toggle('Caps lock', 'Caps', setting(controller, 'capsLock'), 'spare')}<button class="spare" tabindex="-1" title="Control-Reset" @click=${() => controller.reset()}>Reset</button>`;
}

/** Pressing a button leaves the focus on the screen, and a phone's keyboard up. */
function keepFocus(event: MouseEvent): void {
  if ((event.target as Element).closest('button')) event.preventDefault();
}

/** Both rows are one stop for Tab; the arrow keys go along them. */
function moveAlong(event: KeyboardEvent): void {
  const root = (event.target as Element).getRootNode() as ShadowRoot;
  stepFocus(event, root.querySelectorAll('.controls :is(button, select)'), 'ArrowLeft', 'ArrowRight');
}

export function renderSettings(controller: MachineController, { whole, full, close }: SizeControls): TemplateResult {
  const { speed, monitor, muted } = controller.settings;
  const chooseMonitor = (event: Event): void =>
    controller.configure({ monitor: MONITORS[(event.target as HTMLSelectElement).selectedIndex][0] });
  return html`<div class="controls settings" part="controls" role="toolbar" aria-label="Machine" @mousedown=${keepFocus} @keydown=${moveAlong}>
<div class="speeds" role="group" aria-label="Speed">${SPEEDS.map(
    ([value, name], at) =>
      html`<button tabindex=${at === 0 ? 0 : -1} aria-pressed=${value === speed} @click=${() => controller.configure({ speed: value })}>${name}</button>`,
  )}</div>
<span class="leave" aria-hidden="true">Tab leaves the screen</span>
<select tabindex="-1" aria-label="Monitor" title="Monitor" @change=${chooseMonitor}>${MONITORS.map(
    ([value, name]) => html`<option value=${value} .selected=${value === monitor}>${name}</option>`,
  )}</select>
${toggle('Mute', icon(SPEAKER + (muted ? CROSS : WAVES)), setting(controller, 'muted'))}${capsAndReset(controller)}
${whole && toggle('Whole screen', icon(WHOLE), whole)}${toggle('Full screen', icon(FULL), full)}
${close && html`<button tabindex="-1" aria-label="Close" title="Close the screen" @click=${close}>${icon(CLOSE)}</button>`}</div>`;
}

/** The keys that a phone's keyboard lacks. */
export function renderKeys(controller: MachineController, press: (key: string) => void): TemplateResult {
  const key = (name: string, face: string, label = face): TemplateResult =>
    html`<button tabindex="-1" aria-label=${label} @click=${() => press(name)}>${face}</button>`;
  return html`<div class="controls keys" part="controls" @mousedown=${keepFocus} @keydown=${moveAlong}>${key('Escape', 'Esc')}
${toggle('Control', 'Control', setting(controller, 'control'))}
${ARROWS.map(([name, face]) => key(`Arrow${name}`, face, `${name} arrow`))}${key('Enter', 'Return')}${capsAndReset(controller)}</div>`;
}
