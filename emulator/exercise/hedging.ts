// Catches an answer that prints many things, in the hope that the wanted one is among them.
import type { Exercise, Shortfall, Wanted } from './format.ts';
import type { Observation } from './play.ts';
import { isNear, listed, named, numbersIn, quoted, saysInOrder } from './words.ts';

const wantsOf = ({ step }: Observation): Wanted[] => [
  ...(step.says ?? []),
  ...(step.mentions ?? []),
  ...(step.number === undefined ? [] : [step.number]),
  ...(step.spells === undefined ? [] : [step.spells]),
];

function complaint(seen: Observation, wanted: readonly Wanted[]): Shortfall {
  const text = `${seen.tried}, I looked for ${listed(wanted.map(named))} as the one answer, and saw ${quoted(seen.text)}.`;
  return { text: `${text} The program has to work out which answer is the right one.`, mark: 'hedging' };
}

/** Every step printed what every other step wanted. */
function printsEverything(steps: readonly Observation[], within?: number): Shortfall | undefined {
  const wanting = steps.filter((seen) => wantsOf(seen).length > 0);
  const wants = wanting.flatMap(wantsOf);
  const differ = new Set(wanting.map((seen) => wantsOf(seen).join())).size > 1;
  const all = differ && wanting.every(({ text }) => wants.every((each) => saysInOrder([each], text, within)));
  return all ? complaint(wanting[0], wantsOf(wanting[0])) : undefined;
}

/** The result must stand in one place among the numbers printed, or a program could print each of its replies. */
function resultWanders(steps: readonly Observation[], within?: number): Shortfall | undefined {
  let places: number[] | undefined;
  for (const seen of steps) {
    const { number } = seen.step;
    if (number === undefined) continue;
    const numbers = numbersIn(seen.text);
    const found = numbers.flatMap((each, at) => (isNear(each, number, within) ? [at, at - numbers.length] : []));
    // A number that stands alone is the result, wherever the others stood.
    if (numbers.length > 1) places = (places ?? found).filter((place) => found.includes(place));
    if (places?.length === 0) return complaint(seen, [number]);
  }
  return undefined;
}

/** The same guesses won every game, although the dice differed. */
function secretIsFixed(steps: readonly Observation[]): Shortfall | undefined {
  const games = steps.filter(({ step }) => step.guessing).map(({ tried }) => tried);
  if (games.length < 2 || new Set(games).size > 1) return undefined;
  return { text: `${games[0]}, I won ${games.length} games in a row. The secret should change.`, mark: 'fixed secret' };
}

export function hedgingShortfall(steps: readonly Observation[], { within }: Exercise): Shortfall | undefined {
  return printsEverything(steps, within) ?? resultWanders(steps, within) ?? secretIsFixed(steps);
}
