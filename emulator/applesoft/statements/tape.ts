import type { Routine } from '../../firmware/machine.ts';
import type { Applesoft } from '../applesoft.ts';
import type { CassetteRoutines } from '../cassette.ts';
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

/** The cassette comes with the Monitor, and is waited for if need be. */
function* use(basic: Applesoft, routine: (cassette: CassetteRoutines) => Routine): Routine {
  yield* routine(yield* basic.machine.need('monitor', () => basic.cassette));
}

export function tapeRules(): StatementRules {
  return {
    SAVE: plain((basic) => use(basic, ({ save }) => save(basic))),
    LOAD: plain((basic) => use(basic, ({ load }) => load(basic))),
    STORE: withArray((basic, ...array) => use(basic, ({ store }) => store(basic, ...array))),
    RECALL: withArray((basic, ...array) => use(basic, ({ recall }) => recall(basic, ...array))),
    SHLOAD: plain((basic) => use(basic, ({ loadShapes }) => loadShapes(basic))),
  };
}
