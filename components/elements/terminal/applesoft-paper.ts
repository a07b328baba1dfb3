import { css, html, LitElement, type TemplateResult } from 'lit';
import { COPY_REFUSED, copyText } from '../clipboard.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';

/** Laying out a full roll takes a while, so a printer at full speed is shown only this often. */
const REFRESH_MS = 200;

/** What the printer in slot 1 has printed. */
export class ApplesoftPaper extends LitElement {
  static override properties = { text: {}, outcome: { state: true } };
  static override styles = [
    controlStyles,
    css`
      :host { display: block; padding: 0 14px 14px; border-top: 1px solid var(--border); }
      .heading { display: flex; align-items: center; gap: 8px; min-height: 40px; color: var(--muted); }
      [role="status"] { flex: 1; font-style: italic; }
      pre {
        max-height: 22em;
        margin: 0;
        padding: 10px 12px;
        overflow: auto;
        border-inline: 6px dotted #d5d0c4;
        background: #fffefa;
        color: #211e1a;
        font: 12px / 1.4 var(--mono);
        color-scheme: light;
      }
      @media print {
        button { display: none; }
        pre { max-height: none; white-space: pre-wrap; }
      }
    `,
  ];

  text = '';
  private outcome = '';

  protected override async scheduleUpdate(): Promise<void> {
    if (this.hasUpdated) await new Promise((resolve) => setTimeout(resolve, REFRESH_MS));
    super.scheduleUpdate();
  }

  protected override render(): TemplateResult {
    return html`<div class="heading">Printer <span role="status">${this.outcome}</span><button @click=${this.copy}>Copy paper</button></div>
<pre tabindex="0" role="group" aria-label="Printer paper">${this.text}</pre>`;
  }

  protected override updated(changed: Map<PropertyKey, unknown>): void {
    const roll = this.renderRoot.querySelector('pre');
    if (changed.has('text')) roll?.scrollTo(0, roll.scrollHeight);
  }

  private async copy(): Promise<void> {
    this.outcome = (await copyText(this.text)) ? 'Copied' : COPY_REFUSED;
  }
}

define('applesoft-paper', ApplesoftPaper);
