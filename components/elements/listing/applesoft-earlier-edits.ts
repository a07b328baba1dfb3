import { css, html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { encodeShareLink } from '../../runtime/share-link.ts';
import { siteUrl } from '../../runtime/site-url.ts';
import { loadEdit, saveEdit } from '../../runtime/storage/edit-store.ts';
import { define } from '../define.ts';
import { controlStyles, frameStyles } from '../frame-styles.ts';

interface EarlierEdit {
  readonly key: string;
  readonly text: string;
  readonly link: string | undefined;
}

async function earlierEdit(key: string): Promise<EarlierEdit[]> {
  const { text } = loadEdit(key);
  if (text === undefined) return [];
  const site = siteUrl();
  return [{ key, text, link: site && `${site}playground/${await encodeShareLink({ source: text })}` }];
}

/** The edits stored for this page whose listings have changed or gone. With none, it shows nothing. */
export class ApplesoftEarlierEdits extends LitElement {
  static override properties = { keys: { attribute: false }, edits: { state: true } };
  static override styles = [
    controlStyles,
    frameStyles,
    css`
      .frame { margin-bottom: 20px; box-shadow: inset 3px 0 var(--accent); font-size: 14px; }
      summary, p { margin: 0; padding: 10px 14px; }
      summary { cursor: pointer; outline-offset: -2px !important; }
      applesoft-listing { margin: 0 14px; }
      p { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
      p :is(.button, button) { border: 1px solid var(--border); color: var(--text); }
      @media print {
        :host { display: none; }
      }
    `,
  ];

  /** Where they are stored. */
  keys: readonly string[] = [];

  private edits: readonly EarlierEdit[] = [];
  /** Those that the reader has discarded. They can be brought back until the page is left. */
  private readonly discarded = new Map<string, EarlierEdit>();

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('keys')) this.load();
  }

  protected override render(): TemplateResult[] {
    return this.edits.map((edit) => html`<div class="frame" role="note">${this.renderEdit(edit)}</div>`);
  }

  private async load(): Promise<void> {
    const stored = (await Promise.all(this.keys.map(earlierEdit))).flat();
    this.edits = [...stored, ...this.discarded.values()].sort((one, other) => one.key.localeCompare(other.key));
  }

  private renderEdit(edit: EarlierEdit): TemplateResult {
    const toggle = (): void => this.toggleDiscard(edit);
    if (this.discarded.has(edit.key))
      return html`<p>Your earlier edit is discarded.<button @click=${toggle}>Undo</button></p>`;
    return html`<details open><summary><b>Your earlier edit.</b> Its listing has since changed, or left this page.</summary>
<applesoft-listing readonly keep-seed .source=${edit.text}></applesoft-listing>
<p>${edit.link && html`<a class="button" href=${edit.link}>Open in the playground</a>`}<button @click=${toggle}>Discard</button></p></details>`;
  }

  private toggleDiscard(edit: EarlierEdit): void {
    const wasDiscarded = this.discarded.has(edit.key);
    if (saveEdit(edit.key, wasDiscarded ? edit.text : undefined) !== undefined) return;
    if (wasDiscarded) this.discarded.delete(edit.key);
    else this.discarded.set(edit.key, edit);
    this.requestUpdate();
  }
}

define('applesoft-earlier-edits', ApplesoftEarlierEdits);

declare global {
  interface HTMLElementTagNameMap {
    'applesoft-earlier-edits': ApplesoftEarlierEdits;
  }
}
