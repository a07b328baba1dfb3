import { css, html, LitElement, type TemplateResult } from 'lit';
import type { SharedProgram } from '../../runtime/share-link.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';

/** One of the gallery's programs, as `gallery/programs.json` has it. */
export interface StartingPoint extends SharedProgram {
  readonly kind: string;
  /** Relative to the site's root. */
  readonly picture: string;
}

/** The gallery's programs, fetched when the reader asks to see them. */
export class ApplesoftStartingPoints extends LitElement {
  static override properties = { programs: { state: true } };
  static override styles = [
    controlStyles,
    css`
      div { display: grid; grid-template-columns: repeat(auto-fill, minmax(130px, 1fr)); align-items: start; }
      div button { flex-direction: column; gap: 4px; height: auto; padding: 6px; color: var(--text); white-space: normal; }
      img { width: 100%; aspect-ratio: 560 / 384; border-radius: 3px; background: #000; }
      p { margin: 6px; color: var(--muted); }
    `,
  ];

  declare choose: (program: SharedProgram) => void;
  private programs: readonly StartingPoint[] | 'failed' | undefined;

  protected override async firstUpdated(): Promise<void> {
    this.programs = await fetch(`${siteUrl()}gallery/programs.json`)
      .then((response) => response.json())
      .catch(() => 'failed');
  }

  protected override render(): TemplateResult {
    const { programs = [] } = this;
    if (programs === 'failed') return html`<p role="alert">The gallery could not be fetched. Check the connection.</p>`;
    return html`<p>Start from one of the gallery’s programs. Your own stay under Programs.</p><div>${programs.map(
      (program) =>
        html`<button @click=${() => this.choose(program)}><img src="${siteUrl()}${program.picture}" alt="">${program.name}</button>`,
    )}</div>`;
  }
}

define('applesoft-starting-points', ApplesoftStartingPoints);
