// What to tell the author of a wrong answer, beyond what was wanted and what came.
import { upperCase } from '../source/as-typed.ts';
import type { Bench } from './bench.ts';
import type { Exercise, Work } from './format.ts';
import { slipIn } from './slips.ts';
import type { Trial } from './trial.ts';

const CAPITALS = 'It would work in capitals. Between quotation marks, a small letter is not the same as a capital.';

/** Says that a verdict is due, so that no more time goes on naming the mistake. */
export type Hurry = () => boolean;

export interface WrongAnswer {
  readonly source: string;
  readonly trial: Trial;
  /** The machine of the try that failed. */
  readonly bench: Bench | undefined;
}

/** Many slips print nothing at all, so an answer with one is likened only to mistakes that have the same. */
function* usualMistake(exercise: Exercise, answer: WrongAnswer, hurry: Hurry): Work<string | undefined> {
  const { source, trial } = answer;
  const kind = slipIn(source, exercise)?.kind;
  for (const mistake of exercise.mistakes) {
    // A reader who has changed nothing has made no mistake yet, although the starter may act like one.
    if (source === exercise.starter && mistake.answer !== source) continue;
    if (kind && kind !== slipIn(mistake.answer, exercise)?.kind) continue;
    if (yield* trial.behavesLike(trial.of(mistake.answer), hurry)) return mistake.message;
  }
  return undefined;
}

export function* adviceOn(exercise: Exercise, answer: WrongAnswer, hurry: Hurry): Work<string> {
  const { source, trial, bench } = answer;
  // An answer that ran out of time is too costly to try again.
  const mayBeCapitals = /"[^"\n]*[a-z]/.test(source) && !bench?.outOfTime && !hurry();
  if (mayBeCapitals && !(yield* trial.of(upperCase(source)).failure())) return CAPITALS;
  const slip = slipIn(source, exercise);
  const mistake = yield* usualMistake(exercise, answer, hurry);
  if (slip) return mistake ?? slip.message;
  return [bench?.explanation, mistake].filter(Boolean).join(' ');
}
