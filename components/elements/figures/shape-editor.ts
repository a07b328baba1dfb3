import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { define } from '../define.ts';
import { encode, MOST_VECTORS, shapeProgram } from './shape/encode.ts';
import { shapeStyles } from './shape/shape-styles.ts';
import { DOWN, LEFT, nameOf, PLOT, RIGHT, route, trace, UP, type Vector } from './shape/vectors.ts';
import { explainQuirk, GRID_SIZE, ORIGIN, renderBytes, renderPath, renderVectors, vectorIcon } from './shape/views.ts';
import './shared/applesoft-picture.ts';
import { actOnKey, arrowKeys, button, cellAt, clamp, listing, type Point, slider } from './shared/controls.ts';
import { figureStyles } from './shared/figure-styles.ts';

/** The flag that the page goes on to pack by hand. */
const FLAG = [UP, UP, UP, UP, RIGHT, RIGHT, DOWN, DOWN, LEFT, LEFT].map((direction) => direction + PLOT);
const HOW_TO = 'Drag on the grid, or use the arrow keys. Space turns plotting on and off, and Backspace undoes.';

/** A path drawn on squared paper, as vectors, as bytes, and as a program that draws it. */
export default class ShapeEditor extends LitElement {
  static override properties: PropertyDeclarations = {
    vectors: { state: true },
    plotting: { state: true },
    rotation: { state: true },
    scale: { state: true },
    problem: { state: true },
  };
  static override styles = [figureStyles, shapeStyles];

  private vectors: readonly Vector[] = FLAG;
  private plotting = true;
  private rotation = 0;
  private scale = 12;
  private problem: string | undefined;
  /** The paths that Clear has taken away, for Undo to bring back. */
  private readonly cleared: (readonly Vector[])[] = [];

  private get pen(): Point {
    return trace(this.vectors, ORIGIN)[this.vectors.length];
  }

  protected override render(): TemplateResult {
    const { vectors, problem } = this;
    const bytes = encode(vectors);
    const source = shapeProgram(vectors, this.rotation, this.scale);
    const last = vectors.at(-1);
    return html`<div class="frame"><div class="panel bench">
<div class="paper" role="application" tabindex="0" aria-label="Drawing grid" aria-describedby="remark"
  @pointerdown=${this.startDrag} @pointermove=${this.drag} @keydown=${this.onKey}>${renderPath(vectors)}</div>
${this.renderTools()}
<p id="remark" class="remark ${problem ? 'problem' : 'note'}" role="status">${problem ?? explainQuirk(bytes) ?? HOW_TO}</p>
<div class="preview"><div class="surround" role="img" aria-label="The shape on the screen"><applesoft-picture .source=${source}></applesoft-picture></div>
${this.renderSetting('ROT=', 'rotation', 0, 63)}${this.renderSetting('SCALE=', 'scale', 1, 40)}</div></div>
<div class="panel">${renderVectors(vectors)}${renderBytes(bytes)}</div>
<p class="unseen" role="status">${last === undefined ? 'No vectors.' : `Vector ${vectors.length}: ${nameOf(last)}.`}</p>
${listing(source)}</div>`;
  }

  private renderTools(): TemplateResult {
    const arrows = [LEFT, UP, DOWN, RIGHT].map(
      (direction) =>
        html`<button @click=${() => this.drawTo(trace([direction], this.pen)[1])}>${vectorIcon(this.vectorFor(direction))}</button>`,
    );
    const isDrawn = this.vectors.length > 0;
    return html`<div class="tools">${arrows}
<label><input type="checkbox" .checked=${this.plotting} @change=${this.togglePlotting}>Plot</label>
${button('Undo', () => this.undo(), isDrawn || this.cleared.length > 0, 'apart')}${button('Clear', () => this.clear(), isDrawn)}</div>`;
  }

  private renderSetting(label: string, name: 'rotation' | 'scale', min: number, max: number): TemplateResult {
    const change = (value: number): void => {
      this[name] = value;
    };
    return html`<div class="setting"><span aria-hidden="true">${label} ${this[name]}</span>${slider({ label, value: this[name], min, max, change })}</div>`;
  }

  private vectorFor(direction: number): Vector {
    return direction + (this.plotting ? PLOT : 0);
  }

  private startDrag(event: PointerEvent): void {
    if (event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.drag(event);
  }

  private drag(event: PointerEvent): void {
    const isDown = (event.currentTarget as Element).hasPointerCapture(event.pointerId);
    if (isDown) this.drawTo(cellAt(event, GRID_SIZE, GRID_SIZE));
  }

  private onKey(event: KeyboardEvent): void {
    const { x, y } = this.pen;
    actOnKey(event, {
      ...arrowKeys((across, down) => this.drawTo({ x: x + across, y: y + down })),
      ' ': () => this.togglePlotting(),
      Backspace: () => this.undo(),
    });
  }

  private togglePlotting(): void {
    this.plotting = !this.plotting;
  }

  private drawTo(square: Point): void {
    if (square.x !== clamp(square.x, GRID_SIZE) || square.y !== clamp(square.y, GRID_SIZE)) {
      this.problem = 'The pen is at the edge of the grid.';
      return;
    }
    const vectors = [...this.vectors, ...route(this.pen, square).map((direction) => this.vectorFor(direction))];
    this.vectors = vectors.slice(0, MOST_VECTORS);
    this.problem =
      vectors.length > MOST_VECTORS
        ? `${MOST_VECTORS} vectors are as many as are sure to fit at address 768.`
        : undefined;
  }

  private undo(): void {
    this.vectors = this.vectors.length > 0 ? this.vectors.slice(0, -1) : (this.cleared.pop() ?? []);
    this.problem = undefined;
  }

  private clear(): void {
    this.cleared.push(this.vectors);
    this.vectors = [];
    this.problem = undefined;
  }
}

define('applesoft-shape-editor', ShapeEditor);
