import { css, html, LitElement, type TemplateResult } from 'lit';
import { TEXT_ROWS } from '../../../emulator/video/state.ts';
import { screenLines } from '../../../emulator/video/text.ts';
import type { MachineController } from '../../runtime/controller.ts';
import { define } from '../define.ts';
import { Keyboard } from './keyboard.ts';
import { paintScreen } from './painter.ts';
import { followPointer } from './pointer-paddles.ts';
import { mirrorLines } from './text-mirror.ts';

/** The picture, the selectable text that lies unseen over it, and the field that takes the keys. */
export class ApplesoftScreen extends LitElement {
  static override properties = { rows: { attribute: false } };
  static override styles = css`
    :host { display: block; position: relative; padding: 12px; background: #000; print-color-adjust: exact; }
    :host(:focus-within) { outline: 2px solid var(--accent); outline-offset: -2px; }
    .picture {
      position: relative;
      container-type: inline-size;
      max-width: min(var(--applesoft-screen-width, 560px), var(--picture-room, 9999px) * 35 / var(--rows, 24));
      aspect-ratio: 35 / var(--rows, 24);
      min-height: 0;
      margin: auto;
      overflow: clip;
      outline: 0;
      cursor: text;
      touch-action: manipulation;
    }
    .paddles { cursor: crosshair; touch-action: none; -webkit-user-select: none; user-select: none; }
    canvas, .mirror { position: absolute; inset: 0; width: 100%; height: 100%; }
    /* A row is a 35th of the picture's width. */
    canvas { height: calc(100cqw * 24 / 35); }
    canvas + canvas { animation: blink 0.53s steps(1) infinite; }
    @keyframes blink {
      50% { opacity: 0; }
    }
    .mirror {
      overflow: clip;
      color: transparent;
      font: calc(100cqw / 35 * 0.8) / calc(100cqw / 35) monospace;
      white-space: pre;
      letter-spacing: calc(100cqw / 40 - 1ch);
      forced-color-adjust: none;
      -webkit-text-size-adjust: none;
      text-size-adjust: none;
    }
    .mirror span { display: block; height: 1lh; margin-bottom: -1lh; }
    .wide { letter-spacing: calc(100cqw / 80 - 1ch); }
    .mirror::selection, .mirror ::selection { color: transparent; background: #6aa5ff80; }
    textarea {
      position: absolute;
      inset: 0;
      box-sizing: border-box;
      width: 100%;
      height: 100%;
      border: 0;
      opacity: 0;
      font-size: 16px;
      resize: none;
      pointer-events: none;
    }
    @media (prefers-reduced-motion: reduce), print {
      canvas + canvas { animation: none; }
    }
  `;

  /** Set once, before the element is first connected. */
  controller!: MachineController;
  keyboard: Keyboard | undefined;
  /** How many rows show, from the top. */
  rows = TEXT_ROWS;

  private visible = false;
  private stale = true;
  private frameRequested = false;
  private readonly visibility = new IntersectionObserver((entries) => {
    this.visible = entries[entries.length - 1].isIntersecting;
    this.controller.setVisible(this.visible);
    this.requestFrame();
  });
  private readonly size = new ResizeObserver(() => this.invalidate());
  private unsubscribe: (() => void) | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.visibility.observe(this);
    this.size.observe(this);
    // Zooming changes the pixel ratio without always changing our size.
    addEventListener('resize', this.invalidate);
    this.unsubscribe = this.controller.subscribe(({ type }) => {
      if (type === 'picture' || type === 'settings') this.invalidate();
      if (type === 'picture' || type === 'status') this.requestUpdate();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.visibility.disconnect();
    this.size.disconnect();
    removeEventListener('resize', this.invalidate);
    this.unsubscribe?.();
  }

  override focus(options?: FocusOptions): void {
    this.find('textarea').focus(options);
  }

  protected override render(): TemplateResult {
    const { status, video } = this.controller;
    const running = status?.phase === 'running';
    return html`<div class="picture ${running && status.usesPaddles ? 'paddles' : ''}" tabindex="-1" @click=${this.takeKeys} @keydown=${this.resumeTyping}>
<canvas aria-hidden="true"></canvas><canvas aria-hidden="true" hidden></canvas>
<div class="mirror ${video.display.columns80 ? 'wide' : ''}" role="log" aria-label=${video.display.text ? 'Screen' : 'Screen, showing graphics'} aria-live="polite" aria-busy=${running && !status.wantsKeys}></div>
</div><textarea aria-label="Apple IIe keyboard. Tab leaves it." autocapitalize="off" autocomplete="off" autocorrect="off" spellcheck="false"></textarea>`;
  }

  protected override firstUpdated(): void {
    this.keyboard = new Keyboard(this.find('textarea'), this.controller);
    followPointer(this.find('div'), this.controller);
  }

  protected override updated(): void {
    this.find('div').style.setProperty('--rows', String(this.rows));
    mirrorLines(this.renderRoot.querySelector('.mirror') as Element, screenLines(this.controller.video));
  }

  private find<Tag extends 'div' | 'textarea'>(tag: Tag): HTMLElementTagNameMap[Tag] {
    return this.renderRoot.querySelector(tag) as HTMLElementTagNameMap[Tag];
  }

  /** A click takes the keys, unless it ended a selection. */
  private takeKeys(): void {
    if (!getSelection()?.toString()) this.focus({ preventScroll: true });
  }

  /** With text selected, Control-C copies it; typing goes back to the machine. */
  private resumeTyping(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey } = event;
    const isForSelection = ctrlKey || metaKey ? key.toLowerCase() !== 'v' : key === 'Tab' || key === 'Shift';
    if (isForSelection) return;
    event.stopPropagation();
    this.focus({ preventScroll: true });
  }

  private readonly invalidate = (): void => {
    this.stale = true;
    this.requestFrame();
  };

  private requestFrame(): void {
    if (this.frameRequested || !this.stale || !this.visible) return;
    this.frameRequested = true;
    requestAnimationFrame(() => {
      const { video, settings } = this.controller;
      const width = this.find('div').clientWidth * devicePixelRatio;
      this.frameRequested = this.stale = false;
      paintScreen(this.renderRoot.querySelectorAll('canvas'), video, settings.monitor, width);
    });
  }
}

define('applesoft-screen', ApplesoftScreen);

declare global {
  interface HTMLElementTagNameMap {
    'applesoft-screen': ApplesoftScreen;
  }
}
