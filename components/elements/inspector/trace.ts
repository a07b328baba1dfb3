import { type ArrayVariable, Inspector } from '../../../emulator/applesoft/inspect.ts';
import { elementSize } from '../../../emulator/applesoft/memory/names.ts';
import { fromPages } from '../../../emulator/history/pages.ts';
import type { TracedStatement } from '../../../emulator/history/rewinder.ts';
import { statementAt } from './stored-program.ts';
import { showStatement, showValue } from './wording.ts';

const MOST_VARIABLES = 24;
const MOST_ELEMENTS = 12;

export interface TraceRow {
  readonly cycle: number;
  readonly line: number;
  readonly statement: string;
  /** For each column, once the statement has run. There is no value while there is no such variable. */
  readonly cells: readonly { readonly value: string | undefined; readonly changed: boolean }[];
}

export interface TraceTable {
  readonly columns: readonly string[];
  readonly rows: readonly TraceRow[];
}

interface Moment {
  readonly ram: Uint8Array;
  readonly memory: Inspector;
  readonly variables: Map<string, string>;
  readonly arrays: Map<string, ArrayVariable>;
}

interface Column {
  readonly name: string;
  readonly valueIn: (moment: Moment) => string | undefined;
}

function momentOf(ram: Uint8Array): Moment {
  const memory = new Inspector(ram);
  const variables = memory.variables().filter(({ kind }) => kind !== 'function');
  return {
    ram,
    memory,
    variables: new Map(variables.map(({ name, kind, value }) => [name, showValue(kind, value)])),
    arrays: new Map(memory.arrays().map((array) => [array.name, array])),
  };
}

/** In the order of memory. If there are too many, those that never change are left out first. */
function variableColumns(moments: readonly Moment[]): Column[] {
  const names = [...new Set(moments.flatMap(({ variables }) => [...variables.keys()]))];
  const changes = (name: string): boolean => new Set(moments.map(({ variables }) => variables.get(name))).size > 1;
  const kept = [...new Set([...names.filter(changes), ...names])].slice(0, MOST_VARIABLES);
  return names.filter((name) => kept.includes(name)).map((name) => ({ name, valueIn: (at) => at.variables.get(name) }));
}

/** A garbage collection changes the bytes of a string's element but not its value, so both are compared. */
function changedElements(array: ArrayVariable, after: Moment, before: Moment): number[] {
  const earlier = before.arrays.get(array.name);
  if (earlier && earlier.length !== array.length) return [];
  const size = elementSize(array.storedName);
  const indexes = new Set<number>();
  for (let offset = 0; offset < array.length * size; offset++) {
    const was = earlier ? before.ram[earlier.address + offset] : 0;
    if (after.ram[array.address + offset] !== was) indexes.add(Math.floor(offset / size));
  }
  return [...indexes].filter((index) => earlier?.element(index).value !== array.element(index).value);
}

function elementColumn({ name, kind, element }: ArrayVariable, index: number): Column {
  const valueIn = ({ arrays }: Moment): string | undefined => {
    const array = arrays.get(name);
    return array && index < array.length ? showValue(kind, array.element(index).value) : undefined;
  };
  return { name: `${name}(${element(index).subscripts})`, valueIn };
}

/** The elements that changed last. */
function elementColumns(moments: readonly Moment[]): Column[] {
  const columns = new Map<string, Column>();
  for (let at = moments.length - 1; at > 0 && columns.size < MOST_ELEMENTS; at--) {
    for (const array of moments[at].arrays.values()) {
      for (const index of changedElements(array, moments[at], moments[at - 1]).slice(0, MOST_ELEMENTS)) {
        const column = elementColumn(array, index);
        columns.set(column.name, column);
      }
    }
  }
  const byName = new Intl.Collator('en', { numeric: true }).compare;
  return [...columns.values()].slice(0, MOST_ELEMENTS).sort((one, other) => byName(one.name, other.name));
}

/** A row for each statement and a column for each variable. `ram` is the memory after the last statement. */
export function traceTable(trace: readonly TracedStatement[], ram: Uint8Array): TraceTable {
  const moments = [...trace.map((statement) => fromPages(statement.ram)), ram].map(momentOf);
  const columns = [...variableColumns(moments), ...elementColumns(moments)];
  const rows = trace.map(({ cycle, position }, at) => {
    const [before, after] = [moments[at], moments[at + 1]];
    return {
      cycle,
      line: position.line,
      statement: showStatement(statementAt(before.memory.lines(), before.ram, position)),
      cells: columns.map(({ valueIn }) => ({ value: valueIn(after), changed: valueIn(after) !== valueIn(before) })),
    };
  });
  return { columns: columns.map(({ name }) => name), rows };
}
