import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import { load, loadShapes, recall, save, store } from '../cassette.ts';
import { variableName } from '../code/references.ts';
import { fail } from '../errors.ts';
import { findArray } from '../memory/arrays.ts';
import { ARRAY_DIMENSIONS, elementsStart } from '../memory/tables.ts';
import { plain, type StatementRule, type StatementRules } from './rules.ts';

/** An array named with no subscripts. */
export function withArray(
  use: (basic: Applesoft, header: number, elements: number) => Routine | undefined,
): StatementRule {
  return (t) => {
    const name = variableName(t);
    t.act((basic) => {
      const header = findArray(basic, name) || fail('OUT OF DATA');
      return use(basic, header, elementsStart(header, basic.ram[header + ARRAY_DIMENSIONS]));
    });
  };
}

export function tapeRules(): StatementRules {
  return {
    SAVE: plain(save),
    LOAD: plain(load),
    STORE: withArray(store),
    RECALL: withArray(recall),
    SHLOAD: plain(loadShapes),
  };
}
