import { css, html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../define.ts';
import { collisionWarnings, type GraphicsPage, HIRES_PAGES } from '../inspector/graphics-pages.ts';
import { colouredLine } from '../listing/highlight.ts';
import { type Choices, layOut, linesFor } from './memory/layout.ts';
import { mapStyles, renderMap } from './memory/map-view.ts';
import { type Slider, slider } from './shared/controls.ts';
import { figureStyles } from './shared/figure-styles.ts';

const HOW_TO = 'Arrays grow upwards and strings downwards. Each A$ but the last is garbage, until FRE clears it away.';

/** The 64K of addresses, as a short program that the reader adjusts leaves them. */
export default class MemoryMap extends LitElement {
  static override properties: PropertyDeclarations = { choices: { state: true } };
  static override styles = [
    figureStyles,
    mapStyles,
    css`
      .choices { gap: 0; }
      .choice { display: grid; grid-template-columns: minmax(0, 1fr) 170px; align-items: center; gap: 0 16px; min-height: 30px; }
      label.choice { cursor: pointer; }
      label.choice:not(:has(:checked)) code span { color: inherit; }
      label.choice:not(:has(:checked)) code { color: var(--muted); text-decoration: line-through; }
      .remark { margin-top: 8px; }
      @container (width < 560px) {
        code { font-size: 12px; }
        .choice { grid-template-columns: minmax(0, 1fr); }
        div.choice code { margin-top: 4px; }
        label.choice { grid-template-columns: minmax(0, 1fr) auto; }
        .remark { min-height: 3lh; }
      }
    `,
  ];

  private choices: Choices = { dos: true, lomem: false, elements: 800, strings: 1200, collect: false };

  protected override render(): TemplateResult {
    const { areas, regions, error } = layOut(this.choices);
    const lines = linesFor(this.choices);
    const isOverlapped = (page: GraphicsPage): boolean => collisionWarnings(regions, [page]).length > 0;
    const problem = error
      ? `?${error} ERROR. The array needs more memory than is free.`
      : collisionWarnings(regions, HIRES_PAGES).at(0);
    return html`<div class="frame"><div class="panel">${renderMap(areas, isOverlapped)}</div>
<div class="panel choices">
${this.renderSwitch('dos', html`<span>Start with DOS 3.3</span>`)}
${this.renderSwitch('lomem', html`<code>${colouredLine(lines.lomem)}</code>`)}
${this.renderSlider('elements', lines.elements, { label: 'Size of the array', min: 0, max: 9500, step: 100 })}
${this.renderSlider('strings', lines.strings, { label: 'Strings made', min: 100, max: 6000, step: 100 })}
${this.renderSwitch('collect', html`<code>${colouredLine(lines.collect)}</code>`)}
<p class="remark ${problem ? 'problem' : 'note'}" role="status">${problem ?? HOW_TO}</p></div></div>`;
  }

  private choose(change: Partial<Choices>): void {
    this.choices = { ...this.choices, ...change };
  }

  private renderSwitch(name: 'dos' | 'lomem' | 'collect', label: TemplateResult): TemplateResult {
    const on = this.choices[name];
    return html`<label class="choice">${label}<input type="checkbox" .checked=${on} @change=${() => this.choose({ [name]: !on })}></label>`;
  }

  private renderSlider(
    name: 'elements' | 'strings',
    line: string,
    range: Omit<Slider, 'value' | 'change'>,
  ): TemplateResult {
    const control = slider({ ...range, value: this.choices[name], change: (value) => this.choose({ [name]: value }) });
    return html`<div class="choice"><code>${colouredLine(line)}</code>${control}</div>`;
  }
}

define('applesoft-memory-map', MemoryMap);
