import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { allowAudio } from '../../runtime/audio-context.ts';
import type { MachineEvent } from '../../runtime/controller.ts';
import type { Program } from '../../runtime/protocol.ts';
import { type SharedProgram, shareUrl } from '../../runtime/share-link.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { define } from '../define.ts';
import { controlStyles, frameStyles } from '../frame-styles.ts';
import { icon } from '../icon.ts';
import { RUN } from '../listing/toolbar.ts';
import { MachineElement } from '../machine-element.ts';
import { guessKeys, padKey, readsKeys, readsLines } from './pad-keys.ts';
import { playStyles } from './play-styles.ts';
import { setRunAttributes } from './run-attributes.ts';
import { TouchPad } from './touch-pad.ts';

const isTouch = (): boolean => matchMedia('(pointer: coarse)').matches;

/** A program to play rather than to read: a large screen, Play and Remix. It never has the reader's disk. */
export class ApplesoftPlay extends MachineElement {
  static override properties: PropertyDeclarations = {
    program: { type: Object },
    keys: {},
    started: { state: true },
    remixUrl: { state: true },
  };
  static override styles = [controlStyles, frameStyles, playStyles];

  /** Set once. As an attribute, it is JSON. */
  program: SharedProgram = { source: '' };
  /** The touch pad's keys, with spaces between them. If none are named, they are guessed from the program. */
  keys: string | null = null;

  private started = false;
  private remixUrl: string | undefined;
  private readonly pad = new TouchPad(() => this.controller);

  get source(): string {
    return this.program.source;
  }

  protected override get textToRun(): string {
    return this.source;
  }

  protected override get startsItself(): boolean {
    return false;
  }

  protected override async sourceToRun(): Promise<Program['source']> {
    return this.source;
  }

  protected override release(): void {
    this.pad.release();
    super.release();
  }

  protected override onMachineEvent(event: MachineEvent): void {
    super.onMachineEvent(event);
    if (event.type === 'settings') this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('program')) {
      setRunAttributes(this, this.program.attributes);
      this.toggleAttribute('keep-seed', this.program.attributes?.['keep-seed'] !== undefined);
      shareUrl(siteUrl() ?? '/', this.program, 'playground').then((url) => {
        this.remixUrl = url;
      });
    }
    super.willUpdate(changed);
  }

  protected override render(): TemplateResult {
    const { controller, started } = this;
    const isPlaying = controller?.status?.phase === 'running' || controller?.status?.phase === 'input';
    const muted = controller?.settings.muted ?? false;
    const hasSliders = controller?.status?.usesPaddles && !isTouch();
    const takesKeys = readsKeys(this.source) || readsLines(this.source);
    const poster = html`<div class="poster" @click=${this.play}><slot><p aria-hidden="true">Press Play to start</p></slot></div>`;
    return html`<div class="frame"><div class="stage ${hasSliders ? 'paddles' : ''}" @mousedown=${this.keepKeyboardDown} @click=${{ handleEvent: this.keepKeyboardDown, capture: true }}>
${this.renderMachine(true)}${started ? '' : poster}</div>
<div class="bar"><button class="run" @click=${this.play} @pointerenter=${this.prepare} @focus=${this.prepare}>${icon(RUN)}Play</button>
<a class="button remix" href=${this.remixUrl ?? nothing} title="Change this program in the playground">Remix</a>
${isPlaying ? html`<button class="stop" @click=${this.stop}>Stop</button>` : ''}
${started ? html`<button aria-pressed=${muted} @click=${() => controller?.configure({ muted: !muted })}>Mute</button>` : ''}</div>
${started && takesKeys ? this.pad.render(this.padKeys.map(padKey), () => this.focus()) : ''}</div>`;
  }

  private get padKeys(): string[] {
    return this.keys?.match(/\S+/g) ?? guessKeys(this.source);
  }

  /** The program is played by typing answers, and not with the pad. */
  private get isTyped(): boolean {
    return !this.keys && readsLines(this.source);
  }

  private async play(): Promise<void> {
    this.started = true;
    allowAudio();
    // On a phone the focus brings up the keyboard, which would hide a game that has no use for it.
    await this.start(!isTouch() || this.isTyped);
    if (this.controller) this.controller.audible = true;
    // Space or Return in a game must not press Play again.
    if (!isTouch()) this.focus({ preventScroll: true });
    this.scrollIntoView({ block: 'nearest' });
  }

  /** A finger on the screen of a game is its paddle, and must not take the focus. */
  private readonly keepKeyboardDown = (event: Event): void => {
    const phase = this.controller?.status?.phase;
    const isOnScreen = event.composedPath().some((target) => (target as Element).localName === 'applesoft-screen');
    if (!isOnScreen || !isTouch() || (this.isTyped && phase !== 'running')) return;
    event.preventDefault();
    event.stopPropagation();
  };
}

define('applesoft-play', ApplesoftPlay);
