import { html, type TemplateResult } from 'lit';
import type { ArrayVariable } from '../../../emulator/applesoft/inspect.ts';
import './applesoft-values.ts';
import type { NamedValue } from './applesoft-values.ts';
import type { Reading } from './reading.ts';
import { showValue } from './wording.ts';

const VARIABLES_TO_A_PAGE = 120;
/** Damaged memory can seem to hold thousands. */
const MOST_ARRAYS = 100;
const PREVIEWED_ELEMENTS = 12;

function variableAt(now: Reading, before: Reading | undefined, index: number): NamedValue {
  const { name, storedName, kind, value } = now.variables[index];
  const earlier = before?.variables[index];
  const changed = before !== undefined && (earlier?.name !== name || earlier.value !== value);
  return { name, id: { name: storedName }, value: showValue(kind, value), changed };
}

function elementAt(array: ArrayVariable, before: ArrayVariable | undefined, index: number): NamedValue {
  const { subscripts, value } = array.element(index);
  const changed = before?.length === array.length && before.element(index).value !== value;
  const id = { name: array.storedName, index };
  return { name: `${array.name}(${subscripts})`, id, value: showValue(array.kind, value), changed };
}

/** Shows variables and arrays, and remembers which arrays the reader has opened. */
export class VariablesView {
  private readonly opened = new Set<string>();
  private readonly update: () => void;
  private readonly choose: (value: NamedValue) => void;

  constructor(update: () => void, choose: (value: NamedValue) => void) {
    this.update = update;
    this.choose = choose;
  }

  /** Values that differ from those in `before` are marked. */
  render(now: Reading | undefined, before: Reading | undefined): TemplateResult {
    if (!now || now.variables.length + now.arrays.length === 0) return html`<p class="none">None yet.</p>`;
    const { variables, arrays } = now;
    const valueAt = (index: number): NamedValue => variableAt(now, before, index);
    const earlier = (array: ArrayVariable): ArrayVariable | undefined =>
      before?.arrays.find(({ name }) => name === array.name);
    return html`<applesoft-values label="simple variables" .count=${variables.length} .pageSize=${VARIABLES_TO_A_PAGE} .valueAt=${valueAt} .choose=${this.choose}></applesoft-values>
${arrays.slice(0, MOST_ARRAYS).map((array) => this.renderArray(array, earlier(array)))}
${arrays.length > MOST_ARRAYS ? html`<p class="none">And ${arrays.length - MOST_ARRAYS} more arrays.</p>` : ''}`;
  }

  private renderArray(array: ArrayVariable, before: ArrayVariable | undefined): TemplateResult {
    const { name, bounds, length } = array;
    const isOpen = this.opened.has(name);
    const valueAt = (index: number): NamedValue => elementAt(array, before, index);
    const preview = Array.from({ length: Math.min(length, PREVIEWED_ELEMENTS) }, (_, index) => valueAt(index).value);
    const toggle = (): void => {
      if (!this.opened.delete(name)) this.opened.add(name);
      this.update();
    };
    return html`<div class="array"><button aria-expanded=${isOpen} @click=${toggle}>${name}(${String(bounds)})</button>
<span>${isOpen ? `${length} elements` : preview.join(', ') + (length > preview.length ? ', …' : '')}</span></div>
${isOpen ? html`<applesoft-values class="elements" label="array ${name}" .count=${length} .valueAt=${valueAt} .choose=${this.choose}></applesoft-values>` : ''}`;
  }
}
