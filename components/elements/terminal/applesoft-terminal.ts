import { html, LitElement, type TemplateResult } from 'lit';
import { TEXT_ROWS } from '../../../emulator/video/state.ts';
import { allowAudio } from '../../runtime/audio-context.ts';
import type { MachineController, MachineEvent } from '../../runtime/controller.ts';
import type { Status } from '../../runtime/protocol.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';
import './applesoft-paddles.ts';
import './applesoft-paper.ts';
import './applesoft-screen.ts';
import { renderKeys, renderSettings } from './controls.ts';
import { ErrorNote } from './error-note.ts';
import { isFullScreen, toggleFullScreen } from './full-screen.ts';
import type { Keyboard } from './keyboard.ts';
import { ScreenFit } from './screen-fit.ts';
import { terminalStyles } from './terminal-styles.ts';

export type OtherMachine = NonNullable<Status['suggestion']>['switchTo'];

/** What the element that holds a terminal asks of it. With none of these, the screen is whole and stays open. */
export interface TerminalOptions {
  /** Show only the rows in use, under the settings. */
  readonly compact?: boolean;
  /** This run will need every row. */
  readonly opensWhole?: boolean;
  readonly close?: () => void;
  readonly switchTo?: (machine: OtherMachine) => void;
  /** Takes the reader to the statement that failed. */
  readonly showError?: () => void;
}

const SWITCHES: Readonly<Record<OtherMachine, string>> = {
  enhanced: 'Switch to the enhanced IIe',
  prodos: 'Switch to ProDOS',
};

/** All that the reader sees of one machine: screen, controls, messages and, once used, paddles and paper. */
export class ApplesoftTerminal extends LitElement {
  static override properties = {
    options: { attribute: false },
    wantsWhole: { state: true },
    full: { state: true },
    typedOn: { state: true },
  };
  static override styles = [controlStyles, terminalStyles];

  /** Set once, before the element is first connected. */
  controller!: MachineController;
  options: TerminalOptions = {};

  /** What the reader chose with Whole screen, if they have. */
  private wantsWhole: boolean | undefined;
  private full = false;
  private typedOn = false;
  private readonly fit = new ScreenFit();
  private readonly note = new ErrorNote();
  private unsubscribe: (() => void) | undefined;
  private root: Node | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.unsubscribe = this.controller.subscribe((event) => this.onMachineEvent(event));
    for (const type of ['pointerdown', 'click', 'keydown', 'input']) this.addEventListener(type, this.noteTouch, true);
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

  /** Types text that the reader entered before the screen was there. */
  type(text: string): void {
    this.keyboard?.typeText(text);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const done = await super.getUpdateComplete();
    await this.renderRoot.querySelector('applesoft-screen')?.updateComplete;
    return done;
  }

  protected override render(): TemplateResult {
    const { controller, options, full } = this;
    const { status, paper } = controller;
    const asked = this.wantsWhole ?? (options.opensWhole || status?.usesPaddles) ?? false;
    const rows = !options.compact || full || asked ? TEXT_ROWS : this.fit.rows;
    const chooseWhole = (): void => {
      this.wantsWhole = !asked;
    };
    const settings = renderSettings(controller, {
      whole: options.compact && !full ? { on: asked, toggle: chooseWhole } : undefined,
      full: { on: full, toggle: () => this.toggleFull() },
      close: full ? () => this.toggleFull() : options.close,
    });
    // A glance at a line of output needs no keys; a machine in trouble needs Reset.
    const engaged = this.typedOn || rows === TEXT_ROWS || status?.message !== undefined;
    return html`<div class="terminal ${options.compact ? 'compact' : ''} ${engaged ? 'engaged' : ''}" @fullscreenchange=${this.noteSize}>
<applesoft-screen part="screen" .controller=${controller} .rows=${rows} @focusin=${this.noteFocus}></applesoft-screen>
${settings}${renderKeys(controller, (key) => this.keyboard?.press(key))}
<div role="status">${this.renderMessages()}</div>
${status?.usesPaddles ? html`<applesoft-paddles part="controls" .controller=${controller}></applesoft-paddles>` : ''}
${paper && html`<applesoft-paper part="paper" .text=${paper}></applesoft-paper>`}</div>`;
  }

  private renderMessages(): unknown[] {
    const { status, notice, offer } = this.controller;
    const { switchTo, showError } = this.options;
    const suggestion = status?.suggestion;
    const button = (label: string, choose: () => void): unknown => html`<button @click=${choose}>${label}</button>`;
    const messages = [
      suggestion
        ? [suggestion.message, switchTo && button(SWITCHES[suggestion.switchTo], () => switchTo(suggestion.switchTo))]
        : status?.message,
      notice,
      offer && [offer.text, offer.choices.map(([label, choose]) => button(label, choose))],
    ];
    return [
      // A suggestion is the better explanation of its error, and in the past the error has not yet happened.
      suggestion || status?.inPast ? undefined : this.note.render(showError),
      messages.filter(Boolean).map((message) => html`<p class="message" part="message">${message}</p>`),
    ];
  }

  private onMachineEvent(event: MachineEvent): void {
    const { fit, controller } = this;
    const { rows } = fit;
    if (event.type === 'start') fit.restart();
    else if (event.type === 'picture') fit.show(controller.video);
    else if (event.type === 'status' && event.status.phase !== 'running') fit.rest();
    const isRoutine = ['picture', 'sound', 'output', 'paddle'].includes(event.type);
    if (this.note.hear(event) || !isRoutine || rows !== fit.rows) this.requestUpdate();
  }

  private async toggleFull(): Promise<void> {
    await toggleFullScreen(this.box);
    this.noteSize();
  }

  private noteSize(): void {
    this.full = isFullScreen(this.box);
  }

  private noteFocus(): void {
    this.typedOn = true;
  }

  private noteTouch({ type }: Event): void {
    this.controller.audible = true;
    if (type === 'keydown' || type === 'input') this.note.noteTyping();
    if (type === 'keydown' || type === 'click') allowAudio();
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

  private get box(): HTMLElement {
    return this.renderRoot.querySelector('.terminal') as HTMLElement;
  }

  private get keyboard(): Keyboard | undefined {
    return this.renderRoot.querySelector('applesoft-screen')?.keyboard;
  }
}

define('applesoft-terminal', ApplesoftTerminal);

declare global {
  interface HTMLElementTagNameMap {
    'applesoft-terminal': ApplesoftTerminal;
  }
}
