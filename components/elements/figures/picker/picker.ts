import { html, LitElement, type PropertyDeclarations, svg, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { hex } from '../../../../emulator/firmware/characters.ts';
import '../shared/applesoft-picture.ts';
import { actOnKey, arrowKeys, button, cellAt, clamp, listing, type Point } from '../shared/controls.ts';
import { figureStyles } from '../shared/figure-styles.ts';
import { type GraphicsMode, howTo, rulings, withStroke } from './mode.ts';
import { pickerStyles } from './picker-styles.ts';
import type { Mark } from './programs.ts';

interface Remark {
  readonly text: string;
  readonly isProblem?: boolean;
}

/** A colour chart and a screen to point at, over the program that draws what has been picked. */
export abstract class Picker extends LitElement {
  static override properties: PropertyDeclarations = {
    marks: { state: true },
    color: { state: true },
    cursor: { state: true },
    lifted: { state: true },
    remark: { state: true },
  };
  static override styles = [figureStyles, pickerStyles];

  private readonly mode: GraphicsMode;
  private readonly history: (readonly Mark[])[] = [];
  private marks: readonly Mark[];
  private color: number;
  private cursor: Point;
  /** The next mark starts a new line. */
  private lifted = false;
  private remark: Remark;

  constructor(mode: GraphicsMode) {
    super();
    this.mode = mode;
    this.marks = mode.firstMarks;
    this.color = mode.firstMarks[mode.firstMarks.length - 1].color;
    this.cursor = mode.firstCursor;
    this.remark = { text: howTo(mode) };
  }

  /** The mark that a line to the cursor would start from. */
  private get anchor(): Mark | undefined {
    return this.mode.joins && !this.lifted ? this.marks.at(-1) : undefined;
  }

  protected override render(): TemplateResult {
    const { mode, remark } = this;
    const source = mode.program(this.marks);
    return html`<div class="frame"><div class="panel">${this.renderPalette()}</div>
<div class="surround"><div class="screen ${mode.joins ? '' : 'paints'}" role="application" tabindex="0" aria-label="${mode.name} screen. Arrow keys move, Return plots."
  @pointerdown=${this.startStroke} @pointermove=${this.follow} @click=${this.plotAtPointer} @keydown=${this.onKey}>
<applesoft-picture .source=${source}></applesoft-picture>${this.renderCursor()}</div></div>
<div class="panel">${this.renderTools()}
<p class="remark ${remark.isProblem ? 'problem' : 'note'}" role="status">${remark.text}</p></div>
${listing(source)}</div>`;
  }

  private renderPalette(): TemplateResult {
    const { colors, colorStatement } = this.mode;
    const swatches = colors.map(({ name, rgb }, number) => {
      const choose = (): void => {
        this.color = number;
      };
      return html`<label title=${name}><input type="radio" name="color" aria-label="${number}, ${name}"
style=${styleMap({ background: `#${hex(rgb, 6)}` })} .checked=${number === this.color} @change=${choose}>${number}</label>`;
    });
    return html`<div><p class="heading"><code>${colorStatement} ${this.color}</code><span class="note">${colors[this.color].name}</span></p>
<div class="palette" role="radiogroup" aria-label="Colour" style=${styleMap({ '--colors': colors.length })}>${swatches}</div></div>`;
  }

  private renderCursor(): TemplateResult {
    const { mode, anchor } = this;
    const { x, y } = this.cursor;
    const size = mode.joins ? 5 : 1;
    return html`<svg viewBox="-.5 -.5 ${mode.columns} ${mode.rows}" preserveAspectRatio="none" aria-hidden="true">
<path class="rulings" transform="translate(-.5 -.5)" d=${rulings(mode)}></path>
<path class="hairs" d="M${x} -.5V${y - size / 2}m0 ${size}V${mode.rows - 0.5}M-.5 ${y}H${x - size / 2}m${size} 0H${mode.columns - 0.5}"></path>
${anchor && svg`<path class="band" d="M${anchor.x} ${anchor.y}L${x} ${y}"></path>`}
<rect class="cursor" x=${x - size / 2} y=${y - size / 2} width=${size} height=${size}></rect></svg>`;
  }

  private renderTools(): TemplateResult {
    const { mode, cursor } = this;
    const field = (label: string, name: keyof Point, count: number): TemplateResult =>
      html`<label>${label}<input type="number" name=${name} min="0" max=${count - 1} required .value=${String(cursor[name])}></label>`;
    const lift = (): void => {
      this.lifted = true;
      this.remark = { text: 'The next point starts a new line.' };
    };
    return html`<div class="tools"><form novalidate @input=${this.readFields} @submit=${this.plotAtFields}>
${field('Column', 'x', mode.columns)}${field('Row', 'y', mode.rows)}<button>Plot</button></form>
<div class="tools edits">${mode.joins ? button('New line', lift, this.anchor !== undefined) : ''}
${button('Undo', () => this.undo(), this.history.length > 0)}
${button('Clear', () => this.change([], 'Cleared.'), this.marks.length > 0)}</div></div>`;
  }

  private follow(event: PointerEvent): void {
    const from = this.cursor;
    this.cursor = cellAt(event, this.mode.columns, this.mode.rows);
    if ((event.currentTarget as Element).hasPointerCapture(event.pointerId) && !this.mode.joins) this.paintFrom(from);
  }

  /** A point that a line will join is placed by a click, so that a finger can still scroll the page. */
  private plotAtPointer(event: MouseEvent): void {
    if (!this.mode.joins) return;
    this.cursor = cellAt(event, this.mode.columns, this.mode.rows);
    this.plot();
  }

  private startStroke(event: PointerEvent): void {
    if (this.mode.joins || event.button !== 0 || !event.isPrimary) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.cursor = cellAt(event, this.mode.columns, this.mode.rows);
    this.plot();
  }

  /** Goes on with the stroke, all of which one Undo takes back. */
  private paintFrom(from: Point): void {
    const { color, cursor, mode } = this;
    const marks = withStroke(this.marks, from, cursor, color);
    this.marks = marks.slice(0, mode.mostMarks);
    this.remark = marks.length > mode.mostMarks ? this.full : { text: mode.describe({ ...cursor, color }) };
  }

  private get full(): Remark {
    return { text: `The figure holds ${this.mode.mostMarks} points. Carry on in the playground.`, isProblem: true };
  }

  private onKey(event: KeyboardEvent): void {
    const { columns, rows, ruling } = this.mode;
    const stride = event.shiftKey ? ruling : 1;
    const move = (across: number, down: number): void => {
      const [x, y] = [clamp(this.cursor.x + across * stride, columns), clamp(this.cursor.y + down * stride, rows)];
      this.cursor = { x, y };
      this.remark = { text: `Column ${x}, row ${y}.` };
    };
    const plot = (): void => this.plot();
    actOnKey(event, { ...arrowKeys(move), Enter: plot, ' ': plot, Backspace: () => this.undo() });
  }

  /** Moves the cursor to the numbers in the fields, or says why not. */
  private readFields(): boolean {
    const { columns, rows } = this.mode;
    const [column, row] = this.renderRoot.querySelectorAll<HTMLInputElement>('form input');
    const valid = column.validity.valid && row.validity.valid;
    if (valid) this.cursor = { x: column.valueAsNumber, y: row.valueAsNumber };
    const range = column.validity.valid
      ? `The row must be a whole number from 0 to ${rows - 1}, the last above the text.`
      : `The column must be a whole number from 0 to ${columns - 1}.`;
    this.remark = { text: valid ? howTo(this.mode) : range, isProblem: !valid };
    return valid;
  }

  private plotAtFields(event: Event): void {
    event.preventDefault();
    if (this.readFields()) this.plot();
  }

  private plot(): void {
    const mark = { ...this.cursor, color: this.color, joined: this.anchor !== undefined };
    if (this.marks.length < this.mode.mostMarks) this.change([...this.marks, mark], this.mode.describe(mark));
    else this.remark = this.full;
  }

  private change(marks: readonly Mark[], text: string): void {
    this.history.push(this.marks);
    this.marks = marks;
    this.lifted = false;
    this.remark = { text };
  }

  private undo(): void {
    const marks = this.history.pop();
    if (!marks) return;
    this.marks = marks;
    this.remark = { text: 'Undone.' };
  }
}
