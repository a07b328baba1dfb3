import { css, html, LitElement, type TemplateResult } from 'lit';
import type { MachineController } from '../../runtime/controller.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';
import { followGamepad } from './gamepad.ts';

/** Two hand controls that a finger or the keyboard can work. While they are shown, a gamepad works too. */
export class ApplesoftPaddles extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-wrap: wrap;
        gap: 4px 24px;
        padding: 6px 14px;
        border-top: 1px solid var(--border);
        font-size: 12px;
      }
      div, label {
        display: flex;
        flex: 1 220px;
        align-items: center;
        gap: 8px;
        color: var(--muted);
        white-space: nowrap;
      }
      input { flex: 1; width: 60px; height: 28px; margin: 0; accent-color: var(--accent); }
      button {
        border: 1px solid var(--border);
        color: var(--text);
        touch-action: none;
        -webkit-user-select: none;
        user-select: none;
      }
      button:active { background: var(--wash); }
      @media print {
        :host { display: none; }
      }
    `,
  ];

  /** Set once, before the element is first connected. */
  declare controller: MachineController;

  private releases: (() => void)[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    const { controller } = this;
    this.releases = [
      followGamepad(controller),
      controller.subscribe(({ type }) => type === 'paddle' && this.requestUpdate()),
    ];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const release of this.releases) release();
  }

  protected override render(): TemplateResult[] {
    return [0, 1].map((index) => this.renderPaddle(index));
  }

  private renderPaddle(index: number): TemplateResult {
    const { controller } = this;
    const turn = (event: Event): void =>
      controller.input({ type: 'paddle', index, position: (event.target as HTMLInputElement).valueAsNumber });
    const push = (event: Event): void => {
      if (event instanceof KeyboardEvent && event.key !== ' ' && event.key !== 'Enter') return;
      controller.input({ type: 'button', index, down: event.type.endsWith('down') });
    };
    return html`<div><label>Paddle ${index}<input type="range" max="255" .valueAsNumber=${controller.paddles[index]} @input=${turn}></label>
<button @pointerdown=${push} @pointerup=${push} @pointerleave=${push} @keydown=${push} @keyup=${push} @blur=${push}>Button ${index}</button></div>`;
  }
}

define('applesoft-paddles', ApplesoftPaddles);
