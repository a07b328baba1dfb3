import { type CSSResultGroup, css, html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { figureStyles } from '../shared/figure-styles.ts';
import { InputProblem } from './typed-text.ts';

export interface Explanation {
  readonly view: TemplateResult;
  /** The gist, for a screen reader to say as it changes. */
  readonly summary: string;
}

/** A figure that explains whatever is typed in its field, and offers examples to try. */
export abstract class TypedFigure extends LitElement {
  static override properties: PropertyDeclarations = { text: { state: true } };
  static override styles: CSSResultGroup = [
    figureStyles,
    css`
      .question { gap: 6px; padding-bottom: 10px; }
      .examples { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; color: var(--muted); }
      .examples span { margin-right: 2px; }
      .examples button { height: 26px; padding: 0 6px; border: 1px solid var(--border); color: var(--accent); font: 13px var(--mono); }
    `,
  ];

  protected text: string;

  private readonly label: string;
  private readonly examples: readonly string[];

  constructor(label: string, first: string, examples: readonly string[]) {
    super();
    this.label = label;
    this.text = first;
    this.examples = examples;
  }

  /** Throws an `InputProblem` if the text cannot be explained. */
  protected abstract explain(): Explanation;

  protected enter(text: string): void {
    this.text = text;
  }

  protected tryExample(text: string): void {
    this.enter(text);
  }

  protected override render(): TemplateResult {
    const { view, summary, invalid } = this.answer();
    const onInput = (event: Event): void => this.enter((event.target as HTMLInputElement).value);
    return html`<div class="frame"><div class="panel question">
<label class="label" for="text">${this.label}</label>
<input id="text" type="text" autocomplete="off" autocorrect="off" autocapitalize="characters" spellcheck="false"
  aria-invalid=${invalid} aria-describedby="summary" .value=${this.text} @input=${onInput}>
<div class="examples" role="group" aria-label="Examples"><span>Try</span>${this.examples.map(
      (example) => html`<button @click=${() => this.tryExample(example)}>${example}</button>`,
    )}</div></div>
<div class="panel answer">${view}</div>
<p id="summary" class="unseen" role="status">${summary}</p></div>`;
  }

  private answer(): Explanation & { invalid: boolean } {
    try {
      return { ...this.explain(), invalid: false };
    } catch (error) {
      if (!(error instanceof InputProblem)) throw error;
      const { message } = error;
      return { view: html`<p class="problem" aria-hidden="true">${message}</p>`, summary: message, invalid: true };
    }
  }
}
