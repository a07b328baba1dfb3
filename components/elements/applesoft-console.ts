import { html, type TemplateResult } from 'lit';
import { define } from './define.ts';
import { controlStyles, frameStyles } from './frame-styles.ts';
import { MachineElement } from './machine-element.ts';

/**
 * An Apple IIe at the `]` prompt. It switches on when it comes into view.
 *
 * @tag applesoft-console
 */
export class ApplesoftConsole extends MachineElement {
  static override styles = [controlStyles, frameStyles];

  protected override get startsItself(): boolean {
    return true;
  }

  protected override async sourceToRun(): Promise<undefined> {
    return undefined;
  }

  protected override render(): TemplateResult {
    return html`<div class="frame" part="frame">${this.renderMachine(true)}</div>`;
  }
}

define('applesoft-console', ApplesoftConsole);

declare global {
  interface HTMLElementTagNameMap {
    'applesoft-console': ApplesoftConsole;
  }
}
