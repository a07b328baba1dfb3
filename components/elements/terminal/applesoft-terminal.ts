import { html, LitElement, type TemplateResult } from 'lit';
import type { MachineController, MachineEvent } from '../../runtime/controller.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';
import './applesoft-paddles.ts';
import './applesoft-paper.ts';
import './applesoft-screen.ts';
import { controlsStyles, renderControls } from './controls.ts';
import type { Keyboard } from './keyboard.ts';

/** All that the reader sees of one machine: screen, controls, messages and, once used, paddles and paper. */
export class ApplesoftTerminal extends LitElement {
  static override styles = [controlStyles, controlsStyles];

  /** Set once, before the element is first connected. */
  controller!: MachineController;

  private unsubscribe: (() => void) | undefined;
  private root: Node | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.unsubscribe = this.controller.subscribe((event) => this.onMachineEvent(event));
    for (const type of ['pointerdown', 'keydown']) this.addEventListener(type, this.allowSound, true);
    this.root = this.getRootNode();
    this.root.addEventListener('keydown', this.takeStrayKey);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.unsubscribe?.();
    this.root?.removeEventListener('keydown', this.takeStrayKey);
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot.querySelector('applesoft-screen')?.focus(options);
  }

  protected override render(): TemplateResult {
    const { controller } = this;
    const { status, notice, offer, paper } = controller;
    const choices = offer?.choices.map(([label, choose]) => html`<button @click=${choose}>${label}</button>`);
    const messages = [status?.message, notice, offer && [offer.text, choices]].filter(Boolean);
    return html`<applesoft-screen part="screen" .controller=${controller}></applesoft-screen>
${renderControls(controller, (key) => this.keyboard?.press(key))}
<div role="status">${messages.map((message) => html`<p class="message" part="message">${message}</p>`)}</div>
${status?.usesPaddles ? html`<applesoft-paddles part="controls" .controller=${controller}></applesoft-paddles>` : ''}
${paper && html`<applesoft-paper part="paper" .text=${paper}></applesoft-paper>`}`;
  }

  private onMachineEvent({ type }: MachineEvent): void {
    if (type === 'picture' || type === 'sound' || type === 'output' || type === 'paddle') return;
    this.requestUpdate();
  }

  /** After Run or Stop the cursor blinks but the button has the focus. What it has no use for goes to the machine. */
  private readonly takeStrayKey = (event: Event): void => {
    const { key, ctrlKey, metaKey, altKey, target } = event as KeyboardEvent;
    const isTyping = ctrlKey ? key === 'c' && !getSelection()?.toString() : /^\S$/.test(key) && !metaKey && !altKey;
    if (!isTyping || !(target as Element).matches('.run, .stop')) return;
    this.focus();
    // A key that this leaves alone makes its text in the field that now has the focus.
    this.keyboard?.handleEvent(event as KeyboardEvent);
  };

  private get keyboard(): Keyboard | undefined {
    return this.renderRoot.querySelector('applesoft-screen')?.keyboard;
  }

  private allowSound(): void {
    this.controller.audible = true;
  }
}

define('applesoft-terminal', ApplesoftTerminal);

declare global {
  interface HTMLElementTagNameMap {
    'applesoft-terminal': ApplesoftTerminal;
  }
}
