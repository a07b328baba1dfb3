// Ways of turning lines of statements into a case: what is typed, in order.
import type { Dice } from '../dice.ts';
import { compound, type Maker } from './statements.ts';

/** A generator of cases, in the conformance files' notation. */
export type Family = (dice: Dice) => string[];

export function numbered(lines: string[]): string[] {
  return lines.map((line, index) => `${10 * (index + 1)} ${line}`);
}

/** Arranges that an error in one line does not keep the rest from being tried. */
export function exercise(dice: Dice, opening: string[], statement: Maker): string[] {
  const lines = [...opening, ...dice.several(3, 9, () => compound(dice, statement))];
  const trapped = lines.flatMap((line, index) => [`ONERR GOTO ${20 * index + 30}`, line]);
  return dice.weighted(
    [3, () => lines],
    [3, () => [...numbered(lines), 'RUN', ...dice.several(1, 2, () => `GOTO ${10 * dice.between(1, lines.length)}`)]],
    [3, () => [...numbered([...trapped, 'POKE 216,0: PRINT PEEK(222),PEEK(218)']), 'RUN']],
  );
}
