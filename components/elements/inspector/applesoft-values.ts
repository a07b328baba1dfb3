import { css, html, LitElement, type TemplateResult } from 'lit';
import type { VariableId } from '../../../emulator/history/variable-reader.ts';
import { define } from '../define.ts';
import { controlStyles } from '../frame-styles.ts';
import { moveFocus } from './roving-focus.ts';

export interface NamedValue {
  readonly name: string;
  readonly id: VariableId;
  readonly value: string;
  /** By the last step. */
  readonly changed: boolean;
}

/** Names and their values, a page at a time: only the page on show is ever read. */
export class ApplesoftValues extends LitElement {
  static override properties = {
    label: {},
    count: { type: Number },
    pageSize: { type: Number },
    valueAt: { attribute: false },
    page: { state: true },
  };
  static override styles = [
    controlStyles,
    css`
      :host { display: block; }
      ul {
        display: flex;
        flex-wrap: wrap;
        margin: 0;
        padding: 0;
        list-style: none;
        font: 13px / 24px var(--mono);
        font-variant-ligatures: none;
      }
      li { min-width: min(100%, 11ch); max-width: 100%; padding-right: 1.5ch; }
      li button {
        display: block;
        height: auto;
        margin-left: -4px;
        padding: 0 4px;
        outline-offset: -2px;
        text-align: left;
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }
      span, mark { color: var(--text); }
      mark { background: light-dark(#fff3b0, #3b3211); font-weight: 600; }
      .pages {
        display: flex;
        align-items: center;
        gap: 2px;
        color: var(--muted);
        font-variant-numeric: tabular-nums;
        white-space: nowrap;
      }
      input { flex: 1; min-width: 0; max-width: 240px; height: 24px; accent-color: var(--muted); }
    `,
  ];

  /** What the values are, for the names of the controls. */
  label = '';
  count = 0;
  pageSize = 20;
  declare valueAt: (index: number) => NamedValue;
  /** Called for a click on a value. */
  declare choose: (value: NamedValue) => void;
  private page = 0;

  private get lastPage(): number {
    return Math.max(0, Math.ceil(this.count / this.pageSize) - 1);
  }

  protected override render(): TemplateResult {
    const page = Math.min(this.page, this.lastPage);
    const first = page * this.pageSize;
    const length = Math.min(this.pageSize, this.count - first);
    const shown = Array.from({ length }, (_, index) => this.valueAt(first + index));
    return html`${this.lastPage > 0 ? this.renderPages(page, `From ${shown[0].name}`) : ''}
<ul aria-label=${this.label} @keydown=${moveFocus}>${shown.map((value, index) => this.renderValue(value, index === 0))}</ul>`;
  }

  private renderValue(named: NamedValue, isFirst: boolean): TemplateResult {
    const { name, value, changed } = named;
    return html`<li><button tabindex=${isFirst ? 0 : -1} title="Go to the statement that last changed ${name}" @click=${() => this.choose(named)}>${name} = ${changed ? html`<mark>${value}</mark>` : html`<span>${value}</span>`}</button></li>`;
  }

  private renderPages(page: number, description: string): TemplateResult {
    const { label, lastPage } = this;
    const turnTo = (next: number): void => {
      this.page = Math.max(0, Math.min(lastPage, next));
    };
    const slide = (event: Event): void => turnTo((event.target as HTMLInputElement).valueAsNumber);
    return html`<div class="pages">
<button aria-label="Previous page of ${label}" @click=${() => turnTo(page - 1)}>←</button>
<input type="range" aria-label="Page of ${label}" aria-valuetext=${description} max=${lastPage} .valueAsNumber=${page} @input=${slide}>
<button aria-label="Next page of ${label}" @click=${() => turnTo(page + 1)}>→</button>${page + 1} of ${lastPage + 1}</div>`;
  }
}

define('applesoft-values', ApplesoftValues);
