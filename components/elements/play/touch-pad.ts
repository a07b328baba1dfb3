import { html, type TemplateResult } from 'lit';
import type { MachineController } from '../../runtime/controller.ts';
import { isArrow, type PadKey } from './pad-keys.ts';

/** A held key repeats about fifteen times a second, as the IIe's do, and starts sooner. */
const REPEAT_DELAY_MS = 300;
const REPEAT_MS = 67;
const MOST_BESIDE_ARROWS = 4;

/** Keys for the thumbs, which need no keyboard on the screen. */
export class TouchPad {
  private readonly machine: () => MachineController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private heldBy: number | undefined;

  constructor(machine: () => MachineController | undefined) {
    this.machine = machine;
  }

  render(keys: readonly PadKey[], showKeyboard: () => void): TemplateResult {
    // A lone arrow steers nothing.
    const arrows = keys.filter(isArrow).length > 1 ? keys.filter(isArrow) : [];
    const others = keys.filter((key) => !arrows.includes(key));
    return html`<div class="pad ${others.length > MOST_BESIDE_ARROWS ? 'crowded' : ''}" role="group" aria-label="Keys" @contextmenu=${cancel} @mousedown=${cancel}>
${arrows.length > 0 ? html`<div class="arrows ${arrows.length > 2 ? 'cross' : ''}">${arrows.map((key) => this.renderKey(key))}</div>` : ''}
<div class="others">${others.map((key) => this.renderKey(key))}<button class="keyboard" @click=${showKeyboard}>Keyboard</button></div></div>`;
  }

  /** With no event, whichever finger holds a key. */
  readonly release = (event?: PointerEvent): void => {
    if (event && event.pointerId !== this.heldBy) return;
    clearTimeout(this.timer);
    this.heldBy = undefined;
    this.machine()?.input({ type: 'keyDown', down: false });
  };

  private renderKey({ face, label, code }: PadKey): TemplateResult {
    const hold = ({ pointerId }: PointerEvent): void => {
      clearTimeout(this.timer);
      this.heldBy = pointerId;
      this.machine()?.input({ type: 'keyDown', down: true });
      this.strike(code, false);
    };
    // A screen reader or a keyboard clicks with no pointer.
    const click = ({ detail }: MouseEvent): unknown => detail || this.machine()?.input({ type: 'keys', codes: [code] });
    return html`<button data-key=${face} aria-label=${label} @pointerdown=${hold} @pointerup=${this.release}
@pointercancel=${this.release} @pointerleave=${this.release} @click=${click}>${face}</button>`;
  }

  private strike(code: number, repeat: boolean): void {
    this.machine()?.input({ type: 'keys', codes: [code], repeat });
    this.timer = setTimeout(() => this.strike(code, true), repeat ? REPEAT_MS : REPEAT_DELAY_MS);
  }
}

const cancel = (event: Event): void => event.preventDefault();
