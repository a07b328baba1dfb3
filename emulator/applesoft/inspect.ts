// What a debugger shows, read from a copy of RAM. However damaged that is, nothing here throws.

import * as frames from './memory/frames.ts';
import { elementSize, kindOfName, type Name, type VariableKind } from './memory/names.ts';
import * as tables from './memory/tables.ts';
import { formatNumber, load, meter } from './numbers/index.ts';
import { LINE_HEADER, type ProgramLine } from './program.ts';
import * as zero from './zero-page.ts';

export interface Variable {
  /** With its `$` or `%`; a function's starts with `FN`. */
  readonly name: string;
  readonly storedName: Name;
  readonly kind: VariableKind;
  readonly address: number;
  /** As PRINT would show it. Empty for a function. */
  readonly value: string;
}

export interface ArrayVariable {
  readonly name: string;
  readonly storedName: Name;
  readonly kind: VariableKind;
  readonly address: number;
  /** As in its DIM. */
  readonly bounds: readonly number[];
  readonly length: number;
  element(index: number): { subscripts: number[]; value: string };
}

export type Frame =
  | { readonly kind: 'GOSUB'; readonly line: number | undefined }
  | {
      readonly kind: 'FOR';
      readonly line: number | undefined;
      readonly variable: string;
      readonly value: string;
      readonly limit: string;
      readonly step: string;
    };

export interface StoredLine extends ProgramLine {
  /** Where its first token is. */
  readonly address: number;
}

export interface Region {
  readonly name: 'program' | 'variables' | 'arrays' | 'free' | 'strings';
  readonly start: number;
  readonly end: number;
}

function spell(name: Name): string {
  const letters = String.fromCharCode(name & 0x7f, (name >> 8) & 0x7f).replace('\0', '');
  return { real: letters, integer: `${letters}%`, string: `${letters}$`, function: `FN ${letters}` }[kindOfName(name)];
}

/** Looking must cost a machine in the same thread no cycles. */
function printed(number: number): string {
  const metered = meter[0];
  const text = formatNumber(number);
  meter[0] = metered;
  return text;
}

export class Inspector {
  private readonly bytes = new Uint8Array(0x10200);
  private readonly view = new DataView(this.bytes.buffer);

  constructor(ram: Uint8Array) {
    this.bytes.set(ram);
  }

  word(address: number): number {
    return this.view.getUint16(address, true);
  }

  /** The program, for as long as its links lead onwards. */
  lines(): StoredLine[] {
    const lines: StoredLine[] = [];
    for (let link = this.word(zero.PROGRAM_START); this.word(link) > link; link = this.word(link)) {
      const address = link + LINE_HEADER;
      lines.push({ number: this.word(link + 2), address, tokens: this.bytes.subarray(address, this.word(link) - 1) });
    }
    return lines;
  }

  variables(): Variable[] {
    return tables.variableEntries(this).map((entry) => {
      const name = this.word(entry);
      const address = entry + tables.NAME_SIZE;
      return {
        name: spell(name),
        storedName: name,
        kind: kindOfName(name),
        address,
        value: this.valueAt(address, name),
      };
    });
  }

  arrays(): ArrayVariable[] {
    return tables.arrayHeaders(this).map((header) => this.arrayAt(header));
  }

  /** The open loops and calls, innermost first, as far as the first thing on the stack that is neither. */
  frames(stackPointer: number): Frame[] {
    const found: Frame[] = [];
    for (let frame = stackPointer; frame < frames.EMPTY_STACK; ) {
      if (frames.isLoop(this.view, frame)) {
        found.push(this.loopAt(frame));
        frame += frames.FOR_FRAME_SIZE;
      } else if (this.bytes[frame + frames.FRAME_TAG] === frames.GOSUB_TAG) {
        found.push({ kind: 'GOSUB', line: this.lineAt(frame + frames.GOSUB_LINE) });
        frame += frames.GOSUB_FRAME_SIZE;
      } else break;
    }
    return found;
  }

  regions(): Region[] {
    const bounds = [
      ['program', zero.PROGRAM_START, zero.PROGRAM_END],
      ['variables', zero.VARIABLES_START, zero.ARRAYS_START],
      ['arrays', zero.ARRAYS_START, zero.ARRAYS_END],
      ['free', zero.ARRAYS_END, zero.STRINGS_START],
      ['strings', zero.STRINGS_START, zero.HIMEM],
    ] as const;
    return bounds.map(([name, start, end]) => ({ name, start: this.word(start), end: this.word(end) }));
  }

  private lineAt(address: number): number | undefined {
    return this.bytes[address + 1] === zero.IMMEDIATE ? undefined : this.word(address);
  }

  private valueAt(address: number, name: Name): string {
    const kind = kindOfName(name);
    if (kind === 'function') return '';
    if (kind !== 'string') return printed(kind === 'real' ? load(this.view, address) : this.view.getInt16(address));
    const text = this.word(address + 1);
    return String.fromCharCode(...this.bytes.subarray(text, text + this.bytes[address]));
  }

  private arrayAt(header: number): ArrayVariable {
    const name = this.word(header);
    const dimensions = this.bytes[header + tables.ARRAY_DIMENSIONS];
    const extentOf = (index: number): number => this.view.getUint16(tables.elementsStart(header, index) & 0xffff);
    const extents = Array.from({ length: dimensions }, (_, index) => extentOf(index)).reverse();
    const start = tables.elementsStart(header, dimensions);
    const end = Math.min(0x10000, header + this.word(header + tables.ARRAY_SIZE));
    return {
      name: spell(name),
      storedName: name,
      kind: kindOfName(name),
      address: start,
      bounds: extents.map((extent) => extent - 1),
      length: Math.max(0, Math.floor((end - start) / elementSize(name))),
      element: (index) => {
        let rest = index;
        const subscripts = extents.map((extent) => {
          const subscript = rest % extent;
          rest = Math.floor(rest / extent);
          return subscript;
        });
        return { subscripts, value: this.valueAt(start + index * elementSize(name), name) };
      },
    };
  }

  private loopAt(frame: number): Frame {
    const variable = this.word(frame + frames.FOR_VARIABLE);
    const step = Math.abs(load(this.view, frame + frames.FOR_STEP)) * this.view.getInt8(frame + frames.FOR_STEP_SIGN);
    return {
      kind: 'FOR',
      line: this.lineAt(frame + frames.FOR_LINE),
      variable: spell(this.word((variable - tables.NAME_SIZE) & 0xffff)),
      value: printed(load(this.view, variable)),
      limit: printed(load(this.view, frame + frames.FOR_LIMIT)),
      step: printed(step),
    };
  }
}
