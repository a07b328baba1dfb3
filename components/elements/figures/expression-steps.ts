import { css, html, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { ErrorName } from '../../../emulator/applesoft/errors.ts';
import { define } from '../define.ts';
import { button } from './shared/controls.ts';
import { type Reduction, reduce, type Stage } from './typed/reduction.ts';
import { type Explanation, TypedFigure } from './typed/typed-figure.ts';

const ALL = Number.POSITIVE_INFINITY;
const BLANK_ROW = html`<li aria-hidden="true"></li>`;
const CAUSES: Partial<Record<ErrorName, string>> = {
  SYNTAX: 'Something is missing or out of place: check the operators and parentheses.',
  'TYPE MISMATCH': 'A string stands where a number is needed, or the other way round.',
  'DIVISION BY ZERO': 'Nothing can be divided by zero.',
  'BAD SUBSCRIPT': 'An array that has had no DIM goes up to 10.',
  "UNDEF'D FUNCTION": 'No DEF FN has been run here.',
  'OUT OF MEMORY': 'It is nested too deeply, or names too large an array.',
  OVERFLOW: 'A number has grown past about 1.7E+38.',
  'ILLEGAL QUANTITY': 'A value is outside the range that its function or operator takes.',
};

function reasonFor({ name, rank, inParentheses }: Stage): string {
  return inParentheses ? `${name}, in parentheses` : rank ? `${name}, rank ${rank}` : name;
}

function renderStage(stage: Stage, isLatest: boolean): TemplateResult {
  return html`<li class=${isLatest ? 'latest' : ''}><code>${stage.before}<mark>${stage.part}</mark>${stage.after}</code>
<span class="note">${reasonFor(stage)}</span></li>`;
}

function renderEnd({ stages, rest, error }: Reduction): TemplateResult {
  if (error) {
    return html`<li><code>${rest}</code><p class="problem"><code>?${error} ERROR</code> ${CAUSES[error]}</p></li>`;
  }
  return html`<li><code><b>${rest}</b></code> <span class="note">${stages.length > 0 ? 'the answer' : 'nothing to work out'}</span></li>`;
}

function summarize({ stages, rest, error }: Reduction, done: number): string {
  if (done === stages.length) return error ? `${error} error. ${CAUSES[error] ?? ''}` : `The answer is ${rest}.`;
  const stage = stages[done];
  return `Next, ${stage.part} gives ${stage.value}: ${reasonFor(stage)}.`;
}

/** An expression, worked out one operator at a time. */
export default class ExpressionSteps extends TypedFigure {
  static override properties: PropertyDeclarations = { done: { state: true } };
  static override styles = [
    TypedFigure.styles,
    css`
      li {
        display: flex;
        flex-wrap: wrap;
        justify-content: space-between;
        align-items: center;
        gap: 0 12px;
        min-height: 35px;
        padding: 4px 0;
        border-bottom: 1px dotted var(--muted);
      }
      li > code { min-width: 0; font-size: 16px; line-height: 26px; white-space: break-spaces; overflow-wrap: anywhere; }
      .problem { flex-basis: 100%; }
      .problem code { margin-right: 6px; }
      mark { padding: 2px 0; background: none; box-shadow: inset 0 -2px var(--accent); color: var(--accent); }
      .latest mark { background: var(--paper); font-weight: 600; }
      @container (width < 560px) {
        li > code { font-size: 13px; }
        li .note { font-size: 13px; }
      }
    `,
  ];

  /** The steps taken so far. An example is taken step by step, but what the reader types is answered at once. */
  private done = 1;

  constructor() {
    super('Expression', '2 + 3 * (8 - 6) ^ 2', ['-3^2', '100/10*2', 'NOT 3=5']);
  }

  protected override enter(text: string): void {
    super.enter(text);
    this.done = ALL;
  }

  protected override tryExample(text: string): void {
    super.tryExample(text);
    this.done = 0;
  }

  protected override explain(): Explanation {
    const reduction = reduce(this.text);
    const { stages } = reduction;
    const done = Math.min(this.done, stages.length);
    const finished = done === stages.length;
    const goTo = (step: number) => (): void => {
      this.done = step;
    };
    const view = html`<div class="tools">${button('Next step', goTo(done + 1), !finished)}
${button('Back', goTo(done - 1), done > 0)}
${finished ? button('Start again', goTo(0), done > 0, 'apart') : button('Show all', goTo(ALL), true, 'apart')}</div>
<ol aria-label="Steps">${stages.map((stage, index) => (index > done ? BLANK_ROW : renderStage(stage, index === done)))}
${finished ? renderEnd(reduction) : BLANK_ROW}</ol>`;
    return { view, summary: summarize(reduction, done) };
  }
}

define('applesoft-expression-steps', ExpressionSteps);
