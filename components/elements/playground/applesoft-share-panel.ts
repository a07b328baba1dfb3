import { css, html, LitElement, type TemplateResult } from 'lit';
import { type LinkView, type SharedProgram, shareUrl } from '../../runtime/share-link.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { COPY_REFUSED, copyText } from '../clipboard.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';

/** Some mail and chat programs cut a link at about this length. */
const LONG_LINK = 2000;
const VIEWS: readonly (readonly [LinkView, string])[] = [
  ['play', 'the play view'],
  ['playground', 'the editor'],
];

/** A link that carries a program, which is copied as soon as it has been made. */
export class ApplesoftSharePanel extends LitElement {
  static override properties = { link: { state: true }, outcome: { state: true } };
  static override styles = [
    controlStyles,
    css`
      :host { display: block; padding: 8px; }
      div { display: flex; gap: 6px; }
      fieldset { display: flex; flex-wrap: wrap; gap: 0 14px; margin: 6px 0 0; padding: 0; border: 0; line-height: 32px; }
      legend { float: left; padding: 0; color: var(--muted); }
      label { cursor: pointer; }
      label input { margin: 0 6px 0 0; accent-color: var(--accent); vertical-align: -2px; }
      div input {
        flex: 1;
        min-width: 0;
        padding: 0 8px;
        border: 1px solid var(--border);
        border-radius: 4px;
        background: var(--wash);
        color: var(--text);
        font: 12px var(--mono);
      }
      button { border: 1px solid var(--border); color: var(--text); }
      p { margin: 8px 0 0; color: var(--muted); }
      [role="status"] { min-height: 1lh; color: var(--text); }
    `,
  ];

  /** Set once, before the element is first connected. */
  declare program: SharedProgram;
  private link = '';
  private outcome = '';

  protected override firstUpdated(): void {
    this.makeLink('play');
  }

  protected override render(): TemplateResult {
    const { link } = this;
    const selectAll = (event: FocusEvent): void => (event.target as HTMLInputElement).select();
    return html`<div><input readonly aria-label="Link to this program" .value=${link} @focus=${selectAll}><button @click=${this.copy}>Copy link</button></div>
<fieldset><legend>It opens on</legend>${VIEWS.map(
      ([view, name]) =>
        html`<label><input type="radio" name="view" ?checked=${view === 'play'} @change=${() => this.makeLink(view)}>${name}</label>`,
    )}</fieldset>
<p role="status">${this.outcome}</p>
<p>The program is inside the link, as it is now. Nothing is sent to a server.
${link.length > LONG_LINK ? `At ${link.length} characters, it may be too long for some mail and chat programs.` : ''}</p>`;
  }

  private async makeLink(view: LinkView): Promise<void> {
    this.link = await shareUrl(siteUrl() ?? '/', this.program, view);
    await this.copy();
  }

  private async copy(): Promise<void> {
    this.outcome = (await copyText(this.link)) ? 'Link copied.' : COPY_REFUSED;
  }
}

define('applesoft-share-panel', ApplesoftSharePanel);
