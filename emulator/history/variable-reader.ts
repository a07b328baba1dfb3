import { elementSize, kindOfName, type Name } from '../applesoft/memory/names.ts';
import * as tables from '../applesoft/memory/tables.ts';
import { ARRAYS_END, ARRAYS_START, VARIABLES_START } from '../applesoft/zero-page.ts';

/** A simple variable, or with `index` an element of an array, counted in the order of memory. */
export interface VariableId {
  readonly name: Name;
  readonly index?: number;
}

/** Reads one variable over and over, quickly, though the tables move. */
export class VariableReader implements tables.Words {
  private readonly id: VariableId;
  private readonly ram: Uint8Array;
  private entry = 0;
  private layout = -1;

  constructor(id: VariableId, ram: Uint8Array) {
    this.id = id;
    this.ram = ram;
  }

  word(address: number): number {
    return this.ram[address] | (this.ram[address + 1] << 8);
  }

  /** The same for equal values, wherever a string's text lies. Undefined while there is no such variable. */
  read(): number | string | undefined {
    const { ram, id } = this;
    const at = this.locate();
    if (!at) return undefined;
    const kind = kindOfName(id.name);
    if (kind === 'string') {
      const text = this.word(at + 1);
      return String.fromCharCode(...ram.subarray(text, text + ram[at]));
    }
    if (kind !== 'real') return this.word(at);
    return ram[at] && (ram[at] * 0x10000 + this.word(at + 1)) * 0x10000 + this.word(at + 3);
  }

  private locate(): number {
    const { name, index } = this.id;
    const layout = (this.word(VARIABLES_START) * 0x10000 + this.word(ARRAYS_START)) * 0x10000 + this.word(ARRAYS_END);
    if (layout !== this.layout || !this.entry || this.word(this.entry) !== name) {
      const entries = index === undefined ? tables.variableEntries(this) : tables.arrayHeaders(this);
      this.entry = tables.lookUp(this, entries, name).entry;
      this.layout = layout;
    }
    const { entry } = this;
    if (!entry || index === undefined) return entry && entry + tables.NAME_SIZE;
    const at = tables.elementsStart(entry, this.ram[entry + tables.ARRAY_DIMENSIONS]) + index * elementSize(name);
    return at < entry + this.word(entry + tables.ARRAY_SIZE) ? at : 0;
  }
}
