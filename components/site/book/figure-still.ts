// A figure's first state as plain HTML, drawn at build time by the figure's own code.
import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { css, html, LitElement, type PropertyDeclarations, type TemplateResult, unsafeCSS } from 'lit';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';
import { screenAsPng } from '../../../emulator/cli/png.ts';
import { pictureStyles } from '../../elements/figures/shared/applesoft-picture.ts';
import { runProgram } from '../../elements/figures/shared/run-program.ts';
import { colouredLine } from '../../elements/listing/highlight.ts';
import { paletteCss } from '../../grammar/palette.ts';

const figures = import.meta.glob<CustomElementConstructor>('../../elements/figures/*.ts', { import: 'default' });

class StillPicture extends LitElement {
  static override properties: PropertyDeclarations = { source: { attribute: false } };
  static override styles = pictureStyles;

  source = '';

  protected override render(): TemplateResult {
    const { ram, auxRam, display } = runProgram(this.source).apple;
    const png = screenAsPng({ ram, auxRam, display }, 'color').toString('base64');
    return html`<img alt="" src="data:image/png;base64,${png}">`;
  }
}

class StillListing extends LitElement {
  static override properties: PropertyDeclarations = { source: { attribute: false } };
  static override styles = css`
    ${unsafeCSS(paletteCss())}
    pre {
      margin: 0;
      padding: 12px 14px;
      border-top: 1px solid var(--border);
      font: var(--applesoft-font-size, 14px) / 1.5 var(--mono);
      font-variant-ligatures: none;
      white-space: break-spaces;
      overflow-wrap: anywhere;
      text-indent: 3ch hanging each-line;
    }
  `;

  source = '';

  protected override render(): TemplateResult {
    return html`<pre>${this.source.split(/(?<=\n)/).flatMap(colouredLine)}</pre>`;
  }
}

export async function stillOf(name: string): Promise<string> {
  const figure = await figures[`../../elements/figures/${name}.ts`]();
  for (const [tag, element] of Object.entries({ [name]: figure, picture: StillPicture, listing: StillListing })) {
    if (!customElements.get(`applesoft-${tag}`)) customElements.define(`applesoft-${tag}`, element);
  }
  const tag = unsafeStatic(`applesoft-${name}`);
  // A browser takes any `checked` for true. Under other names, the page's own elements leave the still alone.
  return collectResultSync(render(staticHtml`<${tag} inert></${tag}>`))
    .replace(/<!--.*?-->| checked="false"/g, '')
    .replace(new RegExp(`applesoft-(?=${name}|picture|listing)`, 'g'), 'still-');
}
