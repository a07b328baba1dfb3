import { css, html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../../define.ts';
import { paintScreen } from '../../terminal/painter.ts';
import { runProgram } from './run-program.ts';

export const pictureStyles = css`
  :host { display: block; aspect-ratio: 560 / 320; contain: size; overflow: hidden; background: #000; }
  canvas:first-child, img { display: block; width: 100%; }
`;

/** What a figure's program leaves on the screen, without the four lines of text. */
class ApplesoftPicture extends LitElement {
  static override properties: PropertyDeclarations = { source: { attribute: false } };
  static override styles = pictureStyles;

  source = '';

  protected override render(): TemplateResult {
    return html`<canvas></canvas><canvas hidden></canvas>`;
  }

  protected override updated(): void {
    const { ram, auxRam, display } = runProgram(this.source).apple;
    const canvases = this.renderRoot.querySelectorAll('canvas');
    paintScreen(canvases, { ram, auxRam, display }, 'color', this.clientWidth * devicePixelRatio);
  }
}

define('applesoft-picture', ApplesoftPicture);
