import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import type { SharedProgram } from '../../runtime/share-link.ts';
import { COPY_REFUSED, copyText } from '../clipboard.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';
import { iframeSnippet, jsxSnippet, scriptSnippet } from './snippets.ts';

/** The ways to put a program on another site, ready to copy. */
export class ApplesoftEmbedPanel extends LitElement {
  static override properties = {
    site: {},
    program: { attribute: false },
    iframe: { state: true },
    outcome: { state: true },
  };
  static override styles = [
    controlStyles,
    css`
      :host { display: block; padding: 4px 14px 8px; border-top: 1px solid var(--border); }
      div {
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: 8px;
        min-height: 36px;
        margin-top: 4px;
      }
      button { border: 1px solid var(--border); height: 28px; color: var(--text); }
      small { color: var(--muted); font-size: inherit; }
      textarea {
        display: block;
        width: 100%;
        padding: 6px 8px;
        border: 1px solid var(--border);
        border-radius: 4px;
        background: var(--wash);
        color: var(--text);
        font: 12px / 1.4 var(--mono);
        resize: vertical;
        word-break: break-all;
      }
      p { min-height: 1lh; margin: 6px 0 0; color: var(--muted); font-style: italic; }
    `,
  ];

  /** The root of the manual's site. */
  declare site: string;
  declare program: SharedProgram;
  private iframe = '';
  private outcome = '';

  protected override willUpdate(changed: PropertyValues): void {
    const { site, program } = this;
    if (!changed.has('program')) return;
    this.outcome = '';
    iframeSnippet(site, program).then((snippet) => {
      if (program === this.program) this.iframe = snippet;
    });
  }

  protected override render(): TemplateResult {
    return html`${this.renderSnippet('Script', 'for HTML and Markdown', scriptSnippet(this.site, this.program), 4)}
${this.renderSnippet('JSX', 'for MDX and React', jsxSnippet(this.site, this.program), 4)}
${this.renderSnippet('Iframe', 'if scripts are barred', this.iframe, 3)}<p role="status">${this.outcome}</p>`;
  }

  private renderSnippet(name: string, use: string, snippet: string, rows: number): TemplateResult {
    const copy = async (): Promise<void> => {
      this.outcome = (await copyText(snippet)) ? `${name} snippet copied.` : COPY_REFUSED;
    };
    return html`<div><label for=${name}>${name} snippet <small>${use}</small></label><button @click=${copy}>Copy ${name === 'JSX' ? name : name.toLowerCase()}</button></div>
<textarea id=${name} readonly rows=${rows} .value=${snippet} @focus=${selectAll}></textarea>`;
  }
}

function selectAll(event: FocusEvent): void {
  (event.target as HTMLTextAreaElement).select();
}

define('applesoft-embed-panel', ApplesoftEmbedPanel);
